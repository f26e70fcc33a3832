import type { TextBlock } from '../../change/change.js';
import { isMerge } from '../../change/commits.js';
import type { ClassifiedChange, ClassifiedFile } from '../../project/changed-files.js';
import { memoize } from '../../support/once.js';
import type { Allowances } from './allowed/allowances.js';
import { createMisfitScanner, type Misfit } from './context/misfits.js';
import { loadDictionary, loadVocabulary } from './dictionary.js';
import { confirm } from './guess/confirm.js';
import { type Suspect, suspectOf, suspectsIn } from './guess/suspects.js';
import { isUnchecked } from './quiet/files.js';
import { type Reading, readingOf } from './reading.js';
import { createScanner, type Scanner, type Sighting } from './scan.js';
import type { Found } from './tally.js';
import { countWords } from './words.js';

// Guessing stops at these, so that a change full of data costs little more than its list check.
const MAX_UNKNOWN_PLACES = 10_000;
const MAX_NEW_WORDS = 2000;
const MAX_PROSE_CHARACTERS = 1_000_000;
const MAX_MISFITS = 500;
const MAX_DIFF_CHARACTERS = 1_000_000;

type InFile = ReturnType<typeof placeIn>;

function placeIn({ path, line }: TextBlock, { row, column }: Sighting) {
  return { path, line: line + row, column };
}

/** Gives the known misspellings of a change as it reads, and its guesses once it has read all. */
export class Finder {
  private readonly vocabulary = loadVocabulary();
  private readonly dictionary = loadDictionary();
  private readonly scan: Scanner;
  private readonly scanForMisfits: (text: string) => Misfit[];
  private readonly misfits: Found[] = [];
  private misfitsLeft = MAX_MISFITS;
  private readonly suspects: Suspect[] = [];
  private readonly newWords = new Set<string>();

  constructor(
    private readonly change: ClassifiedChange,
    private readonly allowances: Allowances,
    mayGuess: boolean,
  ) {
    this.scan = createScanner(this.dictionary, this.vocabulary, mayGuess ? MAX_UNKNOWN_PLACES : 0);
    this.scanForMisfits = createMisfitScanner(this.vocabulary, mayGuess ? MAX_PROSE_CHARACTERS : 0);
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
    const { change, allowances, vocabulary, isStrange } = this;
    const sources = { change, allowances, vocabulary, isStrange };
    const read = memoize((file: ClassifiedFile) => readingOf(file, sources), 1);
    for await (const block of this.change.diff()) {
      const file = byPath.get(block.path);
      if (block.kind === 'added' && file) yield await this.inBlock(block, read(file));
    }
  }

  async guesses(): Promise<Found[]> {
    return [...(await confirm(this.change, this.suspects, this.vocabulary)), ...this.misfits];
  }

  /** A name, or no English. A known misspelling is English, or many of them would excuse each other. */
  private readonly isStrange = (word: string): boolean => {
    const lower = word.toLowerCase();
    return this.vocabulary.isName(word) || !(this.vocabulary.has(lower) || this.dictionary(lower));
  };

  private async inBlock(block: TextBlock, reading: Reading): Promise<Found[]> {
    const { typos, unknown } = this.scan(block.text);
    for (const sighting of unknown)
      await this.weighUnknown(sighting, placeIn(block, sighting), reading);
    for (const misfit of this.scanForMisfits(block.text))
      await this.weighMisfit(misfit, placeIn(block, misfit), reading);
    const found: Found[] = [];
    for (const typo of typos) {
      const place = placeIn(block, typo);
      if (await reading.stands(typo, place.line, false)) found.push([typo, place]);
    }
    return found;
  }

  private async weighUnknown(sighting: Sighting, place: InFile, reading: Reading): Promise<void> {
    const word = sighting.word.toLowerCase();
    if (this.newWords.size >= MAX_NEW_WORDS || (await reading.oldWords()).has(word)) return;
    this.newWords.add(`${place.path} ${word}`);
    const [one] = (await reading.suspect())(sighting, place);
    if (one && (await reading.stands(sighting, place.line, true))) this.suspects.push(one);
  }

  private async weighMisfit(misfit: Misfit, place: InFile, reading: Reading): Promise<void> {
    if (this.misfitsLeft-- <= 0 || !(await reading.stands(misfit, place.line, true))) return;
    if (!(await reading.isInProse())(misfit, place.line)) return;
    if (misfit.isRare) this.suspects.push(suspectOf(misfit, place, await reading.words()));
    else this.misfits.push([misfit, place]);
  }
}
