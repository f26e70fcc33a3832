import { isDeepStrictEqual } from 'node:util';
import { STANDARD_TYPES } from '../../conventions/types.js';
import { dig, isRecord, stringsOf } from '../../support/formats.js';
import { type Imported, importedAs, NO_EQUIVALENT, type Translation } from './imported.js';

interface Rule {
  readonly level: 'off' | 'warning' | 'error';
  readonly always: boolean;
  readonly value: unknown;
}

type RuleTable = Readonly<Record<string, unknown>>;

/** The rules of config-conventional that can be switched off. The commitlint preset is these. */
const CONVENTIONAL: RuleTable = {
  'type-enum': [2, 'always', STANDARD_TYPES],
  'header-max-length': [2, 'always', 100],
  'subject-case': [2, 'never', ['sentence-case', 'start-case', 'pascal-case', 'upper-case']],
  'subject-full-stop': [2, 'never', '.'],
};
const ANGULAR: RuleTable = {
  ...CONVENTIONAL,
  'type-enum': [2, 'always', STANDARD_TYPES.filter((type) => type !== 'chore')],
  'header-max-length': [2, 'always', 72],
  'scope-case': [2, 'always', 'lower-case'],
  'subject-exclamation-mark': [2, 'never'],
};
const NO_RULES: RuleTable = Object.fromEntries(
  Object.keys(CONVENTIONAL).map((name) => [name, [0]]),
);

const SHARED: ReadonlyMap<string, RuleTable> = new Map([
  ['@commitlint/config-conventional', CONVENTIONAL],
  ['@commitlint/config-angular', ANGULAR],
]);
const OWN_RULES = { 'subject-case': 'title/strict-case', 'subject-full-stop': 'title/full-stop' };
/** Keys that change no verdict. */
const COSMETIC = ['$schema', 'formatter', 'helpUrl', 'prompt'];

/** The level of one of our rules, where it is not the default. */
function levelOf(id: string, { level }: Rule): Exclude<Translation, string> {
  return level === 'error' ? {} : { [`rules.${id}`]: level };
}

function typeEnum(rule: Rule): Translation {
  if (rule.level === 'off') return { 'title.types': ['/\\w+/'] };
  if (!rule.always) return NO_EQUIVALENT;
  return { 'title.types': stringsOf(rule.value), ...levelOf('title/type', rule) };
}

function scopeEnum(rule: Rule): Translation {
  const scopes = stringsOf(dig(rule.value, 'scopes') ?? rule.value);
  if (scopes.length === 0) return {};
  return { [rule.always ? 'title.scopes' : 'title.refused-scopes']: scopes };
}

function maxLength(rule: Rule): Translation {
  if (rule.level === 'off' || rule.value === Number.POSITIVE_INFINITY) {
    return { 'rules.title/length': 'off' };
  }
  return { 'title.max-length': rule.value, ...levelOf('title/length', rule) };
}

function translateRule(name: string, rule: Rule): Translation {
  if (name === 'type-enum') return typeEnum(rule);
  if (name === 'header-max-length') return maxLength(rule);
  if (name === 'subject-case') {
    const isUsual = !rule.always && stringsOf(rule.value).includes('sentence-case');
    return isUsual || rule.level === 'off'
      ? levelOf('title/strict-case', rule)
      : 'The case of subjects is now unchecked; title.subject-pattern can demand one.';
  }
  if (name === 'subject-full-stop' && (!rule.always || rule.level === 'off')) {
    return levelOf('title/full-stop', rule);
  }
  return translateOptional(name, rule);
}

/** Rules that the preset lacks, or has in any case. */
function translateOptional(name: string, rule: Rule): Translation {
  const isDemanded = name === 'type-empty' || name === 'subject-empty';
  if (rule.level === 'off') return isDemanded ? 'A type and a subject are always required.' : {};
  if (name === 'scope-enum') return scopeEnum(rule);
  if (name === 'scope-empty') {
    return rule.always ? { 'title.refused-scopes': ['/.+/'] } : { 'title.require-scope': true };
  }
  // The list of types already fixes their case.
  if ((isDemanded && !rule.always) || name === 'header-trim' || name === 'type-case') return {};
  if (name === 'references-empty')
    return 'title.ticket-pattern can demand a reference in the title.';
  return /^(?:body|footer|trailer|signed)-/.test(name)
    ? "Only a commit's subject is checked."
    : NO_EQUIVALENT;
}

function ruleOf(entry: unknown): Rule | undefined {
  const [severity, when, value]: unknown[] = Array.isArray(entry) ? entry : [];
  const level = (['off', 'warning', 'error'] as const).find((_, index) => index === severity);
  return level && { level, always: when !== 'never', value };
}

function importRules(path: string, table: RuleTable): Imported[] {
  const changed = Object.entries(table).filter(
    ([name, entry]) => !isDeepStrictEqual(entry, CONVENTIONAL[name]),
  );
  const imported = changed.flatMap(([setting, entry]) => {
    const rule = ruleOf(entry);
    const translation = rule ? translateRule(setting, rule) : 'It is not [level, when, value].';
    // Left on, the preset's own rule would contradict the one that was lost.
    const rival = typeof translation === 'string' && dig(OWN_RULES, setting);
    const switchedOff = rival
      ? importedAs({ path, setting: `in place of ${setting}` }, { [`rules.${rival}`]: 'off' })
      : [];
    return [...importedAs({ path, setting }, translation), ...switchedOff];
  });
  // Both scope rules are one here, so it is a warning only if neither is an error.
  const levels = ['scope-enum', 'scope-empty'].map((name) => ruleOf(table[name])?.level);
  const setting = levels[0] === 'warning' ? 'scope-enum' : 'scope-empty';
  return levels.includes('warning') && !levels.includes('error')
    ? [...imported, ...importedAs({ path, setting }, { 'rules.title/scope': 'warning' })]
    : imported;
}

export function translateCommitlint(path: string, config: RuleTable): Imported[] {
  const { extends: parents, rules, ...others } = config;
  const names = stringsOf(parents);
  // What another package holds is unknown, and is most often config-conventional with additions.
  const inherited = names.map((name) => SHARED.get(name) ?? {});
  const table = Object.assign(
    {},
    names.length > 0 ? {} : NO_RULES,
    ...inherited,
    isRecord(rules) ? rules : {},
  );
  return [
    ...importedAs({ path, setting: 'commitlint' }, { 'title.preset': 'commitlint' }),
    ...importRules(path, table),
    ...names
      .filter((name) => !SHARED.has(name))
      .map((name) => ({ path, setting: `extends ${name}`, reason: 'init loads no other config.' })),
    ...Object.entries(others)
      .filter(([key, value]) => !COSMETIC.includes(key) && value !== true)
      .map(([setting]) => ({ path, setting, reason: NO_EQUIVALENT })),
  ];
}
