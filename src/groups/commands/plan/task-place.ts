import type { Place } from '../../../project/ci/step.js';
import type { Folder } from '../../../project/folder.js';
import { declaringFile } from '../../../project/tasks/index.js';
import type { Runner } from '../../../project/tasks/runner.js';
import { escapeRegExp } from '../../../support/word-list.js';

/** Where the tasks start, in a file that holds other things too. */
const TABLE = /"(?:scripts|tasks)"\s*:|^tasks:|^\[(?:[\w.-]+\.)?(?:tasks|envs)\b/;

/** The ways in which files of tasks define a name, the surest first. */
function definitionsOf(name: string): RegExp[] {
  const word = `["']?${escapeRegExp(name)}["']?`;
  return [
    String.raw`^\[(?:.*[.:])?${word}(?:\.scripts)?\]`,
    String.raw`^(?: *|\t+(?="))${word} *(?:=|:(?!=)(?: |$|["[{]))`,
    String.raw`^\s*(?:def|task|alias) :?${word}(?![\w-])`,
    String.raw`^@?(?:[\w-]+ +)*${word}(?: [^:]*)?:(?!=)`,
    String.raw`[{,]\s*${word}\s*:`,
  ].map((source) => new RegExp(source));
}

/** The line that defines a task. For one from an included file, it is the first of the runner's own. */
export async function placeOfTask(runner: Runner, folder: Folder, name: string): Promise<Place> {
  const file = (await declaringFile(runner, folder)) ?? '';
  const lines = ((await folder.read(file)) ?? '').split(/\r?\n/);
  const start = lines.findIndex((line) => TABLE.test(line));
  const found = definitionsOf(name)
    .map((definition) => lines.findIndex((line, at) => at >= start && definition.test(line)))
    .find((at) => at >= 0);
  return { path: folder.pathOf(file), line: (found ?? 0) + 1 };
}
