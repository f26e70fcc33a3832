import { isWithin } from '../../../project/folder.js';
import { commandLine, literalWord, programName } from '../../../support/shell.js';
import type { Word } from '../../../support/shell-parser.js';
import { wordSet } from '../../../support/word-list.js';
import { type CommandGroup, DEFAULT_GROUPS, type DefaultGroup } from '../names.js';
import { type Check, commandOf, type Job } from '../plan/job.js';
import { asOperand, launchLike } from '../plan/tool-check.js';
import { isMode, type Use } from '../script/use.js';
import { inFixMode, wordOf } from './arguments.js';

/** A command that mends some of what a job finds. */
export interface Fixer {
  readonly name: string;
  readonly group: DefaultGroup;
  /** The command that fixes, as a job of its own, so that its tool can be provided. */
  readonly job: Job;
  /** The check whose operands it shares. The tool's excludes may take some of them away. */
  readonly origin?: Job;
  /** The changed files whose fixes are taken. */
  readonly paths: readonly string[];
}

/** What the repository checks, and nothing here can mend. */
export interface Unfixable {
  readonly name: string;
  readonly reason: string;
}

/** A correction can make a line too long, and a linter's fix can leave one badly laid out. */
const ORDER: readonly CommandGroup[] = ['spelling', 'lint', 'format'];
/** These choose the tool's version. Any other wrapper only finds the tool or feeds it files. */
const KEPT_WRAPPERS = wordSet('bundle composer php dotnet go');
const FEEDERS = wordSet('xargs find');
const ASSIGNMENT = /^([A-Za-z_]\w*)=([^$`]*)$/;
/** A variable of the script, or find's placeholder. A `$(…)` can run without its script. */
const OF_UNKNOWN_VALUE = /\$(?!\()|\{\{|^(?:'?\{\}'?|\+|\\;|';')$/;
const FOR_THE_SHELL = /[$`*?[{~]/;

/** The words around a use: those that start its tool, and the tool's own. */
async function wordsOf(use: Use, check: Check): Promise<{ lead: string[]; words: Word[] }> {
  const { tool, at } = use;
  if (use.command.length === 0) {
    const all = [check.command].flat();
    const lineFrom = (from: number): string =>
      [programName(all[from] ?? ''), ...all.slice(from + 1)].join(' ');
    const start = all.findIndex((_, from) => isMode(tool, lineFrom(from)));
    const words = all.slice(start).map(literalWord);
    return { lead: all.slice(0, start), words };
  }
  const wrappers = use.command.slice(0, at).map(({ text }) => text);
  const kept = wrappers.findIndex((word) => KEPT_WRAPPERS.has(programName(word)));
  const [called = wordOf(''), ...args] = use.command.slice(at);
  if (kept >= 0)
    return {
      lead: [programName(wrappers[kept] ?? ''), ...wrappers.slice(kept + 1)],
      words: [called, ...args],
    };
  if (/^[\w./-]*\/[\w.-]+$/.test(called.raw)) return { lead: [], words: [called, ...args] };
  const program = programName(called.text);
  // A script that gives rustfmt its files tells it the edition too.
  const launched = program === 'rustfmt' ? [program] : await launchLike(check, use, [program]);
  return { lead: launched.slice(0, -1), words: [wordOf(launched.at(-1) ?? program), ...args] };
}

/** Whether the changed files can stand for the script's `.`, which spares a run on all files. */
function isPlainRun({ tool }: Use, own: readonly Word[]): boolean {
  const [first, ...rest] = own.map(({ text }) => text);
  const options = first === '.' && rest.every((arg) => /^--[\w-]+(?:=|$)/.test(arg));
  return options && tool.implied?.keepsExcludes === true;
}

function checkFor(check: Check, use: Use, command: Check['command'], program: string): Check {
  const assigned = use.command.slice(0, use.at).flatMap(({ text }) => {
    const [, name, value = ''] = ASSIGNMENT.exec(text) ?? [];
    return name ? [[name, value] as const] : [];
  });
  const { effects } = check;
  return {
    ...check,
    command,
    folder: use.folder,
    env: { ...check.env, ...Object.fromEntries(assigned) },
    effects: {
      ...effects,
      uses: [use],
      unknown: [],
      tasks: new Set(),
      programs: new Set([programName(program)]),
    },
  };
}

async function fixerOf(
  use: Use,
  job: Job,
  group: DefaultGroup,
  paths: readonly string[],
): Promise<Fixer | Unfixable> {
  const { tool, folder } = use;
  const name = tool.name;
  if (use.command.slice(0, use.at).some(({ text }) => /^(?:docker|podman)$/.test(text)))
    return { name, reason: 'It runs in a container.' };
  const { lead, words } = await wordsOf(use, job.check);
  const fixing = inFixMode(tool, words);
  if (!fixing) return { name, reason: 'It makes no fixes.' };

  const known = fixing.own.filter(({ raw }) => !OF_UNKNOWN_VALUE.test(raw));
  const isFed = use.command.slice(0, use.at).some(({ text }) => FEEDERS.has(text));
  const isPlain = !job.check.operands && isPlainRun(use, known);
  const own = isPlain ? known.slice(1) : known;
  const needsFiles = (isFed || isPlain || known.length < fixing.own.length) && !tool.fixTakes;
  const files = paths.filter((path) => tool.files.test(path));
  const given = files.map((path) => (tool.implied?.literal ?? '') + asOperand(folder, path));
  // A hook's files are named from the top, and the task that it calls may not pass them on.
  const shares = job.check.operands !== undefined && job.check.effects.tasks.size === 0;
  const operands = shares ? job.operands : needsFiles ? given : [];

  const all = [...fixing.start, ...own];
  const needsShell = own.some(({ raw }) =>
    FOR_THE_SHELL.test(raw.replace(/'[^']*'|"[^"$`]*"/g, '')),
  );
  const command = needsShell
    ? [
        commandLine([...lead, ...fixing.start.map(({ text }) => text)]),
        ...own.map(({ raw }) => raw),
        commandLine(operands),
      ]
        .join(' ')
        .trim()
    : [...lead, ...all.map(({ text }) => text)];
  const check = checkFor(job.check, use, command, all[0]?.text ?? '');
  return {
    name:
      tool.groups.length === 1 && tool.fix?.[0] === name && /^[a-z]/.test(tool.fix[1] ?? '')
        ? `${name} ${tool.fix[1]}`
        : name,
    group,
    job: { check, operands: needsShell ? [] : operands },
    origin: shares ? job : undefined,
    paths,
  };
}

/** For a command whose tools are not known, the repository's own task for fixing is all there is. */
function taskFixer(job: Job, changed: readonly string[]): (Fixer | Unfixable)[] {
  const { check } = job;
  const group = DEFAULT_GROUPS.find((one) => one === check.group);
  if (!group || check.effects.uses.length > 0) return [];
  if (!check.fix)
    return [{ name: commandOf({ check, operands: [] }), reason: 'No fix for it is known.' }];
  const paths = changed.filter((path) => isWithin(path, check.folder.path));
  const own = { check: { ...check, command: check.fix }, operands: [] };
  return [{ name: check.fix, group, job: own, paths }];
}

/** What can mend the findings of some jobs in the changed files, in the order in which to run it. */
export async function fixersFor(
  jobs: readonly Job[],
  groups: readonly CommandGroup[],
  changed: readonly string[],
): Promise<{ fixers: Fixer[]; unfixable: Unfixable[] }> {
  const found: (Fixer | Unfixable)[] = [];
  for (const job of jobs) {
    found.push(...taskFixer(job, changed));
    for (const use of job.check.effects.uses) {
      const group = DEFAULT_GROUPS.find(
        (one) => groups.includes(one) && use.tool.groups.includes(one),
      );
      const paths = changed.filter(
        (path) => isWithin(path, use.folder.path) && (job.check.accepts?.(path) ?? true),
      );
      const hasWork = job.check.operands
        ? job.operands.length > 0
        : paths.some((path) => use.tool.files.test(path));
      if (group && hasWork) found.push(await fixerOf(use, job, group, paths));
    }
  }
  const keyOf = (one: Fixer | Unfixable): string =>
    'job' in one
      ? `${one.job.check.folder.path} ${commandOf(one.job, Number.POSITIVE_INFINITY)}`
      : one.name;
  const distinct = [...new Map(found.map((one) => [keyOf(one), one])).values()];
  return {
    fixers: distinct
      .filter((one) => 'job' in one)
      .sort((a, b) => ORDER.indexOf(a.group) - ORDER.indexOf(b.group)),
    unfixable: distinct.filter((one) => 'reason' in one),
  };
}
