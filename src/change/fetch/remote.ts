import { isAbsolute, resolve } from 'node:path';
import { repositoryOfRemote } from '../remote.js';
import { type Setting, settingsEnv, settingsIn } from '../settings-env.js';

/** The repository that a run is about, and the key to it. */
export interface Server {
  /** Such as `https://github.com`, without a final slash. */
  readonly url: string;
  /** `owner/name`. */
  readonly repository: string;
  readonly token: string;
  /** Whether it names its objects by SHA-256. Git fetches only into a repository of the same kind. */
  readonly sha256?: boolean;
}

/** As git reads an address: a colon before the first slash makes it a URL or `host:path`. */
function isPath(address: string): boolean {
  return isAbsolute(address) || !/^[^/]*:/.test(address);
}

/**
 * Where to fetch from if `origin` is the server's repository, else `undefined`: a checkout may be
 * of a fork, whose branches prove nothing about the base. A folder on this machine was put there
 * by the workflow itself, and is taken at its word.
 */
export function originUrl(origin: string, root: string, server: Server): string | undefined {
  if (isPath(origin)) return resolve(root, origin);
  if (origin.startsWith('file://')) return origin;
  const { owner, name } = repositoryOfRemote(origin) ?? {};
  if (`${owner}/${name}`.toLowerCase() !== server.repository.toLowerCase()) return undefined;
  // An SSH key is named in the checkout's own config, which does not apply here.
  if (!URL.canParse(origin) || !/^(?:https?|git):/.test(origin)) return serverUrl(server);
  // The address is written to disk, so a password in it stays behind.
  return Object.assign(new URL(origin), { username: '', password: '' }).href;
}

export function serverUrl(server: Server): string {
  return `${server.url}/${server.repository}.git`;
}

/** The token as git sends it. As secret as the token itself. */
export function basicCredential(token: string): string {
  return Buffer.from(`x-access-token:${token}`).toString('base64');
}

/**
 * Gives git the token through its environment, so that it is on no command line and in no file,
 * and for this server alone. Settings that the workflow passes the same way are kept.
 */
export function credentialEnv({ url, token }: Server): NodeJS.ProcessEnv {
  // The empty value drops any header from the machine's config: GitHub refuses two.
  const headers = ['', `Authorization: Basic ${basicCredential(token)}`];
  const own = headers.map((header): Setting => [`http.${url}/.extraheader`, header]);
  return settingsEnv([...settingsIn(process.env), ...own]);
}
