import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { Repo, tempFolder } from '../support/repo.js';
import type { PullRecord } from './records.js';

const CONFIG = `[user]
name = GitHub
email = noreply@github.com
[commit]
gpgsign = false
[uploadpack]
allowFilter = true
allowAnySHA1InWant = true
[http]
receivepack = true
[receive]
autogc = false
shallowUpdate = true
[maintenance]
auto = false
`;

/** The bare repository that the stand-in serves. */
export class Origin extends Repo {
  constructor(defaultBranch: string, objectFormat = 'sha1') {
    super(tempFolder('origin'));
    this.git(
      'init',
      '--quiet',
      '--bare',
      `--initial-branch=${defaultBranch}`,
      `--object-format=${objectFormat}`,
    );
    appendFileSync(join(this.path, 'config'), CONFIG);
  }

  /** `undefined` where git fails. */
  maybe(...args: string[]): string | undefined {
    try {
      return this.git(...args);
    } catch {
      return undefined;
    }
  }

  commitOf(revision: string): string | undefined {
    return this.maybe('rev-parse', '--verify', '--end-of-options', `${revision}^{commit}`);
  }

  countCommits(base: string, head: string): number {
    return Number(this.git('rev-list', '--count', `${base}..${head}`));
  }

  /** Takes every branch and tag of a clone, by force. A fork's branch goes only to its pull. */
  receive(clone: Repo, pulls: readonly PullRecord[]): void {
    const refspecs = ['+refs/heads/*:refs/heads/*', '+refs/tags/*:refs/tags/*'];
    for (const { fork, number } of pulls) {
      if (fork) refspecs.push(`+refs/heads/${fork}:refs/pull/${number}/head`);
    }
    this.git('fetch', '--quiet', clone.path, ...refspecs);
    for (const { fork } of pulls) if (fork) this.git('update-ref', '-d', `refs/heads/${fork}`);
  }

  /** A merge commit that no branch holds; `undefined` on a conflict or unrelated histories. */
  merge(base: string, head: string, message: string): string | undefined {
    // `merge-tree --write-tree` needs git 2.38, so it is kept for branches that have diverged.
    const behind = this.countCommits(head, base) > 0;
    const tree = behind ? this.maybe('merge-tree', '--write-tree', base, head) : `${head}^{tree}`;
    return tree && this.git('commit-tree', tree, '-p', base, '-p', head, '-m', message);
  }

  /** Brings an open pull request and its `refs/pull/N/{head,merge}` up to date. */
  follow(pull: PullRecord): void {
    const refs = `refs/pull/${pull.number}`;
    const head = this.commitOf(pull.fork ? `${refs}/head` : `refs/heads/${pull.head}`);
    const base = this.commitOf(`refs/heads/${pull.base}`);
    if (!head || !base) return;
    if (head === pull.headSha && base === this.commitOf(`${refs}/merge^1`)) return;
    if (head !== pull.headSha) pull.baseSha = base;
    pull.headSha = head;
    pull.commits = this.countCommits(base, head);
    pull.mergeSha = this.merge(base, head, `Merge ${head} into ${base}`);
    this.git('update-ref', `${refs}/head`, head);
    if (pull.mergeSha) this.git('update-ref', `${refs}/merge`, pull.mergeSha);
    else this.git('update-ref', '-d', `${refs}/merge`);
  }
}
