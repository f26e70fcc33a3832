import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { Git } from '../../src/change/git.js';
import { workTree } from '../../src/change/work-tree.js';
import type { Report } from '../../src/core/report.js';
import { DEFAULT_GROUPS } from '../../src/groups/commands/names.js';
import { commandOf, cwdOf } from '../../src/groups/commands/plan/job.js';
import { planStacks, type Request } from '../../src/groups/commands/plan/plan.js';
import { cli, type RunOptions } from './cli.js';
import { type Files, Repo, tempFolder } from './repo.js';

export const json = (value: unknown) => `${JSON.stringify(value, null, 2)}\n`;

export const scripts = (tasks: Record<string, string>, more: object = {}) =>
  json({ scripts: tasks, ...more });

/** Files on disk, in a repository that has them staged. */
export function treeOf(files: Files) {
  const repo = new Repo(tempFolder()).write(files);
  repo.git('init', '--quiet');
  repo.git('add', '--all');
  return workTree(new Git(repo.path));
}

/** The plan for a change to `changed`, which are created if `files` lacks them. */
export function planFor(files: Files, changed: string[], request: Partial<Request> = {}) {
  return planStacks({
    tree: treeOf({ ...Object.fromEntries(changed.map((path) => [path, ''])), ...files }),
    directory: '.',
    files: changed.map((path) => ({ path })),
    groups: DEFAULT_GROUPS,
    commands: {},
    ...request,
  });
}

/** Each planned command as `group: command`, followed by `@ folder` below the root. */
export async function commandsFor(...args: Parameters<typeof planFor>) {
  const { jobs } = await planFor(...args);
  return jobs.map((job) => {
    const cwd = cwdOf(job.check);
    return `${job.check.group}: ${commandOf(job)}${cwd === '.' ? '' : ` @ ${cwd}`}`;
  });
}

/** A repository on a branch that makes one change to `base`. */
export function changeTo(base: Files, change: Files) {
  const repo = Repo.create(base).branch('feat/sample');
  repo.commit('feat: add a sample', change);
  return repo;
}

/** Runs the command groups through the built CLI. */
export async function checkStacks(repo: Repo, args: string[] = [], options: RunOptions = {}) {
  const only = args.includes('--only') ? [] : ['--only', 'lint,format,spelling'];
  const finished = await cli(['check', ...only, '--format', 'json', ...args], {
    cwd: repo.path,
    ...options,
  });
  if (finished.code === 2) throw new Error(finished.stderr);
  const report: Report = JSON.parse(finished.stdout);
  return {
    ...finished,
    report,
    /** Each finding as `severity rule path:line`. */
    places: report.findings.map(({ severity, rule, path, line }) =>
      `${severity} ${rule} ${[path, line].filter(Boolean).join(':')}`.trim(),
    ),
    /** The commands that passed. */
    passed: report.checks.flatMap(({ status, command }) =>
      status === 'passed' && command ? [command] : [],
    ),
  };
}

/** Installs a Node program where a project's own tools are, to see what a tool would be given. */
export function localProgram(repo: Repo, name: string, source: string) {
  const path = `node_modules/.bin/${name}`;
  repo.write({ [path]: `#!/usr/bin/env node\n${source}\n` });
  chmodSync(join(repo.path, path), 0o755);
}
