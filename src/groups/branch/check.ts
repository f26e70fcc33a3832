import type { BranchConfig, Convention } from '../../conventions/branch/convention.js';
import { conventionOf } from '../../conventions/branch/convention.js';
import { type BranchDraft, composeBranch } from '../../conventions/branch/derive.js';
import { wordsOf } from '../../conventions/english.js';
import { hasError, toViolation } from '../../conventions/fault.js';
import { isListed } from '../../conventions/name-lists.js';
import type { TitleConfig } from '../../conventions/title/settings.js';
import { guessType, meaningOf, mistypedType, sameType, typeFor } from '../../conventions/types.js';
import type { Violation } from '../../core/finding.js';
import { type Grading, isOn } from '../../core/grade.js';
import { inspectBranch } from './inspect.js';

const RENAMING =
  'Renaming a branch closes its pull request, so open a new one from the new name, or ask a maintainer to set rules: { branch: warning }.';

function allowedType(word: string, { types }: Convention): string | undefined {
  if (isListed(word, types, 'branch.types')) return word;
  const meaning = meaningOf(word);
  return sameType(word, types) ?? (meaning ? typeFor(meaning, types) : mistypedType(word, types));
}

/** Finds the type among the prefixes, or as the first word, or else guesses it from the words. */
function findType(segments: readonly string[], convention: Convention): [string?, ...string[]] {
  const prefixes = segments.slice(0, -1).slice(0, 3);
  const index = prefixes.findIndex((segment) => allowedType(segment, convention));
  const prefix = prefixes[index];
  if (prefix !== undefined) return [allowedType(prefix, convention), ...segments.slice(index + 1)];
  const text = segments.join('/');
  const [, word = '', rest = ''] = /^([A-Za-z]+)(?:[-_ :/]+|$)(.*)/s.exec(text) ?? [];
  if (meaningOf(word) || word.toLowerCase() === 'release') {
    return [allowedType(word, convention) ?? typeFor(word, convention.types), ...rest.split('/')];
  }
  const phrase = wordsOf(text).join(' ').replace(/^\d+ /, '');
  return [typeFor(guessType(phrase) ?? 'feat', convention.types), ...segments];
}

function draftOf(name: string, convention: Convention): BranchDraft {
  const segments = name
    .replace(/^(?:refs\/heads|origin)\//, '')
    .split('/')
    .filter(Boolean);
  const { teams } = convention.settings;
  const isTeam = segments.length > 1 && isListed(segments[0] ?? '', teams, 'branch.teams');
  const team = isTeam ? segments.splice(0, 1) : [];
  const [type, ...rest] = findType(segments, convention);
  const [first = ''] = rest;
  const hasScope = convention.scoped && rest.length > 1 && convention.scopes.closest(first);
  return {
    prefix: [...team, type].join('/'),
    scope: hasScope ? first : undefined,
    description: rest.slice(hasScope ? 1 : 0).join('-'),
  };
}

/** A name that passes, or none when only the author can know, as with a missing ticket. */
function suggestBranch(name: string, convention: Convention, grading: Grading): string | undefined {
  const suggestion = composeBranch(draftOf(name, convention), convention);
  if (suggestion === name) return undefined;
  return hasError(inspectBranch(suggestion, convention), grading) ? undefined : suggestion;
}

export function checkBranch(
  name: string,
  config: BranchConfig & TitleConfig & Grading,
): Violation[] {
  const convention = conventionOf(config);
  const faults = inspectBranch(name, convention).filter(({ rule }) => isOn(rule, config));
  if (faults.length === 0) return [];
  const suggestion = suggestBranch(name, convention, config);
  return faults.map((fault) =>
    toViolation(name, { ...fault, fix: `${fault.fix} ${RENAMING}` }, suggestion),
  );
}
