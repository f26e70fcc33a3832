// The test runners that a package's scripts start.

import type { Folder } from '../../../../../../project/folder.js';
import { packageJson } from '../../../../../../project/package-managers.js';
import { packageScripts } from '../../../../../../project/tasks/package-scripts.js';
import { dig, isRecord, stringsOf } from '../../../../../../support/formats.js';
import { programName } from '../../../../../../support/shell.js';
import type { Word } from '../../../../../../support/shell-parser.js';
import { wordSet } from '../../../../../../support/word-list.js';

export interface RunnerCall {
  /** `vitest`, `jest`, `mocha`, `node` and so on. */
  readonly runner: string;
  /** The files, folders and globs that it is given. */
  readonly operands: readonly Word[];
  /** Each flag with its values; none for a switch. */
  readonly flags: ReadonlyMap<string, readonly string[]>;
  /** It is started by a tool that judges the coverage of the whole suite. */
  readonly measured: boolean;
}

export interface Script {
  readonly name: string;
  readonly calls: readonly RunnerCall[];
  /** The call that gets whatever is typed after the script's name. */
  readonly open?: RunnerCall;
  /** The scripts that it starts, however deep. */
  readonly starts: readonly string[];
}

/** The words that start each runner. */
const RUNNER =
  /^(?:_?(mocha|jest|ava|tap|tape|uvu|jasmine|qunit|borp)|(vitest)(?: run)?|(playwright|bun|deno|react-scripts|vp) test|(karma) start|(node|tsx)(?= (?:\S+ )*--test(?: |$)))(?= |$)/;
const INSTALLERS = wordSet('install add i');
const TAKES_PATH = wordSet(`-r --require -c --config --import --loader --experimental-loader --file
  --ignore --exclude --reporter -R --root --dir --rootDir --opts --preload --project --selectProjects
  --env-file --outputFile --coverageDirectory --test-reporter --test-reporter-destination --tsconfig
  --testPathIgnorePatterns --testPathPattern --testPathPatterns --testMatch --testRegex`);
/** Such a script waits, rewrites snapshots or runs some tests only. */
const UNFIT =
  /^(?:--watch(?:All)?|--ui|--inspect.*|--debug|-u|--update.*|--test-only|--grep|-g|-t|--testNamePattern|--shard|--changed|--onlyChanged)$/;
const MOST_DEPTH = 4;

function isPath({ text }: Word, folder: Folder): boolean {
  return /[/*]|\.[cm]?[jt]sx?$/.test(text) || folder.has(`${text}/`);
}

function readArguments(
  words: readonly Word[],
  folder: Folder,
): Pick<RunnerCall, 'operands' | 'flags'> {
  const operands: Word[] = [];
  const flags = new Map<string, string[]>();
  let awaiting: string | undefined;
  for (const word of words) {
    const [, flag, value] = /^(-[^=]*)(?:=(.*))?$/s.exec(word.text) ?? [];
    if (flag) flags.set(flag, [...(flags.get(flag) ?? []), ...stringsOf(value)]);
    else if (awaiting && (TAKES_PATH.has(awaiting) || !isPath(word, folder)))
      flags.get(awaiting)?.push(word.text);
    else operands.push(word);
    awaiting = value === undefined && flag !== '--' ? flag : undefined;
  }
  return { operands, flags };
}

function isUnfit({ runner, flags }: RunnerCall): boolean {
  // To mocha, `-t` is a time limit and `-u` a style of writing tests.
  const isHarmless = (flag: string): boolean => runner === 'mocha' && /^-[tu]$/.test(flag);
  return [...flags.keys()].some((flag) => UNFIT.test(flag) && !isHarmless(flag));
}

/** Looks past wrappers such as `cross-env`, `nyc` and `node bin/wrap.js`. */
function callIn(words: readonly Word[], folder: Folder): RunnerCall | undefined {
  const texts = words.map(({ text }) => text);
  const names = texts.map((text) =>
    text.includes('node_modules/') ? programName(text).replace(/\.[cm]?js$/, '') : text,
  );
  for (const at of names.keys()) {
    if (INSTALLERS.has(names[at] ?? '')) return undefined;
    const match = RUNNER.exec(names.slice(at).join(' '));
    if (!match) continue;
    const runner = match.slice(1).find(Boolean) ?? '';
    return {
      runner: { tsx: 'node', vp: 'vitest' }[runner] ?? runner,
      ...readArguments(words.slice(at + match[0].split(' ').length), folder),
      measured: names.slice(0, at).some((name) => /^(?:c8|nyc)$/.test(name)),
    };
  }
  // A test that is a program of its own.
  const isProgram = /^(?:node|tsx|ts-node)$/.test(names.find((name) => !name.includes('=')) ?? '');
  return isProgram
    ? { runner: 'program', ...readArguments(words.slice(1), folder), measured: false }
    : undefined;
}

async function read(
  name: string,
  passed: readonly Word[],
  folder: Folder,
  depth: number,
): Promise<Script> {
  const { commandsIn } = await import('../../../../../../support/shell-parser.js');
  const [text = ''] = stringsOf(dig(await packageJson(folder), 'scripts', name));
  const commands = commandsIn(text);
  const calls: RunnerCall[] = [];
  const starts: string[] = [];
  let open: RunnerCall | undefined;
  for (const [at, command] of commands.entries()) {
    const words = at === commands.length - 1 ? [...command.words, ...passed] : command.words;
    const texts = words.map((word) => word.text);
    if (texts[0] === 'cd') return { name, calls, starts };
    const first = texts.findIndex((word) => packageScripts.callers.includes(word));
    const inner =
      first < 0 || depth === MOST_DEPTH
        ? []
        : await packageScripts.calls(texts[first] ?? '', texts.slice(first + 1), folder);
    const scripts = dig(await packageJson(folder), 'scripts');
    const tasks = inner.flatMap((call) =>
      'task' in call && call.folder === folder && dig(scripts, call.task) && call.task !== name
        ? call
        : [],
    );
    for (const { task, args = [] } of tasks) {
      const script = await folder.remember(`test script ${depth} ${task} ${args}`, () =>
        read(task, words.slice(words.length - args.length), folder, depth + 1),
      );
      calls.push(...script.calls);
      starts.push(task, ...script.starts);
    }
    open = tasks.length > 0 ? undefined : callIn(words, folder);
    if (open) calls.push(open);
  }
  return { name, calls: [...new Set(calls)], open, starts: [...new Set(starts)] };
}

/** The scripts that run tests once, the narrowest and most usual first. */
export function testScripts(folder: Folder): Promise<Script[]> {
  return folder.remember(testScripts, async () => {
    const table = dig(await packageJson(folder), 'scripts');
    const names = Object.keys(isRecord(table) ? table : {}).filter(
      (name) =>
        /test|spec|unit|e2e|integration|mocha|jest|karma|playwright/.test(name) &&
        !/^(?:pre|post)|watch|debug|update/.test(name),
    );
    const scripts: Script[] = [];
    for (const name of names) scripts.push(await read(name, [], folder, 0));
    const usual = ['test', ...(scripts.find(({ name }) => name === 'test')?.starts ?? [])];
    const cost = ({ name, calls, starts }: Script): number[] => [
      Number(!usual.includes(name)),
      calls.length,
      Number(name !== 'test' || starts.length > 0),
      starts.length,
      name.length,
    ];
    const byCost = (a: Script, b: Script): number =>
      cost(a)
        .map((value, at) => value - (cost(b)[at] ?? 0))
        .find(Boolean) ?? 0;
    return scripts.filter(({ calls }) => !calls.some(isUnfit)).sort(byCost);
  });
}
