import { memoize } from '../../../support/once.js';
import { wordSet } from '../../../support/word-list.js';
import type { Folder } from '../../folder.js';
import { readOptions } from '../options.js';
import { OpenTasks, openCall, type Runner } from '../runner.js';
import { Makefile } from './makefile.js';

const TAKES_VALUE = wordSet('-C --directory -f --file --makefile -I --include-dir -o -W');
/** Stands for the target that `make` alone makes. */
const GOAL = ':goal';

/** The lines, continued ones joined, with those of each file that is included by a plain path. */
async function linesOf(text: string, folder: Folder, seen = new Set<string>()): Promise<string[]> {
  const lines: string[][] = [];
  for (const line of text.replace(/\\\n[ \t]*/g, ' ').split('\n')) {
    const paths = /^ *[-s]?include[ \t]+(.*)/.exec(line)?.[1]?.split(/\s+/);
    if (!paths) lines.push([line]);
    for (const path of paths?.filter((one) => !seen.has(one)) ?? [])
      lines.push(await linesOf((await folder.read(path)) ?? '', folder, seen.add(path)));
  }
  return lines.flat();
}

function tasksOf(lines: readonly string[]): OpenTasks {
  const withVariables = memoize((given: string) => new Makefile(lines, JSON.parse(given)));
  return new OpenTasks(withVariables('[]').rules.keys(), (target, given) => {
    const makefile = withVariables(JSON.stringify(given));
    return makefile.scriptsOf(target === GOAL ? (makefile.goal() ?? '') : target);
  });
}

export const make: Runner = {
  name: 'make',
  files: ['GNUmakefile', 'makefile', 'Makefile'],
  callers: ['make', 'gmake'],
  read: async (text, _path, folder) => tasksOf(await linesOf(text, folder)),
  async calls(_program, args, start) {
    const options = readOptions(args, TAKES_VALUE);
    const folder = await start.resolve(options.valuesOf('-C', '--directory').join('/'));
    const isOwnFile = options
      .valuesOf('-f', '--file', '--makefile')
      .every((file) => make.files.includes(file));
    if (!folder || !isOwnFile) return [];
    // A number is that of `-j`.
    const words = [...options.operands, ...options.passed].filter((word) => !/^\d+$/.test(word));
    const given = [...new Set(words.filter((word) => word.includes('=')))];
    const targets = words.filter((word) => !word.includes('='));
    return (targets.length > 0 ? targets : [GOAL]).map((target) => openCall(folder, target, given));
  },
  command: async (task) => ['make', task],
};
