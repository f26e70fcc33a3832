// A branch's messages tell its history. Only the net diff tells which of them still hold.

import type { Commit } from '../../change/change.js';
import { isMerge } from '../../change/commits.js';
import { type Hunk, hunksOf } from '../../change/hunks.js';
import type { ClassifiedChange, ClassifiedFile } from '../../project/changed-files.js';
import { isReleaseNote, linesIn, mainFiles } from '../../project/changed-files.js';
import { isCode, isMachineWritten, named } from '../../project/file-kinds.js';
import { isComment } from '../../support/code-words.js';
import { type Authors, Authorship } from './authorship.js';
import { Mentions, Names, namesIn } from './mentions.js';
import { withoutReverted } from './message.js';

/** What is left of one commit in the net change. */
export interface Weight {
  /** From 0 to 1. Tests, documentation and comments count for less than the code that they go with. */
  readonly share: number;
  /** The files that hold what is left, the one with most first. */
  readonly paths: readonly string[];
  /** It starts a piece of work: it is the first in a main file, or in a fair part of one. */
  readonly opens: boolean;
  /** All that is left of it is in tests, docs or notes that go with the change. */
  readonly isAside: boolean;
  /** Later commits took it back: no file that it changed differs in the end. */
  readonly isUndone: boolean;
  /** Names and numbers in its message that it adds or removes, though the net change does not. */
  readonly gone: readonly string[];
}

/** By commit. Empty where there is one commit, or too much to weigh. */
export type Weights = ReadonlyMap<string, Weight>;

const MOST_COMMITS = 200;
const MOST_LINES = 50_000;
const WORTH = { main: 1, peer: 0.3, beside: 0.15, note: 0.01, comment: 0.3, removed: 0.6 };
/** Of a line that one commit wrote and another touched up, this much is the writer's. */
const WRITERS_PART = 0.8;
const FAIR_PART = 0.1;

const CREDITS = named('AUTHORS* CONTRIBUTORS*');

function isNote(path: string): boolean {
  return isReleaseNote(path) || CREDITS.test(path);
}

/** Projects mark their own manuals and assets as vendored, to keep them out of language statistics. */
function withOwnAssets(file: ClassifiedFile): ClassifiedFile {
  return file.vendored && !isMachineWritten(file.path) ? { ...file, machineWritten: false } : file;
}

/** Whether a text speaks of something that its commit no longer does. */
export function isOutdated(text: string, weight: Weight | undefined): boolean {
  return namesIn(text).some((name) => weight?.gone.includes(name));
}

/** A commit, and what it gets for some lines. */
type Credit = readonly [commit: string, worth: number];

function creditsIn({ path, removed, added }: Hunk, authorship: Authorship): Credit[] {
  const credit = (line: string, authors: Authors | undefined, full: number): Credit[] => {
    if (!authors || !/[\p{L}\p{N}]/u.test(line)) return [];
    const worth = full * (isComment(line) ? WORTH.comment : 1);
    return [
      [authors.first, worth * WRITERS_PART],
      [authors.last, worth * (1 - WRITERS_PART)],
    ];
  };
  return [
    ...added.flatMap((line) => credit(line, authorship.writerOf(path, line), 1)),
    ...removed.flatMap((line) => credit(line, authorship.removerOf(path, line), WORTH.removed)),
  ];
}

function sumOf(amounts: Iterable<number>): number {
  return [...amounts].reduce((sum, amount) => sum + amount, 0);
}

/** Adds up what each commit has in each file of the net change. */
class Tally {
  private readonly left: ReadonlyMap<string, Map<string, number>>;
  /** By commit: its worth in the hunks of main files where it came first. */
  private readonly fresh = new Map<string, number>();
  private readonly order: readonly string[];
  private readonly main: ReadonlySet<string>;
  /** The main files and, where no code changes, the tests and documentation. */
  private readonly peers: ReadonlySet<string>;
  private readonly files: readonly ClassifiedFile[];

  constructor(commits: readonly Commit[], files: readonly ClassifiedFile[]) {
    this.order = commits.map(({ sha }) => sha);
    this.left = new Map(this.order.map((sha) => [sha, new Map()]));
    this.files = files;
    const written = files.filter((file) => !file.machineWritten && !isNote(file.path));
    const main = mainFiles(files);
    this.main = new Set(main.map(({ path }) => path));
    const hasCode = main.some(({ path }) => isCode(path));
    this.peers = new Set([...main, ...(hasCode ? [] : written)].map(({ path }) => path));
  }

  private worthOf(path: string): number {
    if (isNote(path)) return WORTH.note;
    if (this.main.has(path)) return WORTH.main;
    return this.peers.has(path) ? WORTH.peer : WORTH.beside;
  }

  add(path: string, credits: readonly Credit[]): void {
    const factor = this.worthOf(path);
    const credited = new Set(credits.map(([commit]) => commit));
    const first = this.main.has(path) && this.order.find((sha) => credited.has(sha));
    for (const [commit, worth] of credits) {
      const own = this.left.get(commit);
      own?.set(path, (own.get(path) ?? 0) + worth * factor);
      if (commit === first) this.fresh.set(commit, (this.fresh.get(commit) ?? 0) + worth);
    }
  }

  credits(commit: string): boolean {
    return (this.left.get(commit)?.size ?? 0) > 0;
  }

  has(path: string): boolean {
    return [...this.left.values()].some((own) => own.has(path));
  }

  weights(pastOf: (commit: string) => Pick<Weight, 'gone' | 'isUndone'>): Weights {
    const total = sumOf([...this.left.values()].map((own) => sumOf(own.values()))) || 1;
    const generated = new Set(this.files.flatMap((file) => (file.machineWritten ? file.path : [])));
    const unopened = new Set([...this.peers].filter((path) => !isNote(path)));
    return new Map(
      [...this.left].map(([sha, own]): [string, Weight] => {
        const paths = [...own].sort(([, a], [, b]) => b - a).map(([path]) => path);
        const opened = paths.filter((path) => unopened.delete(path));
        const weight = {
          share: sumOf(own.values()) / total,
          paths,
          opens: opened.length > 0 || (this.fresh.get(sha) ?? 0) >= total * FAIR_PART,
          isAside: paths.every((path) => !this.peers.has(path) && !generated.has(path)),
          ...pastOf(sha),
        };
        return [sha, weight];
      }),
    );
  }
}

interface Replay {
  readonly authorship: Authorship;
  readonly mentions: ReadonlyMap<string, Mentions>;
  /** By path: the first commit to touch it. */
  readonly openers: ReadonlyMap<string, string>;
  /** By commit. */
  readonly touched: ReadonlyMap<string, ReadonlySet<string>>;
}

async function replay(
  change: ClassifiedChange,
  isWritten: (path: string) => boolean,
): Promise<Replay> {
  const authorship = new Authorship();
  const mentions = new Map(change.commits.map((commit) => [commit.sha, new Mentions(commit)]));
  const [openers, touched] = [new Map<string, string>(), new Map<string, Set<string>>()];
  for await (const hunk of hunksOf(change.patches(), () => true)) {
    const { path, commit = '' } = hunk;
    if (!openers.has(path)) openers.set(path, commit);
    touched.set(commit, (touched.get(commit) ?? new Set<string>()).add(path));
    if (!isWritten(path)) continue;
    authorship.record(hunk);
    mentions.get(commit)?.record(hunk);
  }
  return { authorship, mentions, openers, touched };
}

async function weigh(change: ClassifiedChange): Promise<Weights> {
  const commits = change.commits.filter((commit) => !isMerge(commit));
  const files = change.files.map(withOwnAssets);
  const generated = new Map(files.map(({ path, machineWritten }) => [path, machineWritten]));
  const isWritten = (path: string): boolean => !(generated.get(path) ?? isMachineWritten(path));
  const written = files.filter(({ machineWritten }) => !machineWritten);
  const fits = commits.length <= MOST_COMMITS && linesIn(written) <= MOST_LINES;
  if (commits.length < 2 || !fits || (written.length === 0 && files.length > 0)) return new Map();

  const { authorship, mentions, openers, touched } = await replay(change, isWritten);
  const [tally, net] = [new Tally(commits, files), new Names()];
  for await (const hunk of hunksOf(change.diff(), isWritten)) {
    net.record({ added: [hunk.path, ...hunk.added], removed: [hunk.path, ...hunk.removed] });
    tally.add(hunk.path, creditsIn(hunk, authorship));
  }
  // A move, a picture, a generated file or a change of white space has no line to show for it.
  for (const { path, previousPath } of change.files) {
    if (previousPath || !tally.has(path)) tally.add(path, [[openers.get(path) ?? '', 1]]);
  }
  const changed = new Set(files.flatMap(({ path, previousPath = path }) => [path, previousPath]));
  return tally.weights((sha) => ({
    gone: mentions.get(sha)?.goneFrom(net) ?? [],
    isUndone:
      !tally.credits(sha) &&
      touched.has(sha) &&
      ![...(touched.get(sha) ?? [])].some((path) => changed.has(path)),
  }));
}

/** The title and the description both ask. */
const weighed = new WeakMap<readonly Commit[], Promise<Weights>>();

export function weighCommits(change: ClassifiedChange): Promise<Weights> {
  const weights = weighed.get(change.commits) ?? weigh(change);
  weighed.set(change.commits, weights);
  return weights;
}

/** The commits whose work is still there, whether it was taken back by `git revert` or by hand. */
export function standingCommits(commits: readonly Commit[], weights: Weights): Commit[] {
  return withoutReverted(commits).filter(({ sha }) => !weights.get(sha)?.isUndone);
}
