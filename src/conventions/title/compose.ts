import { anyOf, phraseList, wordList } from '../../support/word-list.js';
import { asCommand, SMALL_WORDS, wordsOf } from '../english.js';
import { guessType, meaningOf, typeFor } from '../types.js';
import { recase } from './casing.js';
import { withoutFullStop } from './draft.js';
import { intendedType } from './header.js';
import { type Draft, render, type Style } from './style.js';

const PURPOSES = phraseList(`as well as, because, in order to, instead of, so that, to avoid,
  to prevent`);
const JOINTS = wordList(`after and before by for from if in on since that when which while with
  without`);
/** Where a subject can be cut and still be a phrase, best first. */
const BREAKS = [
  /[.;] /g,
  new RegExp(`[,:] | [-–—] | \\(|[、，。]| ${anyOf(PURPOSES)} `, 'g'),
  new RegExp(` ${anyOf(JOINTS)} `, 'g'),
  / /g,
];
const DANGLING = new RegExp(`(?: ${anyOf([...SMALL_WORDS, 'the'])})+$`);
/** References at the end of a subject, which outlive any cut. */
const REFERENCES = / \([^()]{0,30}\d\)$/;

const TYPE_WORD =
  /^(feat|chore|fix|revert)(?: for)? (?!(?:for|to|up|and|of|in|with|an?|the) |#)(\S+ .+)/i;

function isBalanced(text: string): boolean {
  const times = (mark: string): number => text.split(mark).length - 1;
  return times('`') % 2 === 0 && times('"') % 2 === 0 && times('(') === times(')');
}

/** At most `room` UTF-16 units, cut between phrases if that leaves enough to make sense. */
function shorten(subject: string, room: number): string {
  if (subject.length <= room) return subject;
  const references = REFERENCES.exec(subject)?.[0] ?? '';
  const limit = Math.max(1, room - references.length);
  const head = subject.slice(0, subject.length - references.length).slice(0, limit + 12);
  for (const pattern of BREAKS) {
    const cut = [...head.matchAll(pattern)]
      .map(({ index }) => head.slice(0, index))
      .findLast((text) => text.length <= limit && text.length >= limit / 2 && isBalanced(text));
    if (cut) return withoutFullStop(cut.replace(DANGLING, '').replace(/[,;:]$/, '')) + references;
  }
  // Latin text is cut only between words: half a word could be half a secret.
  const cut = head.slice(0, limit).replace(/[!-~]+$|[\ud800-\udbff]$/, '');
  return withoutFullStop(cut) + references;
}

function chooseScopes({ scopes, subject }: Draft, style: Style): string[] {
  const kept = scopes.flatMap((scope) => {
    const clean = scope.replace(/[()[\]（）]/g, '').trim();
    if (clean && style.scopes.allows(clean) && !clean.includes(',')) return [clean];
    const names = clean.split(',').map((name) => name.trim());
    return names.flatMap((name) => (name && style.scopes.closest(name)) || []);
  });
  if (kept.length > 0 || !style.settings['require-scope']) return [...new Set(kept)];
  return [style.scopes.namedIn(wordsOf(subject)) ?? []].flat();
}

/** `Fix crash on exit` becomes `fix: crash on exit`, and `feat add x` becomes `feat: add x`. */
function splitTypeWord(subject: string): Pick<Draft, 'type' | 'subject'> | undefined {
  const [, word = '', rest] = TYPE_WORD.exec(subject) ?? [];
  return rest ? { type: meaningOf(word), subject: rest } : undefined;
}

/** A draft with an allowed type and scopes, and a subject in the preset's manner. */
export function conform(draft: Draft, style: Style, kind?: string): Draft {
  const command = asCommand(withoutFullStop(draft.subject));
  if (style.notation === 'none') {
    const verb = draft.type === 'revert' ? 'Revert ' : '';
    return { ...draft, subject: recase(verb + command, style) };
  }
  const split = draft.type ? undefined : splitTypeWord(command);
  // `Fix typo in README` is better filed under docs.
  const worded = split && split.type !== 'fix' ? split.type : guessType(command);
  const chosen = draft.type ?? kind ?? worded ?? 'chore';
  const subject = split?.type === chosen ? split.subject : command;
  return {
    ...draft,
    type: intendedType(chosen, style) ?? typeFor(chosen, style.types),
    scopes: chooseScopes(draft, style),
    subject: recase(subject, style),
  };
}

/** The draft as a title of at most `length` characters. */
export function compose(draft: Draft, style: Style, length: number): string {
  const room = length - render({ ...draft, subject: '' }, style.notation).length;
  return render({ ...draft, subject: shorten(draft.subject, room) }, style.notation);
}
