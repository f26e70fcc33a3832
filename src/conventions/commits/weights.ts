// A branch's messages tell its history. Only the net diff tells which of them still hold.

import type { Commit } from '../../change/change.js';
import { isMerge } from '../../change/commits.js';
import { type Hunk, hunksOf } from '../../change/hunks.js';
import type { ClassifiedChange, ClassifiedFile } from '../../project/changed-files.js';
import { isReleaseNote, linesChanged, mainFiles } from '../../project/changed-files.js';
import { isMachineWritten } from '../../project/file-kinds.js';
import { codeWords, isComment } from '../../support/code-words.js';
import { type Authors, Authorship } from './authorship.js';

/** What is left of one commit in the net change. */
export interface Weight {
  /** From 0 to 1. Tests, documentation and comments count for less than what they go with. */
  readonly share: number;
  /** The same, in lines. */
  readonly lines: number;
  /** The files that hold what is left, the one with most first. */
  readonly paths: readonly string[];
  /** It is the first to work on one of the files that the change is about. */
  readonly opens: boolean;
  /** All that is left of it is in tests, docs or notes that go with the change. */
  readonly isAside: boolean;
  /** Names and numbers in its message that it adds or removes, though the net change does not. */
  readonly gone: readonly string[];
}

/** By commit. Empty where there is one commit, or too much to weigh. */
export type Weights = ReadonlyMap<string, Weight>;

const MOST_COMMITS = 200;
const MOST_LINES = 50_000;
const WORTH = { main: 1, beside: 0.15, note: 0.01, comment: 0.3, removed: 0.6 };
/** Of a line that one commit wrote and another touched up, this much is the writer's. */
const WRITERS_PART = 0.8;
/** A word that prose would not hold: `retryCount`, `max_age`, `16`. */
const NAME = /\d|_|[a-z][A-Z]/;

/** Whether a text speaks of something that its commit no longer does. */
export function isOutdated(text: string, weight: Weight | undefined): boolean {
  return codeWords(text).some((word) => weight?.gone.includes(word));
}

type Sides = Readonly<Record<'added' | 'removed', Set<string>>>;

/** The words of one commit's message that are names, and whether it added or removed each. */
class Mentions {
  private readonly names: ReadonlySet<string>;
  private readonly sides: Sides = { added: new Set(), removed: new Set() };

  constructor({ subject, body }: Commit) {
    const message = `${subject}\n${body}`.replace(/#\d+|https?:\S+/g, '');
    const quoted = codeWords(message.match(/`[^`\n]+`/g)?.join(' ') ?? '');
    this.names = new Set([...quoted, ...codeWords(message).filter((word) => NAME.test(word))]);
  }

  record(hunk: Hunk): void {
    if (this.names.size === 0) return;
    for (const side of ['added', 'removed'] as const) {
      for (const word of codeWords(hunk[side].join('\n'))) {
        if (this.names.has(word)) this.sides[side].add(word);
      }
    }
  }

  goneFrom(net: Sides): string[] {
    const only = (side: keyof Sides, other: keyof Sides): string[] =>
      [...this.sides[side]].filter((word) => !this.sides[other].has(word) && !net[side].has(word));
    return [
      ...only('added', 'removed'),
      ...only('removed', 'added').filter((word) => /\p{L}/u.test(word)),
    ];
  }
}

function worthOf(file: ClassifiedFile, main: readonly ClassifiedFile[]): number {
  if (main.includes(file)) return WORTH.main;
  return isReleaseNote(file.path) ? WORTH.note : WORTH.beside;
}

/** Who is behind each line of a hunk of the net change, and what the line counts for. */
function creditsIn({ path, removed, added }: Hunk, authorship: Authorship): [Authors, number][] {
  const credit = (
    line: string,
    authors: Authors | undefined,
    worth: number,
  ): [Authors, number][] =>
    authors && /[\p{L}\p{N}]/u.test(line)
      ? [[authors, worth * (isComment(line) ? WORTH.comment : 1)]]
      : [];
  return [
    ...added.flatMap((line) => credit(line, authorship.writerOf(path, line), 1)),
    ...removed.flatMap((line) => credit(line, authorship.removerOf(path, line), WORTH.removed)),
  ];
}

async function replay(change: ClassifiedChange, isWanted: (path: string) => boolean) {
  const authorship = new Authorship();
  const mentions = new Map(change.commits.map((commit) => [commit.sha, new Mentions(commit)]));
  const openers = new Map<string, string>();
  for await (const hunk of hunksOf(change.patches(), () => true)) {
    const { path, commit = '' } = hunk;
    if (!openers.has(path)) openers.set(path, commit);
    if (!isWanted(path)) continue;
    authorship.record(hunk);
    mentions.get(commit)?.record(hunk);
  }
  return { authorship, mentions, openers };
}

async function weigh(change: ClassifiedChange): Promise<Weights> {
  const commits = change.commits.filter((commit) => !isMerge(commit));
  const files = new Map(change.files.map((file) => [file.path, file]));
  const isWritten = (path: string): boolean =>
    !(files.get(path)?.machineWritten ?? isMachineWritten(path));
  const written = change.files.filter(({ path }) => isWritten(path));
  const size = written.reduce((sum, file) => sum + linesChanged(file), 0);
  const fits = commits.length > 1 && commits.length <= MOST_COMMITS && size <= MOST_LINES;
  if (!fits || written.length === 0) return new Map();

  const { authorship, mentions, openers } = await replay(change, isWritten);
  const main = mainFiles(change.files);
  const left = new Map(commits.map(({ sha }) => [sha, new Map<string, number>()]));
  const net: Sides = { added: new Set(), removed: new Set() };
  let total = 0;
  const add = (commit: string, file: ClassifiedFile, amount: number): void => {
    const worth = amount * worthOf(file, main);
    left.get(commit)?.set(file.path, (left.get(commit)?.get(file.path) ?? 0) + worth);
    total += worth;
  };
  for await (const hunk of hunksOf(change.diff(), isWritten)) {
    const file = files.get(hunk.path);
    if (!file) continue;
    for (const side of ['added', 'removed'] as const) {
      for (const word of codeWords([hunk.path, ...hunk[side]].join('\n'))) net[side].add(word);
    }
    for (const [{ first, last }, worth] of creditsIn(hunk, authorship)) {
      add(first, file, worth * WRITERS_PART);
      add(last, file, worth * (1 - WRITERS_PART));
    }
  }
  // A move, a picture, a generated file or a change of white space has no line to show for it.
  for (const file of change.files) {
    const isUnclaimed = [...left.values()].every((own) => !own.has(file.path));
    if (file.previousPath || isUnclaimed) add(openers.get(file.path) ?? '', file, 1);
  }

  const aside = new Set(written.filter((file) => !main.includes(file)).map(({ path }) => path));
  const opened = new Set([...files.keys()].filter((path) => aside.has(path) || !isWritten(path)));
  return new Map(
    [...left].map(([sha, own]) => {
      const paths = [...own].sort(([, a], [, b]) => b - a).map(([path]) => path);
      const opens = paths.some((path) => !opened.has(path));
      for (const path of paths) opened.add(path);
      const lines = [...own.values()].reduce((sum, worth) => sum + worth, 0);
      const gone = mentions.get(sha)?.goneFrom(net) ?? [];
      const isAside = paths.every((path) => aside.has(path));
      return [sha, { share: lines / total, lines, paths, opens, isAside, gone }];
    }),
  );
}

/** The title and the description both ask. */
const weighed = new WeakMap<readonly Commit[], Promise<Weights>>();

export function weighCommits(change: ClassifiedChange): Promise<Weights> {
  const weights = weighed.get(change.commits) ?? weigh(change);
  weighed.set(change.commits, weights);
  return weights;
}
