import type { Context } from '../gate/context.js';
import type { Violation } from '../gate/finding.js';
import { isMachineWritten } from '../support/paths.js';
import { loadDictionary } from './dictionary.js';
import { createScanner } from './scan.js';

export async function checkSpelling({ change, config }: Context): Promise<Violation[]> {
  const scan = createScanner(loadDictionary());
  const seen = new Set(config.spelling.words.map((word) => word.toLowerCase()));
  const violations: Violation[] = [];
  for await (const entry of change.diff()) {
    if (entry.kind !== 'added' || isMachineWritten(entry.path)) continue;
    for (const { word, corrections, row, column } of scan(entry.text)) {
      if (seen.has(word.toLowerCase())) continue;
      seen.add(word.toLowerCase());
      violations.push({
        rule: 'spelling/typo',
        message: `"${word}" looks like a misspelling of "${corrections[0]}".`,
        fix: 'Correct it, or add it to spelling.words in the config.',
        path: entry.path,
        line: entry.line + row,
        column,
      });
    }
  }
  return violations;
}
