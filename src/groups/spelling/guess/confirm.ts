import { posix } from 'node:path';
import type { Change } from '../../../change/change.js';
import { isCode, isMachineWritten } from '../../../project/file-kinds.js';
import type { Vocabulary } from '../dictionary.js';
import { isUnchecked } from '../quiet/files.js';
import { correctedTo } from '../scan.js';
import type { Found } from '../tally.js';
import { type Counts, WORD } from '../words.js';
import { halvesOf } from './coinages.js';
import { textsNear, textsOf } from './nearby.js';
import type { Slip } from './slips.js';
import type { Suspect } from './suspects.js';

const SOME_USES = 2;
const MANY_USES = 10;
/** A short word is one letter from many others. */
const SHORT = 5;
const LONG = { prose: 7, code: 8 };
const PROSE = /\.(?:mdx?|rst|adoc)$/i;

function lowerCaseOf({ sighting }: Suspect): string {
  return sighting.word.toLowerCase();
}

/** The base's files, those of the change first. No others are read if that would download them. */
async function* baseTexts(change: Change, suspects: readonly Suspect[]) {
  const { before, files } = change;
  const changed = new Set(files.map(({ path, previousPath }) => previousPath ?? path));
  const starts = suspects.flatMap(({ place }) => place.path ?? [...changed].slice(0, 1));
  const types = new Set(starts.map((path) => posix.extname(path)));
  const isWanted = (path: string): boolean =>
    !isUnchecked({ path, machineWritten: isMachineWritten(path) }) &&
    (path.endsWith('/') || isCode(path) || PROSE.test(path) || types.has(posix.extname(path)));
  for await (const text of textsOf(before, [[...changed].filter(isWanted)]))
    yield { text, isChanged: true };
  if (await before.isPartial?.()) return;
  const others = textsNear(before, starts, (path) => !changed.has(path) && isWanted(path));
  for await (const text of others) yield { text, isChanged: false };
}

/** The suspects that the base lacks, and how often its unchanged files use the words that bear on them. */
async function askBase(change: Change, suspects: readonly Suspect[]) {
  const unseen = new Set(suspects.map(lowerCaseOf));
  const meant = suspects.flatMap(({ slips }) => slips.map((slip) => slip.meant));
  const uses = new Map(
    [...meant, ...[...unseen].flatMap(halvesOf).flat()].map((word) => [word, 0]),
  );
  for await (const { text, isChanged } of baseTexts(change, suspects)) {
    for (const word of text.match(WORD) ?? []) {
      const lower = word.toLowerCase();
      const count = uses.get(lower);
      if (count !== undefined && !isChanged) uses.set(lower, count + 1);
      unseen.delete(lower);
    }
    if (unseen.size === 0) break;
  }
  return { left: suspects.filter((suspect) => unseen.has(lowerCaseOf(suspect))), uses };
}

/** How often the rest of the repository must use the meant word, if the suspect's own file does not. */
function usesNeeded({ sighting, inProse }: Suspect, slip: Slip, vocabulary: Vocabulary): number {
  const { word, identifier } = sighting;
  if (slip.kind === 'replaced' || word.length <= SHORT) return MANY_USES;
  // Hardly any coinage is one slip inside a long and common word.
  const isLong = word.length >= (inProse ? LONG.prose : LONG.code);
  const mayBeName = /^[A-Z]/.test(word) && word === identifier;
  const isPlain = isLong && slip.place === 'inside' && !mayBeName;
  return isPlain && vocabulary.isCommon(slip.meant) ? 0 : SOME_USES;
}

/** What the writer most likely meant, if the repository bears it out. */
function meantBy(suspect: Suspect, elsewhere: Counts, vocabulary: Vocabulary): string | undefined {
  const word = lowerCaseOf(suspect);
  const here = (other: string): number => suspect.own.get(other) ?? 0;
  const there = (other: string): number => elsewhere.get(other) ?? 0;
  const isUsed = (other: string, least: number): boolean =>
    here(other) > 0 || there(other) >= least;
  if (halvesOf(word).some((halves) => halves.every((half) => isUsed(half, MANY_USES))))
    return undefined;
  const isBorneOut = (slip: Slip): boolean =>
    isUsed(slip.meant, usesNeeded(suspect, slip, vocabulary));
  return suspect.slips
    .filter(isBorneOut)
    .map(({ meant }) => meant)
    .sort((a, b) => here(b) - here(a) || there(b) - there(a))[0];
}

/** The suspects that are new to the repository, and one slip from a word that it uses or a common one. */
export async function confirm(
  change: Change,
  suspects: readonly Suspect[],
  vocabulary: Vocabulary,
): Promise<Found[]> {
  if (suspects.length === 0) return [];
  const { left, uses } = await askBase(change, suspects);
  return left.flatMap((suspect): Found[] => {
    const meant = meantBy(suspect, uses, vocabulary);
    if (!meant) return [];
    return [[{ ...correctedTo(suspect.sighting, [meant]), isGuess: true }, suspect.place]];
  });
}
