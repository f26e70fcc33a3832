import type { Folder } from '../folder.js';
import { expand, manyTasks, type Runner, type Tasks } from './runner.js';

const ASSIGNMENT = /^(?:(?:export|override) +)?([\w.-]+)[ \t]*(\?|\+|:{0,3}|!)=[ \t]*(.*)/;
const RULE = /^([^\s:=#][^:=#"',]*)::?(?!=)([^;#]*)(?:;(.*))?/;
const REFERENCE = /\$[({]([\w.-]+)[)}]/g;

/** The Makefile with the files that it includes by a plain path, and continued lines joined. */
async function withIncludes(text: string, folder: Folder): Promise<string> {
  const paths = [...text.matchAll(/^-?include[ \t]+(.*)/gm)].flatMap(
    (match) => match[1]?.split(/\s+/) ?? [],
  );
  const included = await Promise.all([...new Set(paths)].map((path) => folder.read(path)));
  return [...included, text].join('\n').replace(/\\\n[ \t]*/g, ' ');
}

function assign(
  variables: Map<string, string>,
  [, name = '', operator, value = '']: RegExpExecArray,
): void {
  const old = variables.get(name);
  if (operator === '?' && old !== undefined) return;
  const bare = value.split(' #', 1)[0] ?? '';
  // What `$(shell which ruff)` finds is the program of that name.
  const text = /^\$\(shell (?:which|command -v) ([\w-]+)/.exec(bare)?.[1] ?? bare;
  variables.set(name, operator === '+' ? `${old ?? ''} ${text}` : text);
}

/** A recipe line as the shell gets it. Make's own functions are left as words of unknown value. */
function asShell(line: string, variables: ReadonlyMap<string, string>): string {
  return expand(line, REFERENCE, variables)
    .replace(/^[\s@+-]+/, '')
    .replace(/^\$\((?:info|warning|error) .*/, '')
    .replace(/\$\$|\$\((shell )?/g, (whole, shell) => {
      if (whole === '$$') return '$';
      return shell ? '$(' : '$(: ';
    });
}

/** What a rule's own line holds: prerequisites, and perhaps a recipe after a semicolon. */
function firstLines([, , prerequisites = '', recipe]: RegExpExecArray): string[] {
  const needed = prerequisites.replace('|', ' ').trim();
  return [...(needed ? [`make ${needed}`] : []), ...(recipe ? [recipe] : [])];
}

function parse(text: string): Tasks {
  const variables = new Map([['MAKE', 'make']]);
  const recipes = new Map<string, string[]>();
  let targets: string[] = [];
  const add = (lines: readonly string[]): void => {
    for (const target of targets) {
      const recipe = recipes.get(target) ?? [];
      recipe.push(...lines);
      recipes.set(target, recipe);
    }
  };
  for (const line of text.split('\n')) {
    const assignment = ASSIGNMENT.exec(line);
    const rule = RULE.exec(line);
    if (line.startsWith('\t')) add([line]);
    else if (assignment) assign(variables, assignment);
    else if (rule && !rule[2]?.includes('=')) {
      targets = expand(rule[1] ?? '', REFERENCE, variables)
        .trim()
        .split(/\s+/);
      add(firstLines(rule));
    }
  }
  return new Map(
    [...recipes].map(([name, lines]) => [name, lines.map((line) => asShell(line, variables))]),
  );
}

export const make: Runner = {
  name: 'make',
  files: ['GNUmakefile', 'makefile', 'Makefile'],
  callers: ['make', 'gmake'],
  read: async (text, _path, folder) => parse(await withIncludes(text, folder)),
  calls: (_program, args, folder) => manyTasks(args, folder, /^(?:-C|--directory)$/),
  command: async (task) => ['make', task],
};
