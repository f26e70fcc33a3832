import { userPattern } from '../support/pattern.js';
import type { Fault, Part } from './fault.js';

/** An issue tracker's key, such as ABC-12. */
export const TICKET_KEY = '[A-Z][A-Z\\d]{1,9}-\\d{1,9}';

/** The first ticket that a section's `ticket-pattern` finds in the text. */
export function findTicket(
  text: string,
  pattern: string | undefined,
  group: 'title' | 'branch',
): Part | undefined {
  if (pattern === undefined) return undefined;
  const match = userPattern(pattern, `${group}.ticket-pattern`).exec(text);
  return match ? { text: match[0], start: match.index } : undefined;
}

export function ticketFaults(
  text: string,
  pattern: string | undefined,
  group: 'title' | 'branch',
): Fault[] {
  if (pattern === undefined || findTicket(text, pattern, group)) return [];
  return [
    {
      rule: `${group}/ticket`,
      message: `The ${group} names no ticket.`,
      fix: `Add the ticket that this change is for, matching ${pattern}.`,
      at: { text: '', start: text.length },
    },
  ];
}
