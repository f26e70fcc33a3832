import { anyOf } from '../../support/word-list.js';
import { SMALL_WORDS } from '../english.js';
import { findTicket } from '../ticket.js';
import { titleParts } from '../title/parse.js';
import type { TitleConfig } from '../title/settings.js';
import { guessType, typeFor } from '../types.js';
import { composeBranch, slugOf } from './compose.js';
import { conventionOf } from './convention.js';
import type { BranchConfig } from './settings.js';

const MAX_DESCRIPTION = 40;
const DANGLING = new RegExp(`(?:-${anyOf([...SMALL_WORDS, 'if'])})+$`);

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
