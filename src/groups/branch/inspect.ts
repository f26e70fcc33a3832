import type { Convention } from '../../conventions/branch/convention.js';
import { endOf, type Fault, type Part, partOf, splitPart } from '../../conventions/fault.js';
import { isListed, matchesWhole } from '../../conventions/name-lists.js';
import { findTicket, KEY_AS_WORD, ticketFaults } from '../../conventions/ticket.js';
import { sameType } from '../../conventions/types.js';
import { listOf } from '../../support/words.js';

/** What Conventional Branch forbids in a description, most telling first. */
const FLAWS: readonly (readonly [RegExp, string])[] = [
  [/\//, 'another slash'],
  [/[A-Z]+/, 'a capital letter'],
  [/_+/, 'an underscore'],
  [/\s+/, 'a space'],
  [/[^a-z\d.-]+/, 'a character other than a-z, 0-9, hyphen and dot'],
  [/[.-]{2,}/, 'two separators in a row'],
  [/^[.-]/, 'a separator at its start'],
  [/[.-]$/, 'a separator at its end'],
];

/** Tickets keep their own spelling, so they are read as if they were digits. */
function withoutTickets(text: string, { settings }: Convention): string {
  const blank = (ticket: string): string => '0'.repeat(ticket.length);
  const ticket = findTicket(text, settings['ticket-pattern'], 'branch')?.text;
  const rest = ticket && /^[\w#-]+$/.test(ticket) ? text.replace(ticket, blank) : text;
  return settings.preset === 'default' ? rest.replace(KEY_AS_WORD, blank) : rest;
}

function formatFaults(part: Part, what: string, convention: Convention): Fault[] {
  const text = withoutTickets(part.text, convention);
  for (const [pattern, flaw] of FLAWS) {
    const match = pattern.exec(text);
    if (!match) continue;
    const slash = match[0] === '/' && !convention.scoped ? ', or set branch.allow-scope' : '';
    return [
      {
        rule: 'branch/format',
        message: `The branch's ${what} has ${flaw}.`,
        fix: `Use lower-case letters and digits, joined by single hyphens or dots${slash}.`,
        at: { text: match[0], start: part.start + match.index },
      },
    ];
  }
  return [];
}

function descriptionFaults(at: Part, convention: Convention): Fault[] {
  const rule = 'branch/subject';
  if (at.text === '') {
    const fix = 'Add a slash and a few words on the change, as in feat/add-login.';
    return [{ rule, message: 'The branch has no description.', fix, at }];
  }
  const faults = formatFaults(at, 'description', convention);
  const pattern = convention.settings['subject-pattern'];
  if (!pattern || matchesWhole(pattern, at.text, 'branch.subject-pattern')) return faults;
  const fix = 'Reword it so that all of it matches branch.subject-pattern.';
  return [...faults, { rule, message: `The description does not match ${pattern}.`, fix, at }];
}

function typeFault(at: Part, hasSlash: boolean, { types, settings }: Convention): Fault {
  const same = hasSlash ? sameType(at.text, types) : undefined;
  const choices = listOf([...types, ...settings.teams], 30, 'or');
  return {
    rule: 'branch/type',
    message: hasSlash
      ? `"${at.text}" is not an allowed type of branch.`
      : 'The branch does not start with a type and a slash.',
    fix: same
      ? `Write it as "${same}".`
      : `Name it type/description, where the type is ${choices}.`,
    at: hasSlash ? at : { text: '', start: 0 },
  };
}

function structureFaults(name: string, convention: Convention): Fault[] {
  const isType = (part: Part): boolean => isListed(part.text, convention.types, 'branch.types');
  const whole = partOf(name, 0);
  const segments = splitPart(whole, '/');
  const [first = whole, second] = segments;
  const isTeam = isListed(first.text, convention.settings.teams, 'branch.teams');
  // A team's prefix stands before the type, or in its place.
  const hasBoth = isTeam && second !== undefined && segments.length > 2 && isType(second);
  const [type = first, ...rest] = hasBoth ? segments.slice(1) : segments;
  const wrongType = isTeam || isType(type) ? [] : [typeFault(type, rest.length > 0, convention)];
  if (wrongType.length > 0 && rest.length === 0) return wrongType;

  const scopes = convention.scoped && rest.length > 1 && rest[0]?.text ? rest.slice(0, 1) : [];
  const descriptionStart = Math.min(endOf(scopes[0] ?? type) + 1, name.length);
  return [
    ...wrongType,
    ...convention.scopes.faults(scopes, descriptionStart),
    ...scopes
      .filter((scope) => !convention.settings.scopes.includes(scope.text))
      .flatMap((scope) => formatFaults(scope, 'scope', convention)),
    ...descriptionFaults(partOf(name, descriptionStart), convention),
  ];
}

/** Everything wrong with a branch's name, whether or not its rule is on. */
export function inspectBranch(name: string, convention: Convention): Fault[] {
  return [
    ...structureFaults(name, convention),
    ...ticketFaults(name, convention.settings['ticket-pattern'], 'branch'),
  ];
}
