import type { Change } from '../../../src/change/change.js';
import { EMPTY_TREE } from '../../../src/change/git-tree.js';
import { DEFAULT_CONFIG } from '../../../src/config/config.js';
import { checkSpelling } from '../../../src/groups/spelling/check.js';
import { excerpt } from './sample.js';

/** One word of one change that a tool reports. */
export interface Warning {
  readonly word: string;
  /** The file, or `-` for the title and commit subjects. */
  readonly where: string;
  readonly text: string;
  /** What the tool adds: its rule, or its correction. */
  readonly note: string;
}

/** No tool is given the repository's allowed words, so all start from their defaults. */
export async function ours(change: Change, title: string): Promise<Warning[]> {
  const proposal = { title, fork: false, draft: false, labels: [] };
  const context = { change, proposal, config: DEFAULT_CONFIG, trusted: EMPTY_TREE };
  const warnings: Warning[] = [];
  for (const found of await checkSpelling(context)) {
    const { rule, message, path, line = 1, column, commit } = found;
    const [word, meant] = message.match(/(?<=")[\w' -]+(?="[ .,])/g) ?? [];
    if (!word) continue;
    const subject = change.commits.find(({ sha }) => sha === commit)?.subject ?? title;
    const whole = path ? ((await change.after.read(path))?.split('\n')[line - 1] ?? '') : subject;
    const text = excerpt(whole, column ?? whole.indexOf(word));
    warnings.push({ word, where: path ?? '-', text, note: `${rule} ${meant}` });
  }
  return warnings;
}
