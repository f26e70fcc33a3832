import { ACTIONS_BOT } from '../records.js';
import { type Answer, type Asked, deniedText, found, ok, Refusal, route } from '../route.js';
import { ANYONE, isBot } from '../tokens.js';
import { wireRepository, wireUser } from '../wire.js';

function file(text: string | Buffer | undefined): Answer {
  return ok({ encoding: 'base64', content: Buffer.from(found(text)).toString('base64') });
}

/** A repository that the caller may not see is as absent as one that does not exist. */
function filesOfOther({ state: { settings }, params, grant }: Asked<unknown>) {
  const other = settings.others?.[`${params.owner}/${params.repo}`];
  if (!other) return found(params.repo === '.github' ? settings.ownerFiles : undefined);
  const isHidden = other.private && (grant === ANYONE || grant.login === ACTIONS_BOT);
  return found(isHidden ? undefined : other.files);
}

export const repositoryRoutes = [
  route('GET /', [], ({ state }) => ok(wireRepository(state))),

  route('GET ~/repos/:owner/.github/git/trees/HEAD', [], ({ state }) => {
    const paths = Object.keys(found(state.settings.ownerFiles));
    return ok({ tree: paths.map((path) => ({ path, type: 'blob' })) });
  }),

  route('GET ~/repos/:owner/:repo', [], (asked) => {
    filesOfOther(asked);
    return ok({ default_branch: 'main' });
  }),

  route('GET ~/repos/:owner/:repo/contents/*path', [], (asked) =>
    file(filesOfOther(asked)[asked.params.path ?? '']),
  ),

  route('GET /contents/*path', ['contents: read'], ({ state, params, url }) => {
    const ref = url.searchParams.get('ref') ?? 'HEAD';
    return file(state.origin.maybe('cat-file', 'blob', `${ref}:${params.path}`));
  }),

  route('GET ~/user', [], ({ grant }) => {
    if (isBot(grant.login)) throw new Refusal(403, deniedText(grant));
    return ok(wireUser(grant.login));
  }),
];
