import { editDistance } from '../support/nearest.js';
import { anyPrefix, anyWord, phraseList, wordSet } from '../support/word-list.js';
import { exactNames } from './name-lists.js';

/** The standard types, each with the other names that people write in its place. */
const ALIASES = {
  feat: wordSet('feature features enhancement'),
  fix: wordSet('bugfix bug-fix bug fixes fixed hotfix'),
  docs: wordSet('doc documentation'),
  style: undefined,
  refactor: wordSet('refactoring'),
  perf: wordSet('performance optimize optimization'),
  test: wordSet('tests testing'),
  build: undefined,
  ci: undefined,
  chore: wordSet('chores maint maintenance'),
  revert: undefined,
};

export type StandardType = keyof typeof ALIASES;
export const STANDARD_TYPES = Object.keys(ALIASES) as readonly StandardType[];

/** Names of components that are one letter away from a type. */
const NOT_SLIPS = ['core', 'text', 'peer', 'dock', 'fit'];

/** A type without its emoji or capitals: `🐛 Fix` gives `fix`. */
export function bareType(type: string): string {
  if (/^[A-Za-z]/.test(type)) return type.toLowerCase();
  return (type.replace(/^(?::\w+:|[^\p{L}\p{N}])+/u, '') || type).toLowerCase();
}

/** The standard type that a word stands for. */
export function meaningOf(word: string): StandardType | undefined {
  const bare = bareType(word);
  return STANDARD_TYPES.find((type) => type === bare || ALIASES[type]?.has(bare));
}

/** The allowed type that differs from the word only in case, emoji or choice of name. */
export function sameType(word: string, types: readonly string[]): string | undefined {
  const names = exactNames(types);
  const named = (bare: string): string | undefined => names.find((name) => bareType(name) === bare);
  const meaning = meaningOf(word);
  if (meaning === undefined) return named(bareType(word));
  return named(bareType(word)) ?? named(meaning) ?? names.find((n) => meaningOf(n) === meaning);
}

/** The allowed type that the word is a slip of the finger for. */
export function mistypedType(word: string, types: readonly string[]): string | undefined {
  const typed = bareType(word);
  if (typed.length < 3 || NOT_SLIPS.includes(typed)) return undefined;
  return exactNames(types).find((type) => {
    const bare = bareType(type);
    return bare.length > 2 && bare[0] === typed[0] && editDistance(typed, bare) === 1;
  });
}

/** The allowed type for a kind of change, or the most neutral one if that kind has none. */
export function typeFor(kind: string, types: readonly string[]): string | undefined {
  return sameType(kind, types) ?? sameType('chore', types) ?? exactNames(types)[0];
}

/** How much each kind of change matters to a reader of the changelog. */
const IMPORTANCE: Readonly<Partial<Record<StandardType, number>>> = {
  feat: 6,
  fix: 4.5,
  perf: 4.5,
  revert: 3,
  refactor: 3,
  build: 2,
  chore: 1.5,
};
const UNKNOWN_IMPORTANCE = 4;

export function importanceOf(type: string | undefined): number {
  const meaning = type && meaningOf(type);
  return meaning ? (IMPORTANCE[meaning] ?? 1) : UNKNOWN_IMPORTANCE;
}

const opens = (stems: string): RegExp => anyPrefix(phraseList(stems));
const has = (words: string): RegExp => anyWord(phraseList(words));

/** In order: the first that matches decides. Each is tried on a subject in lower case. */
const SIGNS: readonly (readonly [StandardType, RegExp])[] = [
  ['revert', opens('revert, rollback, roll back, undo')],
  [
    'chore',
    /^(?:bump|upgrade|pin|release|prepare|version \d+)\b|^update\b.*(?:\bto v?\d|dependenc|\bdeps\b)/,
  ],
  ['chore', /^(?:drop|remov)\w* (?:\S+ ){0,3}support\b|^deprecat/],
  ['docs', has('doc, docs, document, documentation, docstring, docstrings, readme, changelog')],
  ['docs', /\btypos?\b|\.md\b|^clarif/],
  ['ci', has('ci, circleci, travis, github action, github actions, workflow, workflows')],
  ['ci', has('dependabot, codecov')],
  ['test', /^(?:\S+ ){0,3}(?:tests?|specs|coverage|flaky)\b|(?<! and| with) tests$/],
  ['fix', /^fix(?!ture)|^don'?t|^do not|^add\w* (?:an? |the )?missing /],
  ['fix', opens('resolv, correct, prevent, avoid, handl, repair, ensur, guard, stop')],
  ['chore', has('lint, linter, linters, linting, clippy, eslint, golangci, rubocop, ruff')],
  ['perf', /^(?:speed|optimi[sz])|\b(?:performance|faster|allocations)\b/],
  ['style', /^(?:re)?format\b|\b(?:gofmt|rustfmt|prettier)\b|^(?:\S+ )?formatting$/],
  ['refactor', opens('refactor, renam, simplif, extract, clean, rework, rewrit')],
  ['refactor', opens('move, moving, split, inlin, modernis, moderniz')],
  ['feat', /^add(?!i?[rt])|^new\b/],
  [
    'feat',
    opens('implement, introduc, support, allow, enabl, expos, provid, creat, setup, set up'),
  ],
  ['fix', has('fix, fixes, fixed, bug, crash, panic, leak, regression, broken, false positive')],
  ['refactor', /\b(?:refactor|clean ?up)/],
  ['feat', has('support')],
];

/** What kind of change a subject's words describe, if they tell. Always a guess. */
export function guessType(
  subject: string,
  isPossible = (_kind: StandardType): boolean => true,
): StandardType | undefined {
  const words = subject.slice(0, 200).toLowerCase();
  return SIGNS.find(([kind, sign]) => sign.test(words) && isPossible(kind))?.[0];
}
