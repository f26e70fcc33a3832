import { wordsOf } from '../english.js';
import { TICKET_KEY } from '../ticket.js';
import { meaningOf } from '../types.js';

/** The title type that a branch's prefix stands for: `fix` for `hotfix/crash` or `web/bug/crash`. */
export function branchType(name: string): string | undefined {
  if (/^revert-\d+-/.test(name)) return 'revert';
  const prefixes = name.split('/').slice(0, -1).slice(0, 2);
  return prefixes.map(meaningOf).find((type) => type !== undefined);
}

/** The words of a branch's description, without its prefixes, ticket or issue number. */
export function branchPhrase(name: string): string {
  const description = name.slice(name.lastIndexOf('/') + 1);
  const bare = description.replace(
    new RegExp(`^(?:${TICKET_KEY}|(?:issue-|gh-)?\\d+)(?:[-_]|$)`),
    '',
  );
  return wordsOf(bare).join(' ');
}
