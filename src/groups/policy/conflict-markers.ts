import type { Change } from '../../change/change.js';
import type { Violation } from '../../core/finding.js';
import { isDocs, isTest } from '../../project/file-kinds.js';

// A row of equals signs alone is not enough: it also underlines headings.
const MARKER = /^(?:<{7}|>{7})(?: .*)?$/gm;

interface Seen {
  readonly line: number;
  readonly signs: Set<string>;
}

/** Docs, tests and patches may show a conflict on purpose, and half of one is only a guess. */
function isCertain(path: string, { signs }: Seen): boolean {
  const mayQuote = isTest(path) || (isDocs(path) && !/(?:^|\/)change(?:log|s)\b/i.test(path));
  return signs.size === 2 && !mayQuote && !/\.(?:patch|diff|snap)$/.test(path);
}

export async function checkConflictMarkers(change: Change): Promise<Violation[]> {
  const files = new Map<string, Seen>();
  for await (const block of change.diff()) {
    if (block.kind !== 'added') continue;
    const { path, text } = block;
    if (!text.includes('<<<<<<<') && !text.includes('>>>>>>>')) continue;
    for (const { 0: marker, index } of text.matchAll(MARKER)) {
      // Search-and-replace prompts for language models borrow the notation.
      if (/ (?:SEARCH|REPLACE|ORIGINAL|UPDATED)$/.test(marker)) continue;
      const seen = files.get(path) ?? {
        line: block.line + text.slice(0, index).split('\n').length - 1,
        signs: new Set<string>(),
      };
      seen.signs.add(marker.charAt(0));
      files.set(path, seen);
    }
  }
  const isStaged = change.commits.every(({ staged }) => staged);
  return [...files].map(([path, seen]) => ({
    rule: 'policy/conflict-markers',
    message: `A merge conflict marker is ${isStaged ? 'staged' : 'committed'}.`,
    fix: 'Keep the side that is right, and delete the <<<<<<<, ======= and >>>>>>> lines.',
    path,
    line: seen.line,
    atMost: isCertain(path, seen) ? undefined : 'warning',
  }));
}
