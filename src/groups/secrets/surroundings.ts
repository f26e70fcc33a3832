// A diff shows only the lines that changed. Some values get their meaning from the lines around
// them: a key's header, the `kind: Secret` of a manifest, the name above a value, a Firebase config.

import type { TextBlock } from '../../change/change.js';
import { isLockfile } from '../../project/file-kinds.js';
import type { Span } from './scan/match.js';
import { startsInsideKey } from './scan/private-keys.js';
import { isRandom } from './scan/randomness.js';

const DATA_FILE = /\.(?:ya?ml|json|xml|plist|config|tf|tpl)$/i;
/** The value of an entry, an attribute or an element, alone on its line. */
const LONE_VALUE =
  /^[ \t]+(?:[\w."'-]{1,80}(?:: | = ?|=)|<\w{1,12}>)?["']?([^\s"'<]{10,1024})(?:["',/ >]{0,4}|<\/\w{1,12}>)(?: #.*)?$/gm;

/** Whether these lines may hold a secret that only the rest of their file gives away. */
export function needsSurroundings({ path, text }: TextBlock): boolean {
  if (startsInsideKey(text)) return true;
  if (!DATA_FILE.test(path) || isLockfile(path)) return false;
  return [...text.matchAll(LONE_VALUE)].some(
    ([, value = '']) => !value.includes('://') && isRandom(value, 10),
  );
}

/** Where the blocks, which are in order, stand in their file. Nothing if it does not have them. */
export function spansIn(file: string, blocks: readonly TextBlock[]): Span[] | undefined {
  const spans: Span[] = [];
  let [line, start] = [1, 0];
  for (const block of blocks) {
    for (; line < block.line; line++) start = file.indexOf('\n', start) + 1;
    if (!file.startsWith(block.text, start)) return undefined;
    spans.push({ start, end: start + block.text.length });
  }
  return spans;
}
