import type { Change } from '../../change/change.js';
import { readIfSmall } from '../../change/tree.js';
import type { ClassifiedFile } from '../../project/changed-files.js';
import { once } from '../../support/once.js';
import type { Allowances } from './allowed/allowances.js';
import { proseIn } from './context/prose.js';
import type { Vocabulary } from './dictionary.js';
import { suspectsIn } from './guess/suspects.js';
import { excusesIn } from './quiet/in-the-file.js';
import type { Sighting } from './scan.js';
import { countWords } from './words.js';

interface Sources {
  readonly change: Change;
  readonly allowances: Allowances;
  readonly vocabulary: Vocabulary;
  readonly isStrange: (word: string) => boolean;
}

export type Reading = ReturnType<typeof readingOf>;

/** What a whole file, and the lists of allowed words, say. Each is read only once a word calls for it. */
export function readingOf(file: ClassifiedFile, sources: Sources) {
  const { change, allowances, vocabulary, isStrange } = sources;
  const { path, previousPath = path } = file;
  const oldText = once(async () => (await readIfSmall(change.before, previousPath)) ?? '');
  const text = once(() => readIfSmall(change.after, path));
  const words = once(async () => countWords((await text()) ?? ''));
  const isAllowed = once(() => allowances.in(path));
  const excuses = once(async () => excusesIn(file, await text(), await oldText(), isStrange));
  return {
    words,
    oldWords: once(async () => countWords(await oldText())),
    suspect: once(async () => suspectsIn(await words(), vocabulary)),
    isInProse: once(async () => proseIn(path, (await text()) ?? '')),
    /** Whether nothing allows or explains the word on this line. */
    stands: async (sighting: Sighting, line: number, isGuess: boolean): Promise<boolean> =>
      !(await isAllowed())(sighting) && !(await excuses())(sighting, line, isGuess),
  };
}
