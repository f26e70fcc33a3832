import { appendFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { StandIn } from '../../stand-in/stand-in.js';
import type { Repo } from '../repo.js';

/** The inputs of actions/checkout. */
export interface CheckoutOptions {
  /** 1 by default; 0 brings every branch and tag. */
  depth?: number;
  /** A full ref or a commit id, in place of the event's. */
  ref?: string;
  /** Folders to check out. As in actions/checkout, this makes the clone partial too. */
  sparse?: string[];
  /** Such as `blob:none`. */
  filter?: string;
  /** As on a Windows runner, where git writes text files with CRLF. */
  autocrlf?: boolean;
  /** Up to v5 the token is kept in `.git/config`; later versions include a file. */
  persistCredentials?: boolean | 'v5';
}

interface Target {
  ref: string;
  sha: string;
  token: string;
  temp: string;
}

function persist(workspace: Repo, github: StandIn, { token, temp }: Target, inline: boolean): void {
  const header = `AUTHORIZATION: basic ${btoa(`x-access-token:${token}`)}`;
  const credentials = `[http "${github.serverUrl}/"]\n\textraheader = ${header}\n`;
  const file = join(temp, 'git-credentials.config');
  const include = `[includeIf "gitdir:${workspace.path}/.git"]\n\tpath = ${file}\n`;
  if (!inline) writeFileSync(file, credentials);
  appendFileSync(join(workspace.path, '.git/config'), inline ? credentials : include);
}

/** Where a ref is fetched to, and how it is then checked out. */
function placement(ref: string, sha: string): { refspec: string; how: string[] } {
  const [, kind, name = ''] = /^refs\/(heads|pull|tags)\/(.+)$/.exec(ref) ?? [];
  if (!kind) return { refspec: sha, how: [sha] };
  const local =
    { heads: `refs/remotes/origin/${name}`, pull: `refs/remotes/pull/${name}` }[kind] ?? ref;
  return { refspec: `+${sha}:${local}`, how: kind === 'heads' ? ['-B', name, local] : [local] };
}

/** Leaves an empty folder as actions/checkout would. */
export function checkOut(
  workspace: Repo,
  github: StandIn,
  target: Target,
  options: CheckoutOptions,
): void {
  const { depth = 1, ref = target.ref, sparse, persistCredentials = true } = options;
  const { filter = sparse && 'blob:none' } = options;
  const { refspec, how } = placement(ref, options.ref ? github.origin.sha(ref) : target.sha);
  // These calls block the process that the stand-in lives in, so they read its folder instead.
  const direct = ['-c', `url.${pathToFileURL(github.origin.path)}.insteadOf=${github.url}`];
  const extent = depth
    ? [`--depth=${depth}`, 'origin']
    : ['origin', '+refs/heads/*:refs/remotes/origin/*', '+refs/tags/*:refs/tags/*'];
  workspace.git('init', '--quiet', `--object-format=${github.settings.objectFormat ?? 'sha1'}`);
  workspace.git('remote', 'add', 'origin', github.url);
  workspace.git('config', 'gc.auto', '0');
  if (options.autocrlf) workspace.git('config', 'core.autocrlf', 'true');
  workspace.git(
    ...direct,
    'fetch',
    '--quiet',
    '--no-tags',
    ...(filter ? [`--filter=${filter}`] : []),
    ...extent,
    refspec,
  );
  if (sparse) workspace.git('sparse-checkout', 'set', ...sparse);
  workspace.git(...direct, 'checkout', '--quiet', '--force', ...how);
  if (persistCredentials) persist(workspace, github, target, persistCredentials === 'v5');
}
