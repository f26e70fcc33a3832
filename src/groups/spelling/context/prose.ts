import { kindsIn } from '../kinds.js';
import type { Sighting } from '../scan.js';

const IN_COMMENT = /(?:^|\s)(?:\/\/[/!]*|#+|\*) /;

/** Whether a word on a line stands in the file's prose, comments or messages, rather than in code. */
export function proseIn(path: string, text: string): (word: Sighting, line: number) => boolean {
  const kindAt = kindsIn(path, text);
  const starts = [0, ...[...text.matchAll(/\n/g)].map(({ index }) => index + 1)];
  return ({ column, occurrence: { before } }, line) => {
    const kind = kindAt((starts[line - 1] ?? 0) + column - 1);
    const isInBackticks = before.split(/`+/).length % 2 === 0;
    return kind === 'prose' || (!isInBackticks && (kind === 'string' || IN_COMMENT.test(before)));
  };
}
