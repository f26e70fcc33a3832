import { commandLine } from '../../support/shell.js';
import { wordList } from '../../support/word-list.js';
import type { Folder } from '../folder.js';
import { manyTasks, type Runner, type Tasks } from './runner.js';
import { splitWords, UNKNOWN } from './scripts.js';

const LITERAL = /%[wWiI][[(]([^\])]*)[\])]|"((?:\\.|[^"\\])*)"|'([^']*)'|(?<![\w:]):(\w+)/g;
const TASK = /^(?:multi)?task[ (]+:?(?:"([^"]+)"|'([^']+)'|(\w+))(.*)/;
const LIBRARY_TASK =
  /^(?:::)?(RuboCop::RakeTask|RSpec::Core::RakeTask|\w+::TestTask)\.(?:new|create)(.*)/;
const TASK_FOLDERS = wordList('rakelib tasks lib/tasks');
/** Stands for Ruby that is not read, so that the task is not taken to do nothing else. */
const RUBY = `ruby -e ${UNKNOWN}`;

interface Line {
  readonly text: string;
  readonly body: Line[];
}

/** The strings and symbols in a piece of Ruby. */
function literalsIn(ruby: string): string[] {
  return [...ruby.matchAll(LITERAL)].flatMap(([, list, double, single, symbol]) =>
    list === undefined
      ? [double?.replace(/#\{[^}]*\}/g, UNKNOWN).replace(/\\(.)/g, '$1') ?? single ?? symbol ?? '']
      : splitWords(list),
  );
}

/** Blocks are told by their indentation, which spares a parser for Ruby. */
function linesOf(text: string): Line[] {
  const top: Line[] = [];
  const open: { indent: number; body: Line[] }[] = [];
  const joined = text
    .replace(/(?:^|[ \t])#(?:[ !].*)?$/gm, '')
    .replace(/%[wWiI]\[[^\]]{0,2000}\]|[,[(\\]\r?\n/g, (span) => span.replace(/\\?\r?\n/g, ' '));
  for (const raw of joined.split('\n').filter((line) => line.trim())) {
    const indent = raw.search(/\S/);
    while ((open.at(-1)?.indent ?? -1) >= indent) open.pop();
    const [, head, inline] = /^(task\b.*?) \{(?: *\|[^|]*\|)?(.*)\}$/.exec(raw.trim()) ?? [];
    const body: Line[] = inline ? [{ text: inline.trim(), body: [] }] : [];
    (open.at(-1)?.body ?? top).push({ text: head ?? raw.trim(), body });
    if (open.length < 50) open.push({ indent, body });
  }
  return top;
}

function actionsOf({ text, body }: Line): string[] {
  const [, called] = /^Rake::Task\[(.*?)\]\.(?:invoke|execute)/.exec(text) ?? [];
  const [, args] =
    /^(?:sh|system|exec)[ (]+(.*?)(?: (?:if|unless|or|do|\|\|) [^"']*)?$/.exec(text) ?? [];
  if (called) return [commandLine(['rake', ...literalsIn(called)])];
  if (args) {
    const words = literalsIn(args);
    const isLiteral = !/\w/.test(args.replace(LITERAL, '').replace(/\w+: \w+/g, ''));
    if (words.length === 0) return [RUBY];
    return [
      `${words.length === 1 ? words[0] : commandLine(words)}${isLiteral ? '' : ` ${UNKNOWN}`}`,
    ];
  }
  if (/^(?:end|else|begin|puts|require|warn|abort|[\])}])(?!\w)/.test(text))
    return body.flatMap(actionsOf);
  return [RUBY, ...body.flatMap(actionsOf)];
}

/** What the block of a `RuboCop::RakeTask` sets, as RuboCop's own arguments. */
function rubocopArguments(lines: readonly string[]): string[] {
  const set = (key: string): string[] =>
    lines.flatMap((line) =>
      literalsIn(new RegExp(`\\.${key} *(?:\\+?=|<<)(.*)`).exec(line)?.[1] ?? ''),
    );
  return [
    ...set('requires').flatMap((name) => ['--require', name]),
    ...set('plugins').flatMap((name) => ['--plugin', name]),
    ...set('options'),
    ...set('patterns'),
  ];
}

class Rakefile {
  private readonly found = new Map<
    string,
    { needs: string[]; actions: string[]; scope: string[] }
  >();

  read(lines: readonly Line[], scope: string[] = []): void {
    for (const { text, body } of lines) {
      const [, double, single, bare, rest = ''] = TASK.exec(text) ?? [];
      const [, library, args = ''] = LIBRARY_TASK.exec(text) ?? [];
      const name = double ?? single ?? bare;
      if (name) {
        const needs = literalsIn(/(?:^:|=>)(.*)/.exec(rest)?.[1] ?? '');
        this.add(scope, name, body.flatMap(actionsOf), needs);
      } else if (library) this.library(scope, library, args, body);
      else if (/^require[ (]["']standard\/rake/.test(text)) {
        this.add([], 'standard', ['bundle exec standardrb']);
        this.add([], 'standard:fix', ['bundle exec standardrb --fix']);
      } else this.read(body, /^namespace\b/.test(text) ? [...scope, ...literalsIn(text)] : scope);
    }
  }

  tasks(): Tasks {
    // A prerequisite is looked for in its task's namespace, and then in those around it.
    const resolve = (name: string, scope: readonly string[]): string => {
      const full = [...scope, name].join(':');
      return this.found.has(full) || scope.length === 0 ? full : resolve(name, scope.slice(0, -1));
    };
    return new Map(
      [...this.found].map(([name, { needs, actions, scope }]) => [
        name,
        [...needs.map((needed) => commandLine(['rake', resolve(needed, scope)])), ...actions],
      ]),
    );
  }

  private library(scope: string[], library: string, args: string, body: readonly Line[]): void {
    const [head = '', inline = ''] = args.split(/\{| do\b/);
    const [name] = literalsIn(head);
    if (library.startsWith('RSpec')) this.add(scope, name ?? 'spec', ['bundle exec rspec']);
    else if (library.endsWith('TestTask')) this.add(scope, name ?? 'test', [RUBY]);
    else {
      const words = rubocopArguments([inline, ...body.map(({ text }) => text)]);
      const command = commandLine(['bundle', 'exec', 'rubocop', ...words]);
      this.add(scope, name ?? 'rubocop', [command]);
      this.add(scope, `${name ?? 'rubocop'}:autocorrect`, [`${command} --autocorrect`]);
    }
  }

  /** To declare a task again adds to it. */
  private add(scope: string[], name: string, actions: string[], needs: string[] = []): void {
    const full = [...scope, name].join(':');
    const task = this.found.get(full) ?? { needs: [], actions: [], scope };
    task.needs.push(...needs);
    task.actions.push(...actions);
    this.found.set(full, task);
  }
}

/** The `.rake` files that Rake or Rails loads by itself, or that a Rakefile loads by custom. */
async function rakeFiles(folder: Folder): Promise<string[]> {
  const texts: string[] = [];
  for (const place of TASK_FOLDERS) {
    const names = (await folder.resolve(place))?.names.filter((name) => name.endsWith('.rake'));
    for (const name of names ?? []) texts.push((await folder.read(`${place}/${name}`)) ?? '');
  }
  return texts;
}

export const rake: Runner = {
  name: 'rake',
  files: ['Rakefile', 'rakefile', 'Rakefile.rb', 'rakefile.rb'],
  ecosystem: 'Ruby',
  indirect: true,
  callers: ['rake'],
  async read(text, _path, folder) {
    const rakefile = new Rakefile();
    for (const one of [text, ...(await rakeFiles(folder))]) rakefile.read(linesOf(one));
    return rakefile.tasks();
  },
  async calls(_program, args, folder) {
    const names = args.map((arg) => arg.replace(/\[.*/, ''));
    const calls = await manyTasks(names, folder, /^(?:-C|--directory)$/);
    return calls.length > 0 || args.some((arg) => /^-[CTP]/.test(arg))
      ? calls
      : [{ folder, task: 'default' }];
  },
  command: async (task) => ['bundle', 'exec', 'rake', task],
};
