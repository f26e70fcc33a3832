import { isRevert } from '../commits/message.js';
import { type Fault, partOf } from '../fault.js';
import { ticketFaults } from '../ticket.js';
import { commitlintHeader, commitlintIgnores } from './commitlint.js';
import { afterLead, readHeader } from './header.js';
import { formatFaults, scopeFaults, typeFaults } from './shape.js';
import type { Style } from './style.js';
import { lengthFaults, subjectFaults } from './subject.js';

function isExempt(title: string, { settings }: Style): boolean {
  if (isRevert(title) && !settings['allow-revert']) return false;
  return settings.preset === 'commitlint' ? commitlintIgnores(title) : isRevert(title);
}

function spacingFaults(title: string, { settings }: Style): Fault[] {
  const rule = 'title/format';
  const lineBreak = title.search(/[\n\r\u2028\u2029]/);
  if (lineBreak >= 0) {
    const at = partOf(title, lineBreak, lineBreak + 1);
    return [{ rule, message: 'The title has a line break.', fix: 'Keep it to one line.', at }];
  }
  // GitHub trims a title, so only commitlint minds.
  const at = partOf(title, title.trimEnd().length);
  if (at.text === '' || settings.preset !== 'commitlint') return [];
  return [{ rule, message: 'The title ends with white space.', fix: 'Remove it.', at }];
}

function structureFaults(title: string, style: Style): Fault[] {
  const exact = style.settings.preset === 'commitlint' ? commitlintHeader(title) : undefined;
  const header = exact ?? readHeader(title, style);
  if (style.notation === 'none') {
    // What looks like a type is part of the subject here, but is no subject on its own.
    const isBare = header.type !== undefined && header.subject.text === '';
    return subjectFaults(title, isBare ? header.subject : afterLead(title, header), style);
  }
  const subject = subjectFaults(title, header.subject, style);
  if (title.trim() === '') return subject;
  // Until there is a type, the first word's case says nothing about the subject.
  const aboutCase = ({ rule }: Fault): boolean => !header.type && rule.endsWith('case');
  return [
    ...(exact ? [] : formatFaults(title, header, style)),
    ...typeFaults(header, style),
    ...scopeFaults(header, style),
    ...subject.filter((fault) => !aboutCase(fault)),
  ];
}

/** Everything wrong with a title, whether or not its rule is on. */
export function inspectTitle(title: string, style: Style): Fault[] {
  if (isExempt(title, style)) return [];
  return [
    ...structureFaults(title, style),
    ...spacingFaults(title, style),
    ...ticketFaults(title, style.settings['ticket-pattern'], 'title'),
    ...lengthFaults(title, style),
  ];
}
