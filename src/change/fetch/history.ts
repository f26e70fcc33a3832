import { memoize, once } from '../../support/once.js';
import type { Change } from '../change.js';
import { MOST_PRECEDENTS, readPrecedents } from '../commits.js';
import { gitTree } from '../git-tree.js';
import { readChange } from '../read.js';
import type { Tree } from '../tree.js';
import { fetchChangedBlobs } from './blobs.js';
import { type Cut, evidentMergeBase, fetchCut, fetchTip } from './border.js';
import type { Checkout } from './checkout.js';
import { FetchError } from './failure.js';
import { credentialEnv, type Server, serverUrl } from './remote.js';
import { Scratch, type ScratchOptions } from './scratch.js';

export interface Range {
  /** A full commit id. */
  readonly head: string;
  /** The base's name, without `refs/heads/`. Its live tip becomes the change's `base`. */
  readonly branch: string;
  /** In a merge queue: the commit that the head was built on. It stands in for the tip. */
  readonly onto?: string;
  /** In a stack: the branch that it all lands on. Its live tip becomes the change's `target`. */
  readonly stackBase?: string;
}

export interface Fetched {
  readonly change: Change;
  /** Holds the change's commits, and the files of the merge base and the base's tip. */
  readonly scratch: Scratch;
}

type Ends = Parameters<typeof readChange>[1];

/** Gets the commits that a run needs, at a cost that follows the change and not the repository. */
export class History {
  readonly checkout: Checkout | undefined;
  private readonly options: ScratchOptions;
  private readonly ranges = new Map<string, Promise<Fetched>>();

  constructor(server: Server, checkout: Checkout | undefined, temp: string) {
    this.checkout = checkout;
    const url = checkout?.url ?? serverUrl(server);
    this.options = { temp, url, env: credentialEnv(server), sha256: server.sha256 };
  }

  /** Fetches a range once, however often it is asked for, so a caller may start it early. */
  async fetch(range: Range): Promise<Fetched> {
    const { head, branch, onto, stackBase = branch } = range;
    const key = [head, branch, onto].join(' ');
    const reading = this.ranges.get(key) ?? this.read(range);
    this.ranges.set(key, reading);
    if (stackBase === branch) return reading;
    const [{ change, scratch }, target] = await Promise.all([reading, this.filesOf(stackBase)]);
    return { change: { ...change, target }, scratch };
  }

  /**
   * A new, empty repository whose fetches bring commits and tags but no files: for questions about
   * the shape of history. To work on files there, `borrow` the objects of a `Fetched` afterwards.
   */
  commitsOnly(): Scratch {
    return new Scratch({ ...this.options, filter: 'tree:0' });
  }

  /** In a repository of its own, where cutting off the tip's history hides no commit of a change. */
  private readonly filesOf = memoize(async (branch: string): Promise<Tree> => {
    const { checkout } = this;
    const lender = checkout?.url && !checkout.partial ? checkout : undefined;
    const scratch = this.scratchWith(lender);
    if (lender) scratch.hold([lender.head], [lender.head]);
    return gitTree(scratch.git, await fetchTip(scratch, branch, []));
  });

  /** Files that no checkout can lend would all have to be downloaded, so only those that are read are. */
  private scratchWith(lender: Checkout | undefined): Scratch {
    const scratch = new Scratch({ ...this.options, filter: lender ? undefined : 'blob:none' });
    if (lender) scratch.borrow(lender.objects);
    return scratch;
  }

  private async read(range: Range): Promise<Fetched> {
    const { checkout } = this;
    const local = await this.localBase(range);
    const lender = checkout && !checkout.partial && (checkout.url || local) ? checkout : undefined;
    const scratch = this.scratchWith(lender);

    const ends = local
      ? { base: local, head: range.head }
      : await this.download(scratch, range, lender?.head);
    // One fetch at a time may write the list of shallow commits.
    const obtain = local ? undefined : memoize((id: string) => scratch.fetch([id], ['--depth=1']));
    const change = await readChange(scratch.git, ends, obtain);
    const precedents = local ? change.precedents : once(() => this.precedentsOf(ends.base));
    return { change: { ...change, precedents }, scratch };
  }

  private async precedentsOf(base: string): Promise<string[]> {
    const graph = this.commitsOnly();
    await graph.fetch([base], [`--depth=${MOST_PRECEDENTS}`]);
    return readPrecedents(graph.git, base);
  }

  /** The base's tip, if the checkout has the whole history of both sides. */
  private async localBase({ head, branch, onto }: Range): Promise<string | undefined> {
    const { checkout } = this;
    if (!checkout || checkout.shallow || checkout.partial) return undefined;
    if (checkout.hasOrigin && !checkout.url) return undefined;
    const base = onto ?? `refs/${checkout.hasOrigin ? 'remotes/origin' : 'heads'}/${branch}`;
    const both = await checkout.git.maybe(['rev-parse', `${base}^{commit}`, `${head}^{commit}`]);
    return both?.split('\n')[0];
  }

  private async download(scratch: Scratch, range: Range, borrowed?: string): Promise<Ends> {
    const { head, branch, onto } = range;
    const cut = await fetchCut(scratch, { head, branch, borrowed }).catch((error: unknown) =>
      this.emptyCut(scratch, range, error),
    );
    const base = onto ?? cut.tip;
    const boundary = [...new Set([...cut.boundary, cut.tip, base])];
    // `onto` is not cut off: the commits that it shares with the head must count as the base's.
    scratch.hold([head], [...cut.boundary, cut.tip]);

    const related = cut.boundary.length > 0;
    const mergeBase =
      onto ??
      (related
        ? ((await evidentMergeBase(scratch, cut)) ?? (await this.exactMergeBase(range)))
        : undefined);
    const known = { mergeBase, boundary };
    if (scratch.partial) await fetchChangedBlobs(scratch, head, known);
    return { base, head, known };
  }

  /**
   * The server hangs up without a word when the base already holds the head. So would a broken
   * one, and an empty change passes, so this wants proof.
   */
  private async emptyCut(scratch: Scratch, range: Range, error: unknown): Promise<Cut> {
    const { head, branch, onto } = range;
    if (!(error instanceof FetchError) || error.kind !== 'unknown') throw error;
    if ((await this.exactMergeBase(range)) !== head) throw error;
    const boundary = onto ? [head, onto] : [head];
    return { tip: await fetchTip(scratch, branch, boundary), borders: [], boundary };
  }

  /** The last resort: it fetches every commit of both sides, though none of their files. */
  private async exactMergeBase({ head, branch }: Range): Promise<string | undefined> {
    const graph = this.commitsOnly();
    await graph.fetch([`+refs/heads/${branch}:refs/base`, head]);
    return graph.git.maybe(['merge-base', 'refs/base', head]);
  }
}
