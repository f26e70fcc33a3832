export interface Repository {
  readonly owner: string;
  readonly name: string;
  /** The web address, such as `https://github.com/owner/name`. */
  readonly url: string;
}

const URL_FORM = /^(https?|ssh|git):\/\/(?:[^/]*@)?([^/]+)\/(.+)$/;
const SCP_FORM = /^(?:[^@/]+@)?([^/:]{2,}):(?!\/\/)(.+)$/;

/** The repository that a remote's URL names, without any credentials in it. None for a local path. */
export function repositoryOfRemote(remote: string): Repository | undefined {
  const [, scpHost, scpPath] = SCP_FORM.exec(remote) ?? [];
  const [, scheme = 'ssh', host = scpHost, path = scpPath] = URL_FORM.exec(remote) ?? [];
  const [owner, name] = (path ?? '')
    .replace(/(?:\.git)?\/?$/, '')
    .split('/')
    .slice(-2);
  if (!host || !owner || !name) return undefined;
  // The port of an SSH remote is not the web server's.
  const server = scheme.startsWith('http')
    ? `${scheme}://${host}`
    : `https://${host.replace(/:\d+$/, '').replace(/^ssh\.(?=github\.com$)/, '')}`;
  return { owner, name, url: `${server}/${owner}/${name}` };
}
