import * as fs from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Git } from '../git.js';
import { FetchError } from './failure.js';

export interface ScratchOptions {
  /** The folder to make the repository in. */
  readonly temp: string;
  /** Becomes the remote `origin`. */
  readonly url: string;
  /** Holds the credentials. */
  readonly env: NodeJS.ProcessEnv;
  readonly sha256?: boolean;
  /** Makes it a partial clone: git fetches what the filter left out when something asks for it. */
  readonly filter?: 'blob:none' | 'tree:0';
}

const FETCH = ['fetch', '--quiet', '--no-tags', '--no-write-fetch-head', '--no-auto-gc', '--stdin'];
const FETCH_TIME_LIMIT = 10 * 60_000;
const RETRY_DELAYS = [300, 1500];

/**
 * A bare repository of pr-ship's own. Fetching into it leaves the checkout's refs and shallow
 * state alone, and nothing in the checkout's config applies to it.
 */
export class Scratch {
  readonly git: Git;
  readonly objects: string;
  readonly partial: boolean;

  constructor(options: ScratchOptions) {
    const { temp, env, filter } = options;
    const directory = fs.mkdtempSync(join(temp, 'history-'));
    this.git = new Git(directory, { ...env, GIT_DIR: directory });
    this.objects = join(directory, 'objects');
    this.partial = filter !== undefined;
    // These are all that `git init --bare` needs to leave behind, and they cost no process.
    fs.mkdirSync(join(this.objects, 'info'), { recursive: true });
    fs.mkdirSync(join(directory, 'refs'));
    fs.writeFileSync(join(directory, 'HEAD'), 'ref: refs/heads/unborn\n');
    fs.writeFileSync(join(directory, 'config'), configFor(options));
  }

  /** Reads from another object store too. */
  borrow(objects: string): void {
    fs.appendFileSync(join(this.objects, 'info/alternates'), `${objects}\n`);
  }

  /** Fetches commit ids or refspecs from `origin`, trying again if the network fails. */
  fetch(wanted: readonly string[], flags: readonly string[] = []): Promise<void> {
    return this.transfer([...FETCH, ...flags], wanted);
  }

  /** Tells the server of no commit, or it would take these for files that came with one. */
  fetchBlobs(ids: readonly string[]): Promise<void> {
    return this.transfer(['-c', 'fetch.negotiationAlgorithm=noop', ...FETCH], ids);
  }

  private async transfer(args: readonly string[], wanted: readonly string[]): Promise<void> {
    const options = { input: `${wanted.join('\n')}\n`, timeout: FETCH_TIME_LIMIT };
    for (let attempt = 0; ; attempt++) {
      const { code, stderr } = await this.git.attempt([...args, 'origin'], options);
      if (code === 0) return;
      const failure = new FetchError(stderr);
      const delay = RETRY_DELAYS[attempt];
      if (failure.kind !== 'network' || delay === undefined) throw failure;
      await sleep(delay);
    }
  }

  /** The commit that a fetch stored under `name`. */
  ref(name: string): string {
    return fs.readFileSync(this.path(name), 'utf8').trim();
  }

  /** The commits that git treats as having no parents. */
  shallow(): string[] {
    const file = this.path('shallow');
    return fs.existsSync(file) ? fs.readFileSync(file, 'utf8').split('\n').filter(Boolean) : [];
  }

  /**
   * Declares what the repository holds: the history of `tips`, down to the `shallow` commits.
   * The server leaves all of that out of the next fetch.
   */
  hold(tips: Iterable<string>, shallow: Iterable<string>): void {
    const lines = (ids: Iterable<string>, line: (id: string) => string): string =>
      [...new Set(ids)].map(line).join('');
    const refs = lines(tips, (id) => `${id} refs/held/${id}\n`);
    const cuts = lines(shallow, (id) => `${id}\n`);
    fs.writeFileSync(this.path('packed-refs'), refs);
    if (cuts) fs.writeFileSync(this.path('shallow'), cuts);
    else fs.rmSync(this.path('shallow'), { force: true });
  }

  private path(name: string): string {
    return join(this.git.directory, name);
  }
}

function configFor({ url, filter, sha256 }: ScratchOptions): string {
  return [
    '[core]',
    'repositoryFormatVersion = 1',
    'bare = true',
    'fsync = none',
    // A borrowed store's refs would be offered to the server as if their whole history were here.
    'alternateRefsPrefixes = refs/none',
    ...(sha256 ? ['[extensions]', 'objectFormat = sha256'] : []),
    '[protocol]',
    'version = 2',
    '[fetch]',
    'unpackLimit = 1',
    'recurseSubmodules = no',
    'writeCommitGraph = false',
    '[maintenance]',
    'auto = false',
    // Gives up on a server that has sent nothing for a minute.
    '[http]',
    'lowSpeedLimit = 1',
    'lowSpeedTime = 60',
    '[remote "origin"]',
    `url = ${JSON.stringify(url)}`,
    ...(filter ? ['promisor = true', `partialCloneFilter = ${filter}`] : []),
    '',
  ].join('\n');
}
