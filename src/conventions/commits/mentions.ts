// A message may name what a later commit takes out again. The names show which messages still hold.

import type { Commit } from '../../change/change.js';
import type { Hunk } from '../../change/hunks.js';
import { codeWords } from '../../support/code-words.js';

/** A word that prose would not hold: `retryCount`, `max_age`, `16`, `acme/cart`. */
const NAME = /[\d_/]|[a-z][A-Z]/;
const PACKAGE = /(?<![\w./-])[\w-]{3,100}\/[\w-]{3,100}(?![\w/-])/g;
const SIDES = ['added', 'removed'] as const;

export function namesIn(text: string): string[] {
  return [...codeWords(text), ...(text.match(PACKAGE) ?? [])];
}

/** The names on the lines that some hunks add, and on those that they remove. */
export class Names {
  readonly added = new Set<string>();
  readonly removed = new Set<string>();

  record(hunk: Pick<Hunk, 'added' | 'removed'>, wanted?: ReadonlySet<string>): void {
    for (const side of SIDES) {
      for (const name of namesIn(hunk[side].join('\n'))) {
        if (wanted?.has(name) ?? true) this[side].add(name);
      }
    }
  }
}

/** The names in one commit's message, and what the commit does to each. */
export class Mentions {
  private readonly wanted: ReadonlySet<string>;
  private readonly own = new Names();

  constructor({ subject, body }: Commit) {
    const message = `${subject}\n${body}`.replace(/#\d+|https?:\S+/g, '');
    const quoted = namesIn(message.match(/`[^`\n]+`/g)?.join(' ') ?? '');
    this.wanted = new Set([...quoted, ...namesIn(message).filter((word) => NAME.test(word))]);
  }

  record(hunk: Hunk): void {
    if (this.wanted.size > 0) this.own.record(hunk, this.wanted);
  }

  /** Those that it adds or removes, though the net change does not. */
  goneFrom(net: Names): string[] {
    const { added, removed } = this.own;
    return [
      ...[...added].filter((name) => !removed.has(name) && !net.added.has(name)),
      // A number that goes is too often some other number.
      ...[...removed].filter(
        (name) => !added.has(name) && !net.removed.has(name) && /\p{L}/u.test(name),
      ),
    ];
  }
}
