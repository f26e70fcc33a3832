import { codeSpan } from '../../../markdown/escape.js';
import { codeWords } from '../../../support/code-words.js';
import { groupBy } from '../../../support/group-by.js';
import type { SymbolChange } from '../facts/code/symbols.js';
import { mayShowSecret } from '../facts/diff/credentials.js';
import { bullets, codeList, pathList } from './quote.js';

/** Longer than this, two signatures are harder to compare than the diff is. */
const LONGEST_SIGNATURE = 90;

export type Screen = (text: string) => string;

/** Absent if there is no old and new to show, or a default value in them is a secret. */
export function oldAndNew(change: SymbolChange, redact: Screen): string | undefined {
  if (change.kind === 'removed') return undefined;
  const { name, before, after } = change;
  if (change.kind === 'renamed') return `Renames ${codeSpan(before)} to ${codeSpan(after)}`;
  const shows = (text: string): boolean =>
    text.length <= LONGEST_SIGNATURE && redact(text) === text;
  return shows(before) && shows(after) && !mayShowSecret(change)
    ? [before, after]
        .map((side) =>
          codeSpan(name + side.replace(/,(?= [)}\]])/g, '').replace(/ interface$/, '$&{}')),
        )
        .join(' → ')
    : undefined;
}

/** A bare name is worth a line only if callers may have to change. */
function onlyGrows(change: SymbolChange): boolean {
  if (change.kind !== 'changed') return false;
  const kept = new Set(codeWords(change.after));
  return codeWords(change.before).every((word) => kept.has(word));
}

/** What other code may have to follow. `told` are in the summary already. */
export function writeExports(
  changes: readonly SymbolChange[],
  told: string,
  redact: Screen,
): string {
  const exported = changes.filter((change) => change.exported);
  const shown = exported.flatMap((change) => oldAndNew(change, redact) ?? []);
  const named = exported.filter((change) => !oldAndNew(change, redact) && !onlyGrows(change));
  const lines = (kind: SymbolChange['kind'], label: string): string[] =>
    [
      ...groupBy(
        named.filter((change) => change.kind === kind),
        ({ path }) => path,
      ),
    ].map(
      ([path, own]) =>
        `${label} ${pathList([path])}: ${codeList(
          own.map(({ name }) => name),
          5,
        )}`,
    );
  const untold = [...new Set(shown)].filter((line) => !told.includes(line));
  return bullets(
    [...lines('removed', 'Removed from'), ...untold, ...lines('changed', 'New signature in')],
    6,
  );
}
