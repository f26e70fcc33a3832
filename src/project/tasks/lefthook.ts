import { posix } from 'node:path';
import {
  dig,
  isRecord,
  parseJson,
  parseToml,
  parseYaml,
  stringsOf,
} from '../../support/formats.js';
import { commandLine } from '../../support/shell.js';
import { wordSet } from '../../support/word-list.js';
import { readOptions } from './options.js';
import { OpenTasks, openCall, type Runner } from './runner.js';
import { alternatives, placed } from './scripts.js';

const FILE_LISTS = /["']?\{(?:staged_files|push_files|all_files|files)\}["']?/g;
const TAKES_VALUE = wordSet(
  '--command --commands --job --jobs --tag --tags --file --exclude --colors',
);

type Job = Record<string, unknown>;

/** The commands, scripts and jobs of a hook or a group, each with what it inherits. */
function jobsOf(owner: unknown, inherited: Job = {}): Job[] {
  const entries = (key: string): [string, Job][] =>
    Object.entries(dig(owner, key) ?? {}).filter(([, job]) => isRecord(job));
  const own: Job[] = [
    ...entries('commands').map(([name, job]) => ({ name, ...job })),
    ...entries('scripts').map(([name, job]) => ({ name, script: name, ...job })),
    ...entries('jobs').map(([, job]) => job),
  ];
  return own
    .filter(({ skip }) => skip !== true)
    .flatMap(({ group, ...job }) => {
      const names = [...stringsOf(inherited.names), ...stringsOf(job.name), ...tagsOf(job.tags)];
      const whole = { ...inherited, ...job, names };
      return group ? jobsOf(group, whole) : [whole];
    });
}

function tagsOf(tags: unknown): string[] {
  return stringsOf(tags).flatMap((list) => list.split(/[ ,]+/));
}

/** All tracked files that a job takes, as with `--all-files`. In git too, `*` crosses folders. */
function filesOf({ glob, exclude }: Job, root: string): string {
  // Globs start at the top of the repository, whatever the job's folder.
  const local = (patterns: unknown): string[] =>
    stringsOf(patterns)
      .flatMap(alternatives)
      .map((pattern) =>
        pattern.startsWith(`${root}/`) ? pattern.slice(root.length + 1) : pattern,
      );
  // A single string is a regular expression, which git cannot apply.
  const excluded = local(Array.isArray(exclude) ? exclude : []).map((pattern) => `:!${pattern}`);
  return `$(${commandLine(['git', 'ls-files', '--', ...local(glob), ...excluded])})`;
}

function scriptOf(job: Job, hook: string, config: unknown): string[] {
  const root = posix.join(stringsOf(job.root)[0] ?? '.', '.');
  const [source = '.lefthook'] = stringsOf(dig(config, 'source_dir'));
  const scripts = stringsOf(job.script).map((name) =>
    commandLine([...stringsOf(job.runner), posix.join(source, hook, name)]),
  );
  const env = Object.entries(job.env ?? {}).map(([name, value]) => [name, String(value)] as const);
  const commands = stringsOf(job.run).map((run) => {
    const script = run
      .replace(/\{(\w+)\}/g, (whole, name) => stringsOf(dig(config, 'templates', name))[0] ?? whole)
      .replace(FILE_LISTS, () => filesOf(job, root));
    return placed(script, { folder: root, env });
  });
  return [...scripts, ...commands];
}

function parse(text: string, path: string): Promise<unknown> {
  if (path.endsWith('.toml')) return parseToml(text, path);
  return path.endsWith('.json') ? parseJson(text, path) : parseYaml(text, path);
}

export const lefthook: Runner = {
  name: 'lefthook',
  files: alternatives('{,.,.config/}lefthook.{yml,yaml,toml,json}'),
  indirect: true,
  callers: ['lefthook'],
  async read(text, path) {
    const config = await parse(text, path);
    // The arguments are the names and tags of the jobs that are asked for.
    return new OpenTasks(Object.keys(config ?? {}), (hook, wanted) => {
      const jobs = jobsOf(dig(config, hook)).filter(
        ({ names }) =>
          wanted.length === 0 || stringsOf(names).some((name) => wanted.includes(name)),
      );
      return jobs.length > 0 ? jobs.flatMap((job) => scriptOf(job, hook, config)) : undefined;
    });
  },
  async calls(_program, args, folder) {
    const options = readOptions(args, TAKES_VALUE);
    const [verb, hook] = options.operands;
    const wanted = options.valuesOf(
      '--command',
      '--commands',
      '--job',
      '--jobs',
      '--tag',
      '--tags',
    );
    return verb === 'run' && hook
      ? [openCall(folder.lineage.at(-1) ?? folder, hook, tagsOf(wanted))]
      : [];
  },
  command: async (task) => ['lefthook', 'run', task, '--all-files'],
};
