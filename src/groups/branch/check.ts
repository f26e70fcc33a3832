import {
  type BranchConfig,
  type Convention,
  conventionOf,
} from '../../conventions/branch/convention.js';
import { type BranchDraft, composeBranch } from '../../conventions/branch/derive.js';
import { namerOf } from '../../conventions/branch/namer.js';
import { isTrunk, type NamedBranches } from '../../conventions/branch/trunks.js';
import { wordsOf } from '../../conventions/english.js';
import { hasError, toViolation } from '../../conventions/fault.js';
import { isListed } from '../../conventions/name-lists.js';
import type { TitleConfig } from '../../conventions/title/settings.js';
import { guessType, meaningOf, mistypedType, sameType, typeFor } from '../../conventions/types.js';
import type { Proposal } from '../../core/context.js';
import type { Violation } from '../../core/finding.js';
import { type Grading, isOn } from '../../core/grade.js';
import type { RuleId } from '../../core/rule.js';
import { waivingLabels } from '../../core/waivers.js';
import { listOf } from '../../support/words.js';
import { inspectBranch } from './inspect.js';

type Settings = BranchConfig & TitleConfig & NamedBranches & Grading;
type Origin = Partial<Pick<Proposal, 'author' | 'body' | 'defaultBranch' | 'fork'>>;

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

/** The ways out of a finding that the author cannot simply mend. */
function renamingAdvice(rule: RuleId, grading: Grading): string {
  const labels = waivingLabels(rule, grading).map((label) => `"${label}"`);
  const waiver =
    labels.length > 0
      ? `for the label ${listOf(labels, 3, 'or')}, which waives this`
      : 'for a label that waives this, as set up by waivers: { no-branch-check: [branch] }';
  return `Renaming a branch closes its pull request, so open a new one from the new name, or ask a maintainer ${waiver}.`;
}

/** `origin` is what is known of the pull request, if there is one. */
export function checkBranch(name: string, config: Settings, origin: Origin = {}): Violation[] {
  if (isTrunk(name, config, origin.defaultBranch)) return [];
  if (isListed(name, config.branch.ignore, 'branch.ignore')) return [];
  const convention = conventionOf(config);
  const faults = inspectBranch(name, convention).filter(({ rule }) => isOn(rule, config));
  if (faults.length === 0) return [];

  const namer = namerOf({ ...origin, branch: name });
  const isStrict = config.branch.preset === 'strict';
  if (namer && !namer.isGuess && !isStrict) return [];
  // With no pull request in sight, strict gives the verdict of the specification.
  const excused = isStrict && origin.author === undefined ? undefined : namer;
  const suggestion = suggestBranch(name, convention, config);
  return faults.map((fault) => {
    const advice = excused?.excuse ?? renamingAdvice(fault.rule, config);
    // A fork's branch is its owner's business.
    const cap = (excused || origin.fork) && ({ atMost: 'warning' } as const);
    return toViolation(name, { ...fault, ...cap, fix: `${fault.fix} ${advice}` }, suggestion);
  });
}
