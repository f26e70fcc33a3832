import type { Finder } from '../../../core/redactor.js';
import { memoize } from '../../../support/once.js';
import type { ForbiddenFile } from '../files.js';
import { lineAfter, lineBefore, type Match, mergeSpans } from '../scan/match.js';
import type { Allowlist, GitleaksConfig } from './config.js';
import { type CustomMatch, findCustom } from './custom-rules.js';
import { GENERIC_RULE, gitleaksIdsOf, isDefaultRule, isDisabled } from './rule-ids.js';

/** Stands in for the name and operator that gitleaks' generic rule counts as part of its match. */
const MATCH_LEAD = 60;

interface Where {
  readonly path?: string;
  readonly commit?: string;
}

/** The texts that `regexTarget` chooses from. */
interface Targets {
  readonly secret: string;
  readonly match: string;
  readonly line: string;
}

/** One version of a gitleaks config, at work. */
export interface RuleSet {
  skips(path: string, commit: string): boolean;
  excuses(text: string, where: Where, match: Match): boolean;
  /** What its own rules match and it does not excuse, in text order. */
  scan(text: string, where: Where): Match[];
  /** The same for the redactor: a value that only its place excuses is still hidden elsewhere. */
  readonly finder: Finder;
  forbids(path: string): ForbiddenFile | undefined;
}

/** Whether the list excuses a secret; without `targets`, whether it excuses the whole place. */
function allows(list: Allowlist, { path, commit }: Where, targets?: Targets): boolean {
  const target = targets?.[list.regexTarget as keyof Targets] ?? targets?.secret;
  const secret = targets?.secret.toLowerCase();
  const tests = [
    list.commits.map((sha) => sha === commit),
    list.paths.map((pattern) => path !== undefined && pattern.test(path)),
    list.regexes.map((pattern) => target !== undefined && pattern.test(target)),
    list.stopwords.map((word) => secret?.includes(word) === true),
  ]
    .filter((results) => results.length > 0)
    .map((results) => results.includes(true));
  return tests.includes(true) && !(list.all && tests.includes(false));
}

function targetsOf(text: string, match: Match | CustomMatch): Targets {
  const written = text.slice(match.start, match.end);
  // gitleaks' generic rule, which also stands in for a vendor that it lacks, matches the name too.
  const isGeneric = gitleaksIdsOf(match).includes(GENERIC_RULE);
  const lead =
    isGeneric && match.kind !== 'custom'
      ? lineBefore(text, match.start, MATCH_LEAD).trimStart()
      : '';
  return {
    secret: match.value,
    match: 'whole' in match ? match.whole : lead + written,
    line: lineBefore(text, match.start) + written + lineAfter(text, match.end),
  };
}

/** `files` are the config and those that it extends, which spell out what its rules match. */
export function ruleSetOf(config: GitleaksConfig, files: readonly string[]): RuleSet {
  const { rules, allowlists, disabled } = config;
  const listsFor = (ids: readonly string[]): GitleaksConfig['allowlists'] =>
    allowlists.filter(
      (list) => list.rules.length === 0 || list.rules.some((id) => ids.includes(id)),
    );
  const excuses: RuleSet['excuses'] = (text, where, match) =>
    (match.kind !== 'custom' && isDisabled(match, disabled)) ||
    listsFor(gitleaksIdsOf(match)).some((list) => allows(list, where, targetsOf(text, match)));
  // The scan and the redactor look at each text in turn.
  const findIn = memoize(
    (path: string | undefined) => memoize((text: string) => findCustom(rules, text, path), 1),
    1,
  );
  const unexcused = (text: string, path: string | undefined, where: Where): CustomMatch[][] =>
    (path !== undefined && files.includes(path) ? [] : findIn(path)(text)).map((matches) =>
      matches.filter((match) => !excuses(text, where, match)),
    );

  return {
    skips: (path, commit) => listsFor([]).some((list) => allows(list, { path, commit })),
    excuses,
    scan: (text, where) =>
      mergeSpans(...unexcused(text, where.path, where)).map(({ whole, ...match }) => match),
    finder: (text, path) => unexcused(text, path, {}).flat(),
    forbids(path) {
      const id = rules.find(
        (rule) =>
          !rule.regex &&
          !isDefaultRule(rule.id) &&
          rule.path?.test(path) &&
          !listsFor([rule.id]).some((list) => allows(list, { path })),
      )?.id;
      return id
        ? { id, name: `File that the gitleaks rule ${id} forbids`, grade: () => 'certain' }
        : undefined;
    },
  };
}
