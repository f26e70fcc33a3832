import type { Levels } from '../../gate/grade.js';
import { capitalise, uncapitalise } from '../naming/english.js';
import { blocks, type Fault } from '../naming/fault.js';
import { compose, conform } from './compose.js';
import { draftOf } from './draft.js';
import { inspectTitle } from './inspect.js';
import type { Draft, Style } from './style.js';
import { COMFORTABLE_LENGTH } from './subject.js';

export interface Suggestion {
  readonly title: string;
  /** The warnings that it still draws. */
  readonly faults: readonly Fault[];
}

/** Titles to try, the most faithful first. A subject pattern may want the other case. */
function* candidates(draft: Draft, style: Style): Generator<string> {
  const { subject } = draft;
  const longest = style.settings['max-length'];
  for (const variant of new Set([subject, uncapitalise(subject), capitalise(subject)])) {
    for (const length of [longest, Math.min(longest, COMFORTABLE_LENGTH)]) {
      yield compose({ ...draft, subject: variant }, style, length);
    }
  }
}

/** The first way of writing the draft that passes. */
export function passingTitle(draft: Draft, style: Style, levels: Levels): Suggestion | undefined {
  for (const title of candidates(draft, style)) {
    const faults = inspectTitle(title, style);
    if (!blocks(faults, levels)) return { title, faults };
  }
  return undefined;
}

/** A title that passes, or none when only the author can know, as with a missing ticket. */
export function suggestTitle(title: string, style: Style, levels: Levels): Suggestion | undefined {
  const draft = conform(draftOf(title, style), style);
  const lacksScope = style.settings['require-scope'] && draft.scopes.length === 0;
  const filled = { ...draft, scopes: lacksScope ? [style.scopes.example()] : draft.scopes };
  const blank = conform({ ...filled, subject: 'describe the change' }, style);
  const isUnusable = (): boolean =>
    compose(filled, style, style.settings['max-length']).endsWith(' ');
  return passingTitle(draft.subject === '' || isUnusable() ? blank : filled, style, levels);
}
