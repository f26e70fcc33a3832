import { capitalise } from '../../support/words.js';
import { commandForm, isFiller } from '../english.js';
import { endOf, type Fault, type Part, partOf } from '../fault.js';
import { matchesWhole } from '../name-lists.js';
import { hasWrongCase, recase } from './casing.js';
import type { Style } from './style.js';

/** Where GitHub cuts a commit's subject, and so a squashed title, in its lists. */
export const COMFORTABLE_LENGTH = 72;

function openingOf(subject: Part): Part {
  return { text: /^\S*/.exec(subject.text)?.[0] ?? '', start: subject.start };
}

function fitsPattern(subject: string, { settings }: Style): boolean {
  const pattern = settings['subject-pattern'];
  return !pattern || matchesWhole(pattern, subject, 'title.subject-pattern');
}

function patternFaults(title: string, subject: Part, style: Style): Fault[] {
  if (fitsPattern(subject.text, style)) return [];
  const { settings } = style;
  const hint = settings['subject-hint']?.replace(/\{(subject|title)\}/g, (_, name) =>
    name === 'title' ? title : subject.text,
  );
  const message = `The subject does not match ${settings['subject-pattern']}.`;
  const fix = hint?.trim() ?? 'Reword it so that all of it matches title.subject-pattern.';
  return [{ rule: 'title/subject', message, fix, at: subject }];
}

function fullStopFaults(subject: Part, { settings }: Style): Fault[] {
  const isAscii = subject.text.endsWith('.');
  // An ellipsis is not a full stop.
  if (!/[.。]$/.test(subject.text) || subject.text.endsWith('...')) return [];
  if (!isAscii && settings.preset === 'commitlint') return [];
  return [
    {
      rule: 'title/full-stop',
      message: 'The title ends with a full stop.',
      fix: 'Remove it.',
      at: { text: subject.text.slice(-1), start: endOf(subject) - 1 },
      // Other tools let the ideographic full stop pass, so teams that write it are not blocked.
      ...(!isAscii && { atMost: 'warning' }),
    },
  ];
}

function caseFaults(subject: Part, style: Style): Fault[] {
  if (!hasWrongCase(subject.text, style)) return [];
  // A pattern that demands this case overrules the preset.
  if (fitsPattern(subject.text, style) && !fitsPattern(recase(subject.text, style), style))
    return [];
  const { preset } = style.settings;
  const names = preset === 'commitlint' ? ', or put a name in backticks' : '';
  return [
    {
      rule: preset === 'commitlint' || preset === 'plain' ? 'title/strict-case' : 'title/case',
      message: `The subject starts with a ${style.capital ? 'small' : 'capital'} letter.`,
      fix: `Start it with a ${style.capital ? 'capital' : 'small'} letter${names}.`,
      at: openingOf(subject),
    },
  ];
}

function wordingFaults(subject: Part, style: Style): Fault[] {
  if (style.settings.preset === 'commitlint') return [];
  if (isFiller(subject.text)) {
    const message = 'The subject does not say what changes.';
    const fix = 'Name the thing that changes and what happens to it.';
    return [{ rule: 'title/vague', message, fix, at: subject }];
  }
  const verb = commandForm(subject.text);
  if (verb === undefined) return [];
  const at = openingOf(subject);
  const fix = `Write "${style.capital ? capitalise(verb) : verb}", as if giving an order.`;
  return [{ rule: 'title/imperative', message: `"${at.text}" is not imperative.`, fix, at }];
}

export function subjectFaults(title: string, subject: Part, style: Style): Fault[] {
  if (subject.text === '') {
    const message = title.trim() ? 'The title has no subject.' : 'The title is empty.';
    return [{ rule: 'title/subject', message, fix: 'Say what the change does.', at: subject }];
  }
  return [
    ...patternFaults(title, subject, style),
    ...fullStopFaults(subject, style),
    ...caseFaults(subject, style),
    ...wordingFaults(subject, style),
  ];
}

export function lengthFaults(title: string, { settings }: Style): Fault[] {
  // commitlint counts an emoji as two characters, and has no warning for length.
  const isCommitlint = settings.preset === 'commitlint';
  const characters = isCommitlint ? title.split('') : [...title];
  const tooLong = characters.length > settings['max-length'];
  if (!tooLong && (isCommitlint || characters.length <= COMFORTABLE_LENGTH)) return [];
  const limit = tooLong ? settings['max-length'] : COMFORTABLE_LENGTH;
  const why = tooLong ? `the limit is ${limit}` : `GitHub cuts a commit's subject after ${limit}`;
  return [
    {
      rule: tooLong ? 'title/length' : 'title/long',
      message: `The title has ${characters.length} characters; ${why}.`,
      fix: 'Shorten it, and move the detail to the description.',
      at: partOf(title, characters.slice(0, limit).join('').length),
    },
  ];
}
