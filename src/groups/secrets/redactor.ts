import type { Violation } from '../../core/finding.js';
import type { Finder, Found, Redactor } from '../../core/redactor.js';
import { memoize } from '../../support/once.js';
import { KnownValues } from './known-values.js';
import type { Match, Span } from './scan/match.js';
import { isWordy } from './scan/randomness.js';
import { scanText } from './scan/scan.js';

const MASK = '[redacted]';
const WITHHELD = '[withheld]';

/** The scan and the redactor look at each text in turn, and the second look is free. */
export const findBuiltIn = memoize((text: string) => scanText(text), 1);

/** A weak password such as `inventory` is hidden where a rule finds it. Elsewhere it is a word. */
function isMereWord({ value, confidence }: Found & Partial<Match>): boolean {
  return confidence === 'possible' && /^[A-Za-z_.-]+$/.test(value) && isWordy(value);
}

/** The lines of a text stay, since a diff or a list may be made of them. */
function* byLine(text: string, { start, end }: Span): Generator<Span> {
  for (const { 0: line, index } of text.slice(start, end).matchAll(/\S(?:.*\S)?/g)) {
    yield { start: start + index, end: start + index + line.length };
  }
}

function mask(text: string, spans: Span[]): string {
  let masked = '';
  let covered = -1;
  for (const { start, end } of spans.sort((a, b) => a.start - b.start)) {
    if (start > covered) masked += text.slice(Math.max(0, covered), start) + MASK;
    covered = Math.max(covered, end);
  }
  return masked + text.slice(Math.max(0, covered));
}

/** It starts with the built-in rules. Only an entry point makes one. */
export function createRedactor(): Redactor {
  const known = new KnownValues();
  const finders = new Set<Finder>([findBuiltIn]);
  let fault: Violation | undefined;

  function study(text: string, path?: string): Found[] {
    const found = [...finders]
      .flatMap((find) => find(text, path))
      // A rule that takes whatever follows a name would take an earlier mask too.
      .filter(({ value }) => !MASK.includes(value));
    for (const { value, start, end } of found.filter((one) => !isMereWord(one))) {
      known.add(value);
      if (end - start !== value.length) known.add(text.slice(start, end));
    }
    return found;
  }

  function screen(text: string): string {
    const found = study(text);
    const repeated = [...known.spansIn(text)].flatMap((span) => [...byLine(text, span)]);
    return mask(text, [...found, ...repeated]);
  }

  return {
    remember: (value) => known.add(value),
    addRules: (finder) => finders.add(finder),
    study,
    withhold(cause) {
      fault ??= cause;
    },
    fault: () => fault,
    redact: (text) => (fault && text !== '' ? WITHHELD : screen(text)),
    screen,
  };
}
