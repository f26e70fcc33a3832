import { isRevert } from '../commits/message.js';
import { isPlainVerb, verbOf } from '../english.js';
import type { Part } from '../fault.js';
import { meaningOf, mistypedType } from '../types.js';
import type { Header } from './header.js';
import { intendedType, leadingTicket, readHeader, withoutStrayBrackets } from './header.js';
import type { Draft, Style } from './style.js';

/** Marks of unfinished work. They are the author's to remove. */
export const UNFINISHED = /^\W{0,3}(?:wip|draft)\W{0,3}$/i;

export function oneLine(text: string): string {
  return text.replace(/[\s\p{Cc}]+/gu, ' ').trim();
}

export function withoutFullStop(subject: string): string {
  let end = subject.length;
  while (end > 0 && '.。 '.includes(subject.charAt(end - 1))) end--;
  return subject.endsWith('...') ? subject : subject.slice(0, end);
}

/** A ticket or tag from before the type moves to the end. Emoji are dropped. */
function withNotes(subject: string, lead: readonly Part[]): string {
  const notes = lead
    .filter(({ text }) => !text.startsWith(':') && !UNFINISHED.test(text))
    .map(({ text }) => text.replace(/^\[|\]:?$|:$| -$/g, '').trim())
    .filter((note) => /[\p{L}\p{N}]/u.test(note));
  return notes.length > 0 && subject
    ? `${withoutFullStop(subject)} (${notes.join(', ')})`
    : subject;
}

/** The parts as written, tidied but with no guess made. */
export function draftOfHeader(header: Header, style: Style): Draft {
  const lead = leadingTicket(header, style)?.text;
  const scopes = header.scopes.map(({ text }) =>
    oneLine(withoutStrayBrackets(text))
      .split(',')
      .filter((name) => name.trim())
      .join(','),
  );
  return {
    lead,
    type: header.type?.text,
    scopes: scopes.map((scope) => scope.trim()).filter(Boolean),
    breaking: header.breaking,
    subject: withNotes(oneLine(header.subject.text), header.lead.slice(lead ? 1 : 0)),
  };
}

/** The best reading of any text. Its type is allowed or standard, or else absent. */
export function draftOf(title: string, style: Style): Draft {
  const text = oneLine(title).replace(/^(?:[-*•]|\*:) /, '');
  if (isRevert(text)) {
    return { type: 'revert', scopes: [], breaking: false, subject: text.replace(/^Revert /, '') };
  }
  const { type: word, ...draft } = draftOfHeader(readHeader(text, style), style);
  if (word === undefined) {
    const [, subject] = /^BREAKING(?:[ -]CHANGES?)?: (.+)/i.exec(draft.subject) ?? [];
    return subject ? { ...draft, breaking: true, subject } : draft;
  }
  const type = intendedType(word, style) ?? meaningOf(word) ?? mistypedType(word, style.types);
  if (type !== undefined) return { ...draft, type };
  if (/^breaking$/i.test(word)) return { ...draft, breaking: true };
  // `Added: a flag` is a sentence, and in `parser: add a flag` the word is a scope.
  if (isPlainVerb(word)) {
    const hasVerb = verbOf(draft.subject.split(' ', 1)[0] ?? '') !== undefined;
    return hasVerb ? draft : { ...draft, subject: `${word} ${draft.subject}`.trim() };
  }
  if (style.notation === 'none') return { ...draft, subject: `${word}: ${draft.subject}` };
  const scope =
    style.notation === 'colon' ? word.replace(/^[A-Z][a-z]+$/, (name) => name.toLowerCase()) : word;
  return { ...draft, scopes: [scope, ...draft.scopes] };
}
