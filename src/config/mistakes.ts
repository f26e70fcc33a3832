import type { core } from 'zod/mini';
import type { RuleId } from '../core/rule.js';
import { RULES } from '../gate/groups.js';
import { isRecord } from '../support/formats.js';
import { nearest } from '../support/nearest.js';
import { clip, listOf } from '../support/words.js';

/** One thing wrong with a config, in the user's terms. */
export interface Mistake {
  readonly path: readonly PropertyKey[];
  /** Follows the key's name in a sentence. */
  readonly complaint: string;
}

const KINDS: Readonly<Record<string, string>> = {
  object: 'a map of keys to values',
  record: 'a map of keys to values',
  array: 'a list',
  string: 'text',
  boolean: 'true or false',
  number: 'a number',
  int: 'a whole number',
};

function show(value: unknown): string {
  if (Array.isArray(value)) return 'a list';
  return isRecord(value) ? 'a map' : clip(JSON.stringify(value) ?? 'missing', 60);
}

/** `requireScope` and `require_scope` are both nearest to `require-scope`. */
function closest(word: string, names: readonly string[]): string | undefined {
  const plain = clip(word, 80).replace(/(?<=[a-z])(?=[A-Z])|_/g, '-');
  return names.find((name) => name.endsWith(`/${plain}`)) ?? nearest(plain, names);
}

/**
 * Words for one of zod's issues. It runs inside the parse, the only time an issue knows its
 * schema; an unknown key's message carries the valid names to `mistakesOf`.
 */
export function wordIssue(issue: core.$ZodRawIssue): string | undefined {
  switch (issue.code) {
    case 'unrecognized_keys':
      return Object.keys((issue.inst as core.$ZodObject)._zod.def.shape).join('\n');
    case 'invalid_type':
      return `must be ${KINDS[issue.expected] ?? issue.expected}, not ${show(issue.input)}.`;
    case 'invalid_value': {
      const names = issue.values.map(String);
      const guess = closest(issue.input === false ? 'off' : String(issue.input), names);
      return `cannot be ${show(issue.input)}. Did you mean "${guess}"? It takes ${listOf(names, 12, 'or')}.`;
    }
    case 'too_small':
      return issue.origin === 'number'
        ? `must be at least ${issue.minimum}.`
        : 'must not be empty.';
    case 'too_big':
      return `must be at most ${issue.maximum}${issue.origin === 'string' ? ' characters' : ''}.`;
    default:
      return `is not valid: ${show(issue.input)}.`;
  }
}

function isWrongKind(issues: readonly core.$ZodIssue[]): boolean {
  return issues.every((issue) =>
    issue.code === 'invalid_union'
      ? issue.path.length === 0 && issue.errors.every(isWrongKind)
      : issue.code === 'invalid_type' && issue.path.length === 0,
  );
}

export function mistakesOf(
  issues: readonly core.$ZodIssue[],
  under: readonly PropertyKey[] = [],
): Mistake[] {
  return issues.flatMap((issue): Mistake[] => {
    const path = [...under, ...issue.path];
    if (issue.code === 'unrecognized_keys') {
      return issue.keys.map((key) => ({
        path: [...path, key],
        complaint: RULES[key as RuleId]?.fixed
          ? 'has no level to set: a run that could not finish never passes.'
          : `is not a known key. Did you mean "${closest(key, issue.message.split('\n'))}"?`,
      }));
    }
    if (issue.code === 'invalid_key') return mistakesOf(issue.issues, path);
    if (issue.code === 'invalid_union') {
      // The alternative of the same kind as the value is the one that the user meant.
      const meant = issue.errors.find((branch) => !isWrongKind(branch)) ?? issue.errors.at(-1);
      if (meant) return mistakesOf(meant, path);
    }
    // `wordIssue` has worded all but a refinement's own message.
    const complaint =
      issue.code !== 'custom'
        ? issue.message
        : `is not valid: ${issue.message.replace(/\.$/, '')}.`;
    return [{ path, complaint }];
  });
}
