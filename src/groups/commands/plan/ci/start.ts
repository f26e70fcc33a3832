// How to start a command of CI away from its job.

import { commandLine, programName } from '../../../../support/shell.js';
import type { Word } from '../../../../support/shell-parser.js';
import { anyOf, wordList, wordSet } from '../../../../support/word-list.js';
import { providerOf } from '../../ecosystems/index.js';
import { analyseScript, type Effects } from '../../script/analyse.js';
import { PREAMBLE } from '../../script/command-kinds.js';
import { launch } from '../../stack.js';
import type { Check } from '../job.js';
import type { CiCommand } from './commands.js';

/** These choose the tool's version or its files. Any other wrapper only finds the tool, as we do. */
const KEPT_WRAPPERS = wordSet('pnpm yarn bun npm bundle composer php dotnet go xargs find');
const OTHER_WRAPPERS =
  wordSet(`npx pnpx bunx corepack node uv uvx pipx poetry pdm pipenv hatch rye pixi
  conda micromamba python python3 py rustup docker podman mise nix devbox timeout bash sh`);
/** Their `dlx` and `exec` download what they start. */
const DOWNLOADS = /^(?:pnpm dlx|yarn dlx|bun x|npm (?:exec|x)) /;
/** What steers a linter. The rest of a job's environment is for its caches, colours and services. */
const SETTINGS = wordList(`RUSTFLAGS RUSTDOCFLAGS CLIPPY_ GOFLAGS GOOS GOARCH GOEXPERIMENT GOWORK
  GO111MODULE CGO_ENABLED NODE_OPTIONS NODE_ENV ESLINT_ RUFF_ PYTHONPATH MYPYPATH SHELLCHECK_OPTS
  SQLX_OFFLINE SKIP_ENV_VALIDATION`);
const SETTING = new RegExp(`^${anyOf(SETTINGS)}`);
const ASSIGNMENT = /^([A-Za-z_]\w*)=(.*)/s;
const VARIABLE = /\$[{\w@*]/;
const QUOTED = /'[^']*'|"[^"$`]*"/g;
const FOR_THE_SHELL = /[$`*?[{~]/;
const BASH_ONLY = /\{[^{}]*,[^{}]*\}|<\(/;

export type Start = Pick<Check, 'command' | 'env' | 'effects'>;

function isUnknown(text: string): boolean {
  return VARIABLE.test(text.replace(/'[^']*'/g, ''));
}

function pastPreamble(words: readonly Word[]): number {
  return words.findIndex(({ text }) => !PREAMBLE.test(text));
}

/** Whether a command starts the tool or task in it. Another program may only be given its name. */
export function isStartedBy({ words, at }: CiCommand): boolean {
  const first = pastPreamble(words);
  const program = programName(words[first]?.text ?? '').replace(/\.\d+$/, '');
  return at === first || KEPT_WRAPPERS.has(program) || OTHER_WRAPPERS.has(program);
}

/** The variables of the job that the command can be seen to need. */
export function settingsOf({ env, words, effects }: CiCommand): Record<string, string> {
  const lines = [
    ...effects.uses.flatMap(({ command }) => command.map(({ raw }) => raw)),
    ...effects.unknown.map(({ line }) => line),
  ];
  const named = new Set(lines.join(' ').match(/(?<=\$[{(]?)\w+/g));
  const end = pastPreamble(words);
  const own = words.slice(0, end).flatMap(({ text, raw }) => {
    const [, name, value = ''] = ASSIGNMENT.exec(text) ?? [];
    return name && !/[$`]/.test(raw) ? [[name, value] as const] : [];
  });
  const shared = Object.entries(env).filter(([name]) => SETTING.test(name) || named.has(name));
  return Object.fromEntries([...shared, ...own]);
}

function withoutWrappers({ words, at }: CiCommand): { words: Word[]; isBare: boolean } {
  const rest = words.slice(pastPreamble(words));
  const line = rest.map(({ text }) => text).join(' ');
  const isKept = KEPT_WRAPPERS.has(rest[0]?.text ?? '') && !DOWNLOADS.test(line);
  if (at === undefined || isKept) return { words: rest, isBare: false };
  const { text = '' } = words[at] ?? {};
  // A script of the repository may not be executable without its interpreter.
  const from = /^(?:ba|z)?sh$/.test(words[at - 1]?.text ?? '') ? at - 1 : at;
  return { words: words.slice(from), isBare: from === at && !text.includes('/') };
}

async function launched({ text, raw }: Word, { folder, effects }: CiCommand): Promise<string[]> {
  const program = programName(text);
  const provider = providerOf(program);
  // Only a script that gives rustfmt its files must tell it the edition, and then it does.
  const isComplete =
    program === 'rustfmt' || (effects.tasks.size > 0 && provider?.programs.includes('npm'));
  return provider && !isComplete ? launch(provider, [program], folder) : [raw];
}

/** The command as it stands, or `undefined` if it needs a value or a program that only its job has. */
export async function startOf(command: CiCommand): Promise<Start | undefined> {
  const { words, isBare } = withoutWrappers(command);
  const [first, ...args] = words;
  const feed = first?.text === 'xargs' ? command.feed : undefined;
  if (!first || [feed ?? '', ...words.map(({ raw }) => raw)].some(isUnknown)) return undefined;
  const program = isBare ? await launched(first, command) : [first.text];
  const line = [feed, commandLine(program), ...args.map(({ raw }) => raw)]
    .filter(Boolean)
    .join(' ');
  const found = await analyseScript(line, command.folder);
  // A substitution, or the pipeline before it, starts something that we do not know.
  const { unknown, writers, outside } = command.effects;
  if (
    found.unknown.length > unknown.length ||
    found.writers.length > writers.length ||
    found.outside.length > outside.length
  )
    return undefined;
  // The uses keep their wrappers, which may name a version.
  const effects: Effects = { ...found, uses: command.effects.uses };
  const unquoted = line.replace(QUOTED, '');
  const env = settingsOf(command);
  if (BASH_ONLY.test(unquoted)) return { command: ['bash', '-c', line], env, effects };
  const needsShell = feed !== undefined || FOR_THE_SHELL.test(unquoted);
  return {
    command: needsShell ? line : [...program, ...args.map(({ text }) => text)],
    env,
    effects,
  };
}
