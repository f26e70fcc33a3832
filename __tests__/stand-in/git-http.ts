import { spawn } from 'node:child_process';
import { once } from 'node:events';
import type { IncomingMessage } from 'node:http';
import { buffer } from 'node:stream/consumers';
import type { Answer } from './route.js';
import type { State } from './state.js';
import { allows } from './tokens.js';

const GIT_PATH = /^\/(.+?)(?:\.git)?(\/(?:info\/refs|git-upload-pack|git-receive-pack))$/;

/** `GIT fetch` or `GIT push`, for each request that git makes to the repository. */
export function nameGitCall(state: State, url: URL): string | undefined {
  if (GIT_PATH.exec(url.pathname)?.[1] !== state.fullName) return undefined;
  return url.href.endsWith('git-receive-pack') ? 'GIT push' : 'GIT fetch';
}

function refusal(state: State, request: IncomingMessage, pushing: boolean): Answer | undefined {
  const { authorization } = request.headers;
  // As on GitHub, a checkout's stored header plus a second one is refused.
  if ((request.headersDistinct.authorization?.length ?? 0) > 1) {
    return { status: 400, body: 'Duplicate header: "Authorization"' };
  }
  const grant = state.tokens.find(authorization);
  const open = !pushing && !state.settings.private;
  if (!grant && (authorization || !open)) {
    const headers = { 'www-authenticate': 'Basic realm="GitHub"' };
    return { status: 401, body: 'Invalid username or token.', headers };
  }
  if (open || allows(grant, pushing ? 'contents: write' : 'contents: read')) return undefined;
  if (!pushing) return { status: 404, body: 'Repository not found.' };
  return { status: 403, body: `Permission to ${state.fullName}.git denied to ${grant?.login}.` };
}

/** Serves one request of git's smart HTTP protocol through `git http-backend`. */
export async function answerGit(
  state: State,
  request: IncomingMessage,
  url: URL,
  input: Buffer,
): Promise<Answer> {
  const pushing = nameGitCall(state, url) === 'GIT push';
  const refused = refusal(state, request, pushing);
  if (refused) return refused;
  const backend = spawn('git', ['http-backend'], {
    stdio: ['pipe', 'pipe', 'ignore'],
    env: {
      ...process.env,
      GIT_PROJECT_ROOT: state.origin.path,
      GIT_HTTP_EXPORT_ALL: '1',
      GIT_PROTOCOL: request.headers['git-protocol']?.toString(),
      REQUEST_METHOD: request.method,
      PATH_INFO: GIT_PATH.exec(url.pathname)?.[2],
      QUERY_STRING: url.search.slice(1),
      CONTENT_TYPE: request.headers['content-type'],
      HTTP_CONTENT_ENCODING: request.headers['content-encoding'],
    },
  });
  backend.stdin.on('error', () => undefined).end(input);
  const [output] = await Promise.all([buffer(backend.stdout), once(backend, 'close')]);
  if (pushing) state.followBranches();
  const end = output.indexOf('\r\n\r\n');
  const lines = output.subarray(0, end).toString().toLowerCase().split('\r\n');
  const { status = '200', ...headers } = Object.fromEntries(lines.map((line) => line.split(': ')));
  return { status: Number.parseInt(status, 10), headers, body: output.subarray(end + 4) };
}
