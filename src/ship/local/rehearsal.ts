import { copyFileSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Git } from '../../change/git.js';

const FETCH = [
  ...['-c', 'fetch.writeCommitGraph=false', 'fetch', '--quiet', '--stdin', '--no-auto-gc'],
  ...['--no-tags', '--no-prune', '--no-write-fetch-head', '--recurse-submodules=no'],
];

/**
 * The user's repository, but with whatever git writes kept in a temporary folder. Fetching, a trial
 * merge and a trial commit therefore leave no trace until the person has said yes.
 */
export class Rehearsal {
  readonly git: Git;
  /** The latest trial commit. */
  staged?: string;

  private constructor(root: string, objects: string, folder: string) {
    this.git = new Git(root, {
      GIT_OBJECT_DIRECTORY: join(folder, 'objects'),
      GIT_ALTERNATE_OBJECT_DIRECTORIES: JSON.stringify(objects),
      GIT_INDEX_FILE: join(folder, 'index'),
      // A person is at hand, so git may ask for credentials.
      GIT_TERMINAL_PROMPT: process.env.GIT_TERMINAL_PROMPT,
    });
  }

  static async start(real: Git): Promise<Rehearsal> {
    const [objects = '', index = ''] = await real.paths('objects', 'index');
    const folder = mkdtempSync(join(tmpdir(), 'pr-ship-'));
    process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
    mkdirSync(join(folder, 'objects'));
    copyFileSync(index, join(folder, 'index'));
    return new Rehearsal(real.directory, objects, folder);
  }

  /** Gets these commits with their history, and moves no ref. */
  async fetch(remote: string, commits: readonly string[]): Promise<Git> {
    // Asked for nothing, git would fetch every branch.
    if (commits.length === 0) return this.git;
    await this.git.text([...FETCH, '--', remote], { input: `${commits.join('\n')}\n` });
    return this.git;
  }

  /** False also for a commit that this clone has never seen. */
  async holds(tip: string, commit: string): Promise<boolean> {
    return (await this.git.attempt(['merge-base', '--is-ancestor', commit, tip])).code === 0;
  }

  /** The commit that committing the index would make, before any hook has a say. */
  async commit(parent: string, message: string): Promise<string> {
    const tree = await this.git.text(['write-tree']);
    // Under another committer, it can never have the id of the real one.
    this.staged = await this.git
      .with({ GIT_COMMITTER_NAME: 'pr-ship' })
      .text(['commit-tree', '--no-gpg-sign', '-p', parent, tree], { input: message });
    return this.staged;
  }
}
