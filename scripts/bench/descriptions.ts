// Describes a sample of merged changes, and writes each with its commits and diff to a file of its
// own, to be read by the rubric in docs/benchmarks.md. It runs nothing of the repositories'.
//
//   npm run bench:descriptions -- --out FOLDER [--each 2] REPOSITORY...

import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { Git } from '../../src/change/git.js';
import { type Sampled, sampleOf } from './descriptions/sample.js';
import { positiveInteger } from './flags.js';

const CLI = fileURLToPath(new URL('../../dist/cli/index.js', import.meta.url));

function run(cwd: string, program: string, ...args: string[]): string {
  return execFileSync(program, args, { cwd, encoding: 'utf8', stdio: 'pipe', maxBuffer: 2 ** 28 });
}

function pageOf(clone: string, { change, branch }: Sampled, cli: string): string {
  const { base, head, mergeBase = base } = change;
  if (branch) run(clone, 'git', 'update-ref', `refs/heads/${branch}`, head);
  const flags = ['--base', base, '--head', branch ?? head, '--format', 'json'];
  const { title, body } = JSON.parse(run(clone, process.execPath, cli, 'describe', ...flags));
  if (branch) run(clone, 'git', 'update-ref', '-d', `refs/heads/${branch}`);
  const sections = {
    TITLE: title,
    // Comments do not show on a pull request.
    DESCRIPTION: body.replace(/<!--.*?-->/gs, '').replace(/\n\s*\n/g, '\n\n'),
    COMMITS: run(clone, 'git', 'log', '--reverse', '--format=--- %h%n%B', `${base}..${head}`),
    DIFF: run(clone, 'git', 'diff', '--find-renames', '--stat', '--patch', mergeBase, head),
  };
  return Object.entries(sections)
    .map(([name, text]) => `======== ${name}\n${text.trim()}\n`)
    .join('\n');
}

const { values, positionals } = parseArgs({
  options: {
    out: { type: 'string' },
    each: { type: 'string', default: '2' },
    cli: { type: 'string', default: CLI },
  },
  allowPositionals: true,
});
if (values.out === undefined) throw new Error('Name a folder for the pages with --out.');
mkdirSync(values.out, { recursive: true });

for (const repository of positionals) {
  const clone = mkdtempSync(join(tmpdir(), 'pr-ship-descriptions-'));
  try {
    run('.', 'git', 'clone', '--bare', '--shared', '--single-branch', resolve(repository), clone);
    const sample = await sampleOf(new Git(clone), positiveInteger('each', values.each));
    // The clone's own branch could be in the way of one that a change came from.
    run(clone, 'git', 'branch', '--move', 'pr-ship-sample');
    for (const one of sample) {
      const name = `${one.subjectsOnly ? 'subjects' : 'bodies'}-${one.change.head.slice(0, 10)}.txt`;
      writeFileSync(join(values.out, name), pageOf(clone, one, resolve(values.cli)));
      console.log([name, one.change.commits.length, repository].join('\t'));
    }
  } finally {
    rmSync(clone, { recursive: true, force: true });
  }
}
