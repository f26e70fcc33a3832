import { type Answer, deniedText, found, ok, Refusal, route } from '../route.js';
import { isBot } from '../tokens.js';
import { wireRepository, wireUser } from '../wire.js';

const MAX_COMPARED_COMMITS = 250;

function file(text: string | undefined): Answer {
  return ok({ encoding: 'base64', content: Buffer.from(found(text)).toString('base64') });
}

export const repositoryRoutes = [
  route('GET /', [], ({ state }) => ok(wireRepository(state))),

  route('GET /compare/*range', ['contents: read'], ({ state: { origin }, params, url }) => {
    const [baseName = '', headName = ''] = params.range?.split('...') ?? [];
    const [base, head] = [found(origin.commitOf(baseName)), found(origin.commitOf(headName))];
    const mergeBase = origin.maybe('merge-base', base, head);
    if (!mergeBase)
      throw new Refusal(404, `No common ancestor between ${baseName} and ${headName}.`);
    const lines = origin.git(
      'rev-list',
      '--left-right',
      '--parents',
      '--reverse',
      `${base}...${head}`,
    );
    const commits = [...lines.matchAll(/^>(\w+) ?(.*)$/gm)].map(([, sha, parents = '']) => ({
      sha,
      parents: parents
        .split(' ')
        .filter(Boolean)
        .map((parent) => ({ sha: parent })),
    }));
    const size = Math.min(Number(url.searchParams.get('per_page')), 100);
    const page = Number(url.searchParams.get('page') ?? 1);
    return ok({
      base_commit: { sha: base },
      merge_base_commit: { sha: mergeBase },
      ahead_by: commits.length,
      behind_by: lines.match(/^</gm)?.length ?? 0,
      total_commits: commits.length,
      commits: size
        ? commits.slice((page - 1) * size, page * size)
        : commits.slice(-MAX_COMPARED_COMMITS),
    });
  }),

  route('GET ~/repos/:owner/.github/git/trees/HEAD', [], ({ state }) => {
    const paths = Object.keys(found(state.settings.ownerFiles));
    return ok({ tree: paths.map((path) => ({ path, type: 'blob' })) });
  }),

  route('GET ~/repos/:owner/.github/contents/*path', [], ({ state, params }) => {
    return file(state.settings.ownerFiles?.[params.path ?? '']);
  }),

  route('GET /contents/*path', ['contents: read'], ({ state, params, url }) => {
    const ref = url.searchParams.get('ref') ?? 'HEAD';
    return file(state.origin.maybe('cat-file', 'blob', `${ref}:${params.path}`));
  }),

  route('GET ~/user', [], ({ grant }) => {
    if (isBot(grant.login)) throw new Refusal(403, deniedText(grant));
    return ok(wireUser(grant.login));
  }),
];
