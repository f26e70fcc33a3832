import { countLineBreaks } from '../../../support/text.js';
import type { Match, Span } from '../scan/match.js';
import { isPlaceholder } from '../scan/randomness.js';
import type { CustomRule } from './config.js';
import { GENERIC_RULE, isDefaultRule } from './rule-ids.js';

export interface CustomMatch extends Match {
  /** All that the rule's pattern matched, which may be more than the secret. */
  readonly whole: string;
}

function shannonEntropy(text: string): number {
  const counts = new Map<string, number>();
  for (const character of text) counts.set(character, (counts.get(character) ?? 0) + 1);
  let entropy = 0;
  for (const amount of counts.values())
    entropy -= (amount / text.length) * Math.log2(amount / text.length);
  return entropy;
}

function* matchesOf(rule: CustomRule, text: string): Generator<CustomMatch> {
  const matcher = rule.regex?.matcher(text);
  const copied = isDefaultRule(rule.id);
  while (matcher?.find()) {
    // With no group named, gitleaks takes the first one that matched something.
    const groups = Array.from({ length: matcher.groupCount() }, (_, index) => index + 1);
    const group =
      groups.find((n) => (rule.secretGroup ? n === rule.secretGroup : matcher.group(n))) ?? 0;
    const value = matcher.group(group);
    if (!value || (rule.entropy > 0 && shannonEntropy(value) <= rule.entropy)) continue;
    // A config that copies gitleaks' own rules should not bring back their false alarms.
    if (copied && isPlaceholder(value)) continue;
    yield {
      kind: 'custom',
      detector: rule.id,
      name: `Match for the gitleaks rule ${rule.id}`,
      value,
      start: matcher.start(group),
      end: matcher.end(group),
      confidence: rule.id === GENERIC_RULE ? 'possible' : 'certain',
      whole: matcher.group() ?? value,
    };
  }
}

/** The line that each span starts on. They are in text order, so the text is read once. */
function linesOf(text: string, spans: readonly Span[]): number[] {
  let [line, counted] = [0, 0];
  return spans.map(({ start }) => {
    line += countLineBreaks(text, counted, start);
    counted = start;
    return line;
  });
}

/** Those of `matches` that have one of `others` within so many lines. */
function near(
  text: string,
  matches: readonly CustomMatch[],
  others: readonly Span[],
  within: number,
): CustomMatch[] {
  const [own, theirs] = [linesOf(text, matches), linesOf(text, others)];
  let next = 0;
  return matches.filter((_, index) => {
    const line = own[index] ?? 0;
    while (next < theirs.length && (theirs[next] ?? 0) < line - within) next++;
    return next < theirs.length && (theirs[next] ?? 0) <= line + within;
  });
}

/** What each of the repository's own rules matches in a text: one list for each rule. */
export function findCustom(
  rules: readonly CustomRule[],
  text: string,
  path: string | undefined,
): CustomMatch[][] {
  if (rules.length === 0) return [];
  const lowerCase = text.toLowerCase();
  const applies = ({ keywords, path: only }: CustomRule): boolean =>
    (keywords.length === 0 || keywords.some((keyword) => lowerCase.includes(keyword))) &&
    (!only || (path !== undefined && only.test(path)));
  const found = new Map(rules.filter(applies).map((rule) => [rule.id, [...matchesOf(rule, text)]]));
  return rules
    .filter(({ skipReport }) => !skipReport)
    .map(({ id, required }) =>
      required.reduce(
        (matches, other) => near(text, matches, found.get(other.id) ?? [], other.withinLines),
        found.get(id) ?? [],
      ),
    );
}
