// A commit's own words, made to stand in a description.

import { asCommand } from '../../../conventions/english.js';
import { textsWithin } from '../../../support/bounded.js';
import { anyOf, phraseList, wordList } from '../../../support/word-list.js';
import { capitalise } from '../../../support/words.js';
import { shorten } from '../body/shorten.js';
import type { ParsedCommit } from '../facts/commits/log.js';
import type { Passage } from '../facts/commits/message.js';
import { paragraphs, quote, writePassages } from './quote.js';

const USUAL_PROSE = 3000;
const LONGEST_PROSE = 6000;
/** A subject that opens with one of these already reads as a remedy. */
const REMEDY_STEMS =
  phraseList(`accept, add, allow, apply, avoid, bump, close the, closing the, correct,
  disabl, do not, don't, enabl, ensur, exclud, fix, guard, handl, hono, ignor, improv, includ, keep,
  mak, prefer, preserv, prevent, rais, reject, remov, renam, replac, report, resolv, respect,
  restor, restrict, return, show, skip, stop, support, throw, treat, updat, validat`);
/** These count only whole, since they also start `user`, `dropdown` and `password`. */
const REMEDY_WORDS = wordList('drop hide hiding move moving pass set trim use using');
const REMEDY = String.raw`^${anyOf(REMEDY_STEMS)}|^${anyOf(REMEDY_WORDS)}\b|\bfix|[^ -~]`;
/** Without its type, "docs: add coupons" would add coupons and "fix: open redirects" open them. */
const LABELS = new Map([
  ['fix', { label: 'Fix', unless: new RegExp(REMEDY, 'i') }],
  ['docs', { label: 'Docs', unless: /doc|readme|guide|comment/i }],
  ['test', { label: 'Tests', unless: /test|spec|cover/i }],
  ['ci', { label: 'CI', unless: /\bci\b|workflow/i }],
]);

/** An identifier keeps its case. */
export function sentenceCase(text: string): string {
  return /^[a-z]+(?:[ ,]|$)/.test(text) ? capitalise(text) : text;
}

/** As many whole passages as a reader will have patience for. */
export function prose(passages: readonly Passage[]): string {
  const written = passages.map((passage) => sentenceCase(writePassages([passage])));
  const fitting = textsWithin(USUAL_PROSE, written);
  const kept = fitting.length > 0 ? fitting : written.slice(0, 1);
  const more = kept.length < written.length ? '_The commit message has more._' : undefined;
  return paragraphs(shorten(paragraphs(...kept), LONGEST_PROSE), more);
}

export function commitLine(commit: Pick<ParsedCommit, 'type' | 'subject'>): string {
  const [kind, subject] = [LABELS.get(commit.type ?? ''), asCommand(commit.subject)];
  return quote(
    kind && !kind.unless.test(subject) ? `${kind.label}: ${subject}` : sentenceCase(subject),
  );
}

export function sentenceOf(commit: Pick<ParsedCommit, 'type' | 'subject'>): string {
  return commitLine(commit).replace(/(?<![.。!?])$/, '.');
}
