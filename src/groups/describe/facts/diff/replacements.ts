import type { Hunk } from '../../../../change/hunks.js';
import { codeWords, isComment, likeness } from '../../../../support/code-words.js';
import { groupBy } from '../../../../support/group-by.js';
import { isWhole, type LineEdit, lineEdit, type Swap, setsSameName } from './line-edit.js';

/** One line that became another, or that came or went alone. The missing side is `''`. */
export interface Site extends Swap {
  readonly path: string;
}

/** One edit, with every place where it is made. */
export interface Replacement extends Swap {
  readonly name?: string;
  readonly sites: readonly Site[];
}

export interface Replacements {
  /** The most repeated first. */
  readonly found: readonly Replacement[];
  /** Every line that differs in more than layout, whether or not one of `found` tells it. */
  readonly sites: readonly Site[];
}

const ALIKE = 0.5;
const MOST_TO_PAIR = 12;
const LONGEST_LINE = 400;
const LONGEST_CORE = 50;
/** These follow from the edits around them. */
const IMPORT = /^(?:import\b|from \S+ import |use [\w:\\]+.*;$|using [\w.]+;$|#include\b|package )/;
/** Read alone, `v3` or `true` could be anything. */
const SPEAKS_FOR_ITSELF = /^(?!(?:true|false|null|none|nil)$).*(?:\p{L}{3}|\d\.\d)/iu;

/** Quotes, commas and spaces are a formatter's business. */
function essenceOf(line: string): string {
  return line.replace(/[\s,;]+/g, '').replaceAll("'", '"');
}

function linesOf(lines: readonly string[], isProse: boolean): string[] {
  return lines
    .map((line) => line.trim())
    .filter((line) => /[\p{L}\p{N}]/u.test(line))
    .filter((line) => isProse || !(isComment(line) || IMPORT.test(line)));
}

function sitesIn({ path, ...hunk }: Hunk, isProse: boolean): Site[] {
  const [removed, added] = [linesOf(hunk.removed, isProse), linesOf(hunk.added, isProse)];
  if (essenceOf(removed.join('')) === essenceOf(added.join(''))) return [];
  const wordsIn = (line = ''): string[] => codeWords(line.slice(0, LONGEST_LINE));
  const isLineForLine = removed.length === added.length;
  const unpaired = new Set(added.keys());
  const [oldWords, words] = [removed, added].map(
    (lines) => new Set(lines.flatMap((line) => wordsIn(line))),
  );
  /** What seems to come or go has only moved to another line. */
  const isRewrapped = (before: string, after = ''): boolean => {
    const hasMoved = (from: string, to: string, all?: ReadonlySet<string>): boolean =>
      wordsIn(from).some((word) => !wordsIn(to).includes(word) && all?.has(word));
    const mayWrap = isProse || !isLineForLine;
    return mayWrap && (hasMoved(before, after, words) || hasMoved(after, before, oldWords));
  };
  const partnerOf = (line: string, index: number): number | undefined => {
    if (isLineForLine && setsSameName({ before: line, after: added[index] ?? '' })) return index;
    if (!isLineForLine && removed.length + added.length > MOST_TO_PAIR) return undefined;
    return (isLineForLine ? [index] : [...unpaired]).find(
      (other) =>
        likeness(wordsIn(line), wordsIn(added[other])) >= ALIKE && !isRewrapped(line, added[other]),
    );
  };
  const sites = removed.map((before, index) => {
    const partner = partnerOf(before, index) ?? -1;
    unpaired.delete(partner);
    return { path, before, after: added[partner] ?? '' };
  });
  const arrivals = [...unpaired].map((index) => ({ path, before: '', after: added[index] ?? '' }));
  return [...sites, ...arrivals].filter(
    ({ before, after }) => essenceOf(before) !== essenceOf(after),
  );
}

type Edited = LineEdit & { readonly site: Site };

function keyOf(swap: Swap | undefined): string {
  return JSON.stringify([swap?.before, swap?.after]);
}

/** Lines with one core are told by what they share: all of what is shown, or else just that core. */
function toldOnce(alike: readonly Edited[]): Replacement[] {
  const forms = [...groupBy(alike, ({ name, shown }) => `${name} ${keyOf(shown)}`).values()];
  const { before = '', after = '' } = alike[0]?.core ?? {};
  const sides = [before, after];
  const isTelling =
    sides.every((text) => text.length <= LONGEST_CORE && isWhole(text)) &&
    sides.some((text) => SPEAKS_FOR_ITSELF.test(text));
  if (forms.length > 1 && isTelling) {
    return [{ before, after, sites: alike.map(({ site }) => site) }];
  }
  return forms.flatMap((same) => {
    const { shown, name } = same[0] ?? {};
    return shown ? [{ ...shown, name, sites: same.map(({ site }) => site) }] : [];
  });
}

/** A whole line that comes or goes says something only when it does so in several files. */
function repeatedLines(sites: readonly Site[]): Replacement[] {
  const groups = groupBy(sites, keyOf);
  return [...groups.values()].flatMap((same) => {
    const { before = '', after = '' } = same[0] ?? {};
    const hasMoved = groups.has(keyOf({ before: after, after: before }));
    if (hasMoved) return [];
    const line = before + after;
    const isTelling = line.length <= LONGEST_CORE && SPEAKS_FOR_ITSELF.test(line);
    return isTelling && isWhole(line) && new Set(same.map(({ path }) => path)).size > 1
      ? [{ before, after, sites: same }]
      : [];
  });
}

export function replacementsIn(
  hunks: readonly Hunk[],
  isProse: (path: string) => boolean,
): Replacements {
  const sites = hunks.flatMap((hunk) => sitesIn(hunk, isProse(hunk.path)));
  const isPair = ({ before, after }: Site): boolean => before !== '' && after !== '';
  const edited = sites
    .filter((site) => isPair(site) && site.before.length + site.after.length <= LONGEST_LINE * 2)
    .map((site) => ({ ...lineEdit(site), site }));
  const found = [
    ...[...groupBy(edited, ({ core }) => keyOf(core)).values()].flatMap(toldOnce),
    ...repeatedLines(sites.filter((site) => !isPair(site))),
  ];
  return { found: found.sort((a, b) => b.sites.length - a.sites.length), sites };
}
