import { execFileSync } from 'node:child_process';
import { findCheckout } from '../../../src/change/fetch/checkout.js';
import { History } from '../../../src/change/fetch/history.js';
import { Repo, tempFolder } from '../../support/repo.js';

export const SERVER = { url: 'http://127.0.0.1:1', repository: 'acme/shop', token: 'made-up' };

export interface Node {
  /** Indexes of earlier nodes. */
  parents: number[];
  date: number;
}

/** A bare repository of these commits, each with a file of its own, and refs to some of them. */
export function importGraph(nodes: Node[], refs: Record<string, number>): Repo {
  const origin = new Repo(tempFolder('origin'));
  origin.git('init', '--quiet', '--bare', '--initial-branch=main');
  origin.git('config', 'uploadpack.allowFilter', 'true');
  const data = (text: string) => `data ${text.length}\n${text}\n`;
  const commits = nodes.map(({ parents, date }, index) =>
    [
      `reset refs/import\ncommit refs/import\nmark :${index + 1}\n`,
      `committer Test <test@example.com> ${1_700_000_000 + date} +0000\n`,
      data(`node ${index}`),
      ...parents.map((parent, nth) => `${nth === 0 ? 'from' : 'merge'} :${parent + 1}\n`),
      `M 644 inline file-${index % 50}\n${data(`content ${index}\n`)}`,
    ].join(''),
  );
  const resets = Object.entries(refs).map(([name, node]) => `reset ${name}\nfrom :${node + 1}\n`);
  const input = [...commits, ...resets].join('');
  execFileSync('git', ['fast-import', '--quiet'], { cwd: origin.path, input });
  return origin;
}

/** As actions/checkout does it: one commit, detached. */
export function checkOut(origin: Repo, ref: string, flags = ['--depth=1']): Repo {
  const clone = new Repo(tempFolder('workspace'));
  clone.git('init', '--quiet');
  clone.git('remote', 'add', 'origin', origin.path);
  clone.git('fetch', '--quiet', ...flags, 'origin', `+${ref}:refs/remotes/checked-out`);
  return clone.checkout('refs/remotes/checked-out');
}

export async function historyOf(workspace: Repo): Promise<History> {
  return new History(SERVER, await findCheckout(workspace.path, '.', SERVER), tempFolder('temp'));
}
