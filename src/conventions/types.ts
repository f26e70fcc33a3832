import { editDistance } from '../support/nearest.js';
import { exactNames } from './name-lists.js';

export const STANDARD_TYPES = [
  'feat',
  'fix',
  'docs',
  'style',
  'refactor',
  'perf',
  'test',
  'build',
  'ci',
  'chore',
  'revert',
] as const;

export type StandardType = (typeof STANDARD_TYPES)[number];

/** Other names that people give to each type. */
const ALIASES: Readonly<Partial<Record<StandardType, readonly string[]>>> = {
  feat: ['feature', 'features', 'enhancement'],
  fix: ['bugfix', 'bug-fix', 'bug', 'fixes', 'fixed', 'hotfix'],
  docs: ['doc', 'documentation'],
  refactor: ['refactoring'],
  perf: ['performance', 'optimize', 'optimization'],
  test: ['tests', 'testing'],
  chore: ['chores', 'maint', 'maintenance'],
};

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
  return STANDARD_TYPES.find((type) => type === bare || ALIASES[type]?.includes(bare));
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

/** In order: the first that matches decides. Each is tried on a subject in lower case. */
const SIGNS: readonly (readonly [StandardType, RegExp])[] = [
  ['revert', /^(?:revert|roll ?back|undo)/],
  ['chore', /^(?:bump|upgrade|pin|release|prepare)\b|^update\b.*(?:\bto v?\d|dependenc|\bdeps\b)/],
  ['docs', /\b(?:docs?|document(?:ation)?|docstrings?|readme|changelog|typos?)\b|\.md\b/],
  ['ci', /\b(?:ci|circleci|travis|github actions?|workflows?|dependabot|codecov)\b/],
  ['test', /^(?:\S+ ){0,3}(?:tests?|specs|coverage|flaky)\b|(?<! and| with) tests$/],
  [
    'fix',
    /^(?:fix(?!ture)|resolv|correct|prevent|avoid|handl|repair|ensur|guard|stop|don'?t|do not)/,
  ],
  ['perf', /^(?:speed|optimi[sz])|\b(?:performance|faster|allocations)\b/],
  ['style', /^(?:re)?format\b|\b(?:gofmt|rustfmt|prettier)\b/],
  ['refactor', /^(?:refactor|renam|simplif|extract|mov(?:e|ing)|clean|rework|rewrit|split|inlin)/],
  ['feat', /^(?:add(?!i?[rt])|implement|introduc|support|allow|enabl|expos|provid|creat|new\b)/],
  ['fix', /\b(?:fix(?:e[sd])?|bug|crash|panic|leak|regression|broken|false positive)\b/],
  ['refactor', /\b(?:refactor|clean ?up)/],
  ['feat', /\bsupport\b/],
];

/** What kind of change a subject's words describe, if they tell. Always a guess. */
export function guessType(subject: string): StandardType | undefined {
  const words = subject.slice(0, 200).toLowerCase();
  return SIGNS.find(([, sign]) => sign.test(words))?.[0];
}
