import type { Violation } from '../../core/finding.js';
import { type Grading, isOn } from '../../core/grade.js';
import { capitalise, uncapitalise } from '../../support/words.js';
import { type Fault, hasError, toViolation } from '../fault.js';
import { isSafeToRecase, recase } from './casing.js';
import { compose, conform } from './compose.js';
import { draftOf, draftOfHeader, oneLine, UNFINISHED, withoutFullStop } from './draft.js';
import { intendedType, readHeader } from './header.js';
import { inspectTitle } from './inspect.js';
import type { TitleConfig } from './settings.js';
import { type Draft, render, type Style, styleOf } from './style.js';
import { COMFORTABLE_LENGTH } from './subject.js';

interface Suggestion {
  readonly title: string;
  /** The warnings that it still draws. */
  readonly faults: readonly Fault[];
}

/** Titles to try, the most faithful first. */
function* candidates(draft: Draft, style: Style): Generator<string> {
  const longest = style.settings['max-length'];
  const subjects = new Set([
    draft.subject,
    // A subject pattern may want the other case.
    ...(style.settings['subject-pattern']
      ? [uncapitalise(draft.subject), capitalise(draft.subject)]
      : []),
    // commitlint would take all before this for the scope.
    draft.subject.replace(/\)!?:(?= )/g, ') -'),
  ]);
  for (const subject of subjects) {
    for (const scopes of [draft.scopes, draft.scopes.slice(0, 1), []]) {
      for (const length of [longest, Math.min(longest, COMFORTABLE_LENGTH)]) {
        yield compose({ ...draft, scopes, subject }, style, length);
      }
    }
  }
}

/** The first way of writing the draft that passes. */
export function passingTitle(draft: Draft, style: Style, grading: Grading): Suggestion | undefined {
  for (const title of candidates(draft, style)) {
    const faults = inspectTitle(title, style);
    if (!hasError(faults, grading)) return { title, faults };
  }
  return undefined;
}

/** A title that passes, or none when only the author can know, as with a missing ticket. */
export function suggestTitle(
  title: string,
  style: Style,
  grading: Grading,
): Suggestion | undefined {
  const draft = conform(draftOf(title, style), style);
  const example = style.settings['require-scope'] ? [style.scopes.example()] : [];
  const scopes = draft.scopes.length > 0 ? draft.scopes : example;
  const own = passingTitle({ ...draft, scopes }, style, grading);
  if (own || style.settings['subject-pattern']) return own;
  // Nothing of the text can be kept, so all that is left to show is the shape.
  const subject = recase('describe the change', style);
  return passingTitle({ ...draft, scopes: example, subject }, style, grading);
}

export function checkTitle(title: string, config: TitleConfig & Grading): Violation[] {
  const style = styleOf(config.title);
  const faults = inspectTitle(title, style).filter(({ rule }) => isOn(rule, config));
  if (faults.length === 0) return [];
  const suggestion = suggestTitle(title, style, config);
  return faults.map((fault) => {
    const mends = !suggestion?.faults.some(({ rule }) => rule === fault.rule);
    return toViolation(title, fault, mends ? suggestion?.title : undefined);
  });
}

const MECHANICAL = /^title\/(?:format|type|scope|full-stop|case|strict-case)$/;

/**
 * Mends what needs no judgement: punctuation and spacing, the case or name of a type, an empty
 * scope, a full stop, the case of an opening verb. It never picks a type or changes a word.
 */
export function repairTitle(title: string, config: TitleConfig & Grading): string {
  const style = styleOf(config.title);
  const broken = new Set(
    inspectTitle(title, style)
      .map((fault) => fault.rule)
      .filter((rule) => MECHANICAL.test(rule) && isOn(rule, config)),
  );
  const mendSubject = (text: string): string => {
    const subject = broken.has('title/full-stop') ? withoutFullStop(text) : text;
    const miscased = broken.has('title/case') || broken.has('title/strict-case');
    return miscased && isSafeToRecase(subject) ? recase(subject, style) : subject;
  };
  if (broken.size === 0) return title;
  if (style.notation === 'none') return mendSubject(oneLine(title)) || title;

  const header = readHeader(title, style);
  const draft = draftOfHeader(header, style);
  const type =
    draft.type && broken.has('title/type') ? intendedType(draft.type, style) : draft.type;
  const subject = mendSubject(draft.subject);
  if (!type || !subject || header.lead.some(({ text }) => UNFINISHED.test(text))) return title;
  return render({ ...draft, type, subject }, style.notation);
}
