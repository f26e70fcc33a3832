import { anyOf } from '../../support/word-list.js';
import { SMALL_WORDS, wordsOf } from '../english.js';
import { findTicket, ticketsIn } from '../ticket.js';
import { titleParts } from '../title/parse.js';
import type { TitleConfig } from '../title/settings.js';
import { guessType, typeFor } from '../types.js';
import { type BranchConfig, type Convention, conventionOf } from './convention.js';

const MAX_DESCRIPTION = 40;
const DANGLING = new RegExp(`(?:-${anyOf([...SMALL_WORDS, 'if'])})+$`);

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
function slugOf(text: string, { settings }: Convention): string {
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

function shorten(slug: string): string {
  if (slug.length <= MAX_DESCRIPTION) return slug;
  const head = slug.slice(0, MAX_DESCRIPTION + 1);
  return head.slice(0, Math.max(head.lastIndexOf('-'), 0)).replace(DANGLING, '');
}

/** A short branch name for a title. It passes the rules unless they ask for what the title lacks. */
export function deriveBranch(title: string, config: BranchConfig & TitleConfig): string {
  const convention = conventionOf(config);
  const { type, scope, subject } = titleParts(title, config);
  const ticket = findTicket(title, config.branch['ticket-pattern'], 'branch')?.text ?? '';
  const words = subject
    .replace(ticket, '')
    .replace(/^Revert "(?:\w+(?:\([^)]*\))?!?: )?|\b(?:an?|the) /gi, '');
  // Text in another script leaves no words, and then the scope is all there is to go by.
  const description = shorten(slugOf(words, convention)) || (scope ?? '');
  const prefix = typeFor(type ?? guessType(subject) ?? 'chore', convention.types) ?? 'chore';
  return composeBranch({ prefix, scope, description: `${ticket} ${description}` }, convention);
}
