import { userPattern } from '../support/pattern.js';
import { matchAt } from '../support/text.js';
import { wordSet } from '../support/word-list.js';
import { type Fault, type Part, partOf } from './fault.js';

/** The shape of an issue tracker's key, such as ABC-12. Whatever has it is tolerated as one. */
export const TICKET_KEY = '[A-Z][A-Z\\d]{1,9}-\\d{1,9}';
export const KEY_AS_WORD = new RegExp(`(?<![A-Za-z\\d])${TICKET_KEY}(?![A-Za-z\\d])`, 'g');
/** Standards, algorithms and the forge's own issues are named like tickets. */
const NOT_PROJECTS = wordSet(`AES AGPL ARM BASE BSD COVID CRC CVE CWE ECMA ES GH GHSA GMT GPL GPT
  HTTP IEC IEEE ISO ISSUE JAVA JDK JEP JSR LGPL MD NODE PEP PHP PR PSR RFC RSA RUSTSEC SHA SSL TLS
  UCS UTC UTF WCAG`);

/** The keys in a text that are surely tickets: `ABC-12`, but not `UTF-8`, `X86-64` or `ABC-1.2`. */
export function ticketsIn(text: string): Part[] {
  return [...text.matchAll(KEY_AS_WORD)].flatMap(({ 0: key, index: start }) => {
    const [project = '', number = ''] = key.split('-');
    const isStandard = NOT_PROJECTS.has(project) || /^(?:SHA\d|X\d+)$/.test(project);
    const isCount = /^[1-9]\d{0,6}$/.test(number) && !matchAt(/\.\d/y, text, start + key.length);
    return isCount && !isStandard ? { text: key, start } : [];
  });
}

type Named = 'title' | 'branch';

/** The first ticket that a section's `ticket-pattern` finds in the text. */
export function findTicket(text: string, pattern: string | undefined, of: Named): Part | undefined {
  if (pattern === undefined) return undefined;
  const match = userPattern(pattern, `${of}.ticket-pattern`).exec(text);
  return match ? { text: match[0], start: match.index } : undefined;
}

export function ticketFaults(text: string, pattern: string | undefined, of: Named): Fault[] {
  if (pattern === undefined || findTicket(text, pattern, of)) return [];
  const message = `The ${of} names no ticket.`;
  const fix = `Add the ticket that this change is for, matching ${pattern}.`;
  return [{ rule: `${of}/ticket`, message, fix, at: partOf(text, text.length) }];
}
