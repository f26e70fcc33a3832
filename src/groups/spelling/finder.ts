import type { TextBlock } from '../../change/change.js';
import { isMerge } from '../../change/commits.js';
import { readIfSmall } from '../../change/tree.js';
import type { ClassifiedChange, ClassifiedFile } from '../../project/changed-files.js';
import { memoize, once } from '../../support/once.js';
import type { Allowances } from './allowed/allowances.js';
import { loadDictionary, loadVocabulary } from './dictionary.js';
import { confirm } from './guess/confirm.js';
import { type Suspect, suspectsIn } from './guess/suspects.js';
import { isUnchecked } from './quiet/files.js';
import { excusesIn } from './quiet/in-the-file.js';
import { createScanner, type Scanner, type Sighting } from './scan.js';
import type { Found, Place } from './tally.js';
import { countWords } from './words.js';

// Guessing stops at these, so that a change full of data costs little more than its list check.
const MAX_UNKNOWN_PLACES = 10_000;
const MAX_NEW_WORDS = 2000;
const MAX_DIFF_CHARACTERS = 1_000_000;

/** Gives the known misspellings of a change as it reads, and its guesses once it has read all. */
export class Finder {
  private readonly vocabulary = loadVocabulary();
  private readonly dictionary = loadDictionary();
  private readonly scan: Scanner;
  private readonly suspects: Suspect[] = [];
  private readonly newWords = new Set<string>();

  constructor(
    private readonly change: ClassifiedChange,
    private readonly allowances: Allowances,
    mayGuess: boolean,
  ) {
    this.scan = createScanner(this.dictionary, this.vocabulary, mayGuess ? MAX_UNKNOWN_PLACES : 0);
  }

  async inMessages(title: string): Promise<Found[]> {
    // A merge's subject is git's own, around a branch name.
    const commits = this.change.commits.filter((commit) => !isMerge(commit));
    const scans = [{ subject: title, sha: undefined }, ...commits].map(({ subject, sha }) => ({
      ...this.scan(subject),
      place: sha ? { commit: sha } : {},
    }));
    let found = scans.flatMap(({ typos, place }) => typos.map((typo): Found => [typo, place]));
    if (found.length === 0 && scans.every(({ unknown }) => unknown.length === 0)) return [];
    let diff = this.change.files.map(({ path }) => path).join('\n');
    for await (const block of this.change.diff()) {
      if ('text' in block && diff.length < MAX_DIFF_CHARACTERS) diff += `\n${block.text}`;
      // "fix: rename recieve" names the misspelling that it takes out.
      if (block.kind === 'removed')
        found = found.filter(([{ word }]) => !block.text.includes(word));
    }
    const words = countWords(diff);
    const suspect = suspectsIn(words, this.vocabulary);
    const suspects = scans.flatMap(({ unknown, place }) =>
      unknown
        .filter(({ word }) => !words.has(word.toLowerCase()))
        .flatMap((one) => suspect(one, place)),
    );
    if (found.length + suspects.length === 0) return [];
    const isAllowed = await this.allowances.in();
    this.suspects.push(...suspects.filter(({ sighting }) => !isAllowed(sighting)));
    return found.filter(([typo]) => !isAllowed(typo));
  }

  async *inAddedLines(): AsyncGenerator<Found[]> {
    const checked = this.change.files.filter((file) => !isUnchecked(file));
    const byPath = new Map(checked.map((file) => [file.path, file]));
    const readerOf = memoize((file: ClassifiedFile) => this.readerOf(file), 1);
    for await (const block of this.change.diff()) {
      const file = byPath.get(block.path);
      if (block.kind === 'added' && file) yield await readerOf(file)(block);
    }
  }

  guesses(): Promise<Found[]> {
    return confirm(this.change, this.suspects, this.vocabulary);
  }

  /** A name, or no English. A known misspelling is English, or many of them would excuse each other. */
  private readonly isStrange = (word: string): boolean => {
    const lower = word.toLowerCase();
    return this.vocabulary.isName(word) || !(this.vocabulary.has(lower) || this.dictionary(lower));
  };

  /** The whole file and the lists of allowed words are read only once a word calls for them. */
  private readerOf(file: ClassifiedFile): (block: TextBlock) => Promise<Found[]> {
    const { change, vocabulary } = this;
    const { path, previousPath = path } = file;
    const oldText = once(async () => (await readIfSmall(change.before, previousPath)) ?? '');
    const text = once(() => readIfSmall(change.after, path));
    const suspect = once(async () => suspectsIn(countWords((await text()) ?? ''), vocabulary));
    const isAllowed = once(() => this.allowances.in(path));
    const excuses = once(async () =>
      excusesIn(file, await text(), await oldText(), this.isStrange),
    );
    const oldWords = once(async () => countWords(await oldText()));

    return async (block) => {
      const { typos, unknown } = this.scan(block.text);
      const placeOf = ({ row, column }: Sighting): Place => ({
        path,
        line: block.line + row,
        column,
      });
      const stands = async (sighting: Sighting, isGuess: boolean): Promise<boolean> =>
        !(await isAllowed())(sighting) &&
        !(await excuses())(sighting, block.line + sighting.row, isGuess);
      for (const sighting of unknown) {
        const word = sighting.word.toLowerCase();
        if (this.newWords.size >= MAX_NEW_WORDS || (await oldWords()).has(word)) continue;
        this.newWords.add(`${path} ${word}`);
        const [one] = (await suspect())(sighting, placeOf(sighting));
        if (one && (await stands(sighting, true))) this.suspects.push(one);
      }
      const found: Found[] = [];
      for (const typo of typos) if (await stands(typo, false)) found.push([typo, placeOf(typo)]);
      return found;
    };
  }
}
