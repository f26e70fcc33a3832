import { Folder } from '../../../src/project/folder.js';
import { RUNNERS, tasksOf } from '../../../src/project/tasks/index.js';
import { splitWords } from '../../../src/project/tasks/scripts.js';
import type { Files } from '../../support/repo.js';
import { treeOf } from '../../support/stacks.js';

async function follow(line: string, folder: Folder, seen: Set<string>): Promise<string[]> {
  const [program = '', ...args] = splitWords(line);
  const runner = RUNNERS.find(({ callers }) => callers.includes(program));
  if (!runner || args[1] === '--global') return [folder.path ? `${line} @ ${folder.path}` : line];
  const lines: string[] = [];
  for (const call of await runner.calls(program, args, folder)) {
    if (!('task' in call) || seen.has(`${call.folder.path} ${call.task}`)) continue;
    seen.add(`${call.folder.path} ${call.task}`);
    for (const script of (await tasksOf(runner, call.folder)).get(call.task) ?? [])
      lines.push(...(await follow(script, call.folder, seen)));
  }
  return lines;
}

/** Gives the scripts that a call of a runner comes down to, among these files. */
export function scriptsAmong(files: Files): (line: string) => Promise<string[]> {
  const root = Folder.root(treeOf(files));
  return async (line) => follow(line, await root, new Set());
}
