import { type Answer, deniedText, found, ok, Refusal, route } from '../route.js';
import { isBot } from '../tokens.js';
import { wireRepository, wireUser } from '../wire.js';

function file(text: string | undefined): Answer {
  return ok({ encoding: 'base64', content: Buffer.from(found(text)).toString('base64') });
}

export const repositoryRoutes = [
  route('GET /', [], ({ state }) => ok(wireRepository(state))),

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
