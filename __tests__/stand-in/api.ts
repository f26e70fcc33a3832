import { type Answer, deniedText, permitted, Refusal, type Route } from './route.js';
import { checkRoutes } from './routes/checks.js';
import { graphqlRoutes } from './routes/graphql.js';
import { issueRoutes } from './routes/issues.js';
import { labelRoutes } from './routes/labels.js';
import { pullRoutes } from './routes/pulls.js';
import { repositoryRoutes } from './routes/repository.js';
import type { State } from './state.js';
import type { Grant } from './tokens.js';

function patternOf({ call }: Route): RegExp {
  const source = call.replace(/:(\w+)/g, '(?<$1>[^/]+)').replace(/\*(\w+)/g, '(?<$1>.+)');
  return new RegExp(`^${source}$`);
}

const ROUTES = [
  ...pullRoutes,
  ...issueRoutes,
  ...labelRoutes,
  ...checkRoutes,
  ...repositoryRoutes,
  ...graphqlRoutes,
].map((route) => ({ ...route, pattern: patternOf(route) }));

/** `GET /pulls/1` for a call about the repository, `GET ~/user` for any other. */
export function nameCall(state: State, method: string, url: URL): string {
  const address = `${state.serverUrl}${url.pathname}`;
  const home = `${state.apiUrl}/repos/${state.fullName}`;
  if (address === state.graphqlUrl) return `${method} ~/graphql`;
  if (`${address}/`.startsWith(`${home}/`)) return `${method} ${address.slice(home.length) || '/'}`;
  const inApi = address.startsWith(`${state.apiUrl}/`) && !address.endsWith('/graphql');
  return `${method} ${inApi ? `~${address.slice(state.apiUrl.length)}` : address}`;
}

interface Call {
  call: string;
  url: URL;
  grant: Grant | undefined;
  body: unknown;
}

function dispatch(state: State, { call, url, grant, body }: Call): Answer {
  if (!grant) throw new Refusal(401, 'Bad credentials');
  const route = ROUTES.find(({ pattern }) => pattern.test(call));
  if (!route) throw new Refusal(404, 'Not Found');
  const parts = Object.entries(route.pattern.exec(call)?.groups ?? {});
  const params = Object.fromEntries(parts.map(([name, part]) => [name, decodeURIComponent(part)]));
  const asked = { state, grant, url, params, body: body as never };
  if (route.needs.length > 0 && !route.needs.some((need) => permitted(asked, need))) {
    throw new Refusal(403, deniedText(grant));
  }
  if (state.settings.archived && route.needs.some((need) => need.endsWith('write'))) {
    throw new Refusal(403, 'Repository was archived so is read-only.');
  }
  return route.answer(asked);
}

export function answerCall(state: State, call: Call): Answer {
  try {
    return dispatch(state, call);
  } catch (error) {
    if (error instanceof Refusal) return error.answer;
    throw error;
  }
}
