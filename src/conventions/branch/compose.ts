import { wordsOf } from '../english.js';
import { findTicket, ticketsIn } from '../ticket.js';
import type { Convention } from './convention.js';

export interface BranchDraft {
  /** The type, after any team. */
  readonly prefix: string;
  readonly scope?: string | undefined;
  /** Any text. */
  readonly description: string;
}

function plainSlug(text: string): string {
  const ascii = text.normalize('NFKD').replace(/[\u0300-\u036f'’]/g, '');
  // A dot between digits is part of a version.
  const pieces = ascii.split(/(?<=\d)\.(?=[\dx])/);
  return pieces.map((piece) => wordsOf(piece.replace(/[^A-Za-z\d]+/g, ' ')).join('-')).join('.');
}

/** Lower-case words joined by hyphens. A ticket keeps its capitals where the rules allow them. */
export function slugOf(text: string, { settings }: Convention): string {
  const pattern = settings['ticket-pattern'];
  const configured =
    findTicket(text, pattern, 'branch') ?? findTicket(text.toUpperCase(), pattern, 'branch');
  const ticket = configured ?? (settings.preset === 'default' ? ticketsIn(text)[0] : undefined);
  if (!ticket) return plainSlug(text);
  const before = plainSlug(text.slice(0, ticket.start));
  const after = plainSlug(text.slice(ticket.start + ticket.text.length));
  return [before, ticket.text, after].filter(Boolean).join('-');
}

export function composeBranch(draft: BranchDraft, convention: Convention): string {
  const { scopes, scoped, settings } = convention;
  const description = slugOf(draft.description, convention) || 'change';
  const allowed = (scoped && draft.scope && scopes.closest(draft.scope)) || '';
  // A scope that the config lists keeps its spelling.
  let scope = settings.scopes.includes(allowed) ? allowed : plainSlug(allowed);
  if (!scope && settings['require-scope']) {
    scope = scopes.namedIn(wordsOf(description)) ?? scopes.example();
  }
  return [draft.prefix, scope, description].filter(Boolean).join('/');
}
