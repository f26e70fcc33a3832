import { expand, manyTasks, type Runner, type Tasks } from './runner.js';

const ASSIGNMENT = /^(?:export +)?([\w-]+) *:= *(["'])(.*)\2/;
const ALIAS = /^alias +([\w-]+) *:= *([\w-]+)/;
const RECIPE = /^@?([A-Za-z_][\w-]*)((?: [^:]*)?):(?!=)([^#]*)/;
const PARAMETER = / [$+*]*([\w-]+)(?:=("[^"]*"|'[^']*'|\S+))?/g;
const REFERENCE = /\{\{ *([\w-]+) *\}\}/g;

interface Recipe {
  readonly parameters: string;
  readonly needs: string;
  readonly body: string[];
}

/** `undefined` for a recipe that cannot be called without arguments. */
function scriptsOf(
  { parameters, needs, body }: Recipe,
  variables: ReadonlyMap<string, string>,
): string[] | undefined {
  const values = new Map(variables);
  for (const [whole, name = '', fallback] of parameters.matchAll(PARAMETER)) {
    if (fallback === undefined && !whole.includes('*')) return undefined;
    values.set(name, fallback?.replace(/^["']|["']$/g, '') ?? '');
  }
  const lines = body.map((line) => expand(line, REFERENCE, values).replace(/^\s*[@-]*/, ''));
  const needed = needs.replace(/[()&]/g, ' ').trim();
  // A recipe with a shebang is one script; in any other, each line has a shell of its own.
  return [
    ...(needed ? [`just ${needed}`] : []),
    ...(lines[0]?.startsWith('#!') ? [lines.join('\n')] : lines),
  ];
}

function parse(text: string): Tasks {
  const variables = new Map<string, string>();
  const recipes = new Map<string, Recipe>();
  let body: string[] = [];
  for (const line of text.replace(/\\\n[ \t]*/g, ' ').split('\n')) {
    const [, variable, , value = ''] = ASSIGNMENT.exec(line) ?? [];
    const [, alias, target = ''] = ALIAS.exec(line) ?? [];
    const [, name, parameters = '', needs = ''] = RECIPE.exec(line) ?? [];
    if (/^[ \t]/.test(line)) body.push(line);
    else if (variable) variables.set(variable, value);
    else if (alias) recipes.set(alias, { parameters: '', needs: target, body: [] });
    else if (name) {
      body = [];
      recipes.set(name, { parameters, needs, body });
    }
  }
  return new Map(
    [...recipes].flatMap(([name, recipe]) => {
      const scripts = scriptsOf(recipe, variables);
      return scripts ? [[name, scripts] as const] : [];
    }),
  );
}

export const just: Runner = {
  name: 'just',
  files: ['justfile', 'Justfile', '.justfile'],
  callers: ['just'],
  read: async (text) => parse(text),
  calls: (_program, args, folder) => manyTasks(args, folder, /^(?:-d|--working-directory)$/),
  command: async (task) => ['just', task],
};
