import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { standIn } from '../stand-in/stand-in.js';
import { cli, PROJECT_ROOT } from '../support/cli.js';
import { Repo, tempFolder } from '../support/repo.js';
import { runAction } from '../support/runner.js';
import { changeTo, checkStacks, scripts } from '../support/stacks.js';

const FILES = {
  'web/package.json': scripts({ lint: 'echo > ran && eslint .' }),
  'api/go.mod': '',
  'api/main.go': '',
};

async function commands(repo: Repo, ...args: string[]) {
  const { stdout } = await cli(['stack', '--format', 'json', ...args], { cwd: repo.path });
  return JSON.parse(stdout).commands;
}

describe('pr-ship stack', () => {
  it('shows the whole repository when there is no change, and runs nothing', async () => {
    const repo = Repo.create(FILES);
    expect(await commands(repo)).toEqual([
      {
        group: 'lint',
        command: 'npm run lint',
        cwd: 'web',
        reason: 'web/package.json:3 declares "lint", which runs eslint.',
        source: { path: 'web/package.json', line: 3 },
      },
      {
        group: 'lint',
        command: 'go vet ./...',
        cwd: 'api',
        reason: 'api/go.mod:1 marks a Go project, where go vet is the custom.',
        source: { path: 'api/go.mod', line: 1 },
      },
      {
        group: 'format',
        command: 'gofmt -l -d .',
        cwd: 'api',
        reason: 'api/go.mod:1 implies gofmt.',
        source: { path: 'api/go.mod', line: 1 },
      },
    ]);
    expect(existsSync(join(repo.path, 'web/ran'))).toBe(false);
  });

  it("shows a branch's own files, unless it is asked for all", async () => {
    const repo = changeTo(FILES, { 'api/cart/cart.go': '' });
    const { stdout, code } = await cli(['stack'], { cwd: join(repo.path, 'web') });
    expect(stdout).toBe(`For 1 changed file:

lint     go vet ./cart  (in api)
         api/go.mod:1 marks a Go project, where go vet is the custom.
format   gofmt -l -d cart/cart.go  (in api)
         api/go.mod:1 implies gofmt.
spelling nothing
         No spellchecker is set up for these files.
`);
    expect(code).toBe(0);
    expect(await commands(repo, '--all')).toHaveLength(3);
  });

  it('works before the first commit, and before the first source file', async () => {
    const repo = new Repo(tempFolder()).write({ '.rubocop.yml': '' });
    repo.git('init', '--quiet');
    expect(await commands(repo)).toMatchObject([{ command: 'rubocop --force-exclusion .' }]);
  });

  it('names a broken manifest and exits with 2', async () => {
    const { code, stderr } = await cli(['stack'], {
      cwd: Repo.create({ 'package.json': '{' }).path,
    });
    expect([code, stderr]).toEqual([2, expect.stringContaining('package.json is not valid JSON')]);
  });
});

describe('pr-ship check', () => {
  it("reports a command's failure, and prints none of its output anywhere else", async () => {
    const lint = 'echo ::error::forged && echo ::error::forged >&2 && exit 3';
    const repo = changeTo(
      { 'package.json': scripts({ lint, spellcheck: 'exit 0' }) },
      { 'a.js': '' },
    );
    const { report, code, stderr } = await checkStacks(repo);
    expect(report.checks.filter(({ command }) => command)).toEqual([
      {
        group: 'lint',
        status: 'failed',
        command: 'npm run lint',
        cwd: '.',
        reason: 'It fails on the base too.',
      },
      { group: 'spelling', status: 'passed', command: 'npm run spellcheck', cwd: '.' },
    ]);
    expect(report.findings[0]?.detail).toContain('\n: :error::forged');
    expect([code, stderr]).toEqual([1, '']);
  });
});

describe('the two jobs in the docs', () => {
  const page = readFileSync(`${PROJECT_ROOT}docs/required-checks.md`, 'utf8');
  const [gate, commands] = [...page.matchAll(/^```yaml\n(# \.github.+?)^```/gms)].map(([, text]) =>
    // A pull_request event has no inputs.
    parse(text.replace(/\$\{\{ inputs\.\w+ }}/g, "''")),
  );

  it('annotate a line with the read-only token, and run nothing with the other', async () => {
    const lint = 'echo a.js:1:1: unused && exit 1';
    const repo = changeTo({ 'web/package.json': scripts({ lint }) }, { 'web/a.js': 'a\n' });
    const github = await standIn(repo);
    const trigger = {
      event: 'pull_request',
      pull: github.openPull({ title: 'feat: add a' }),
    } as const;

    const reading = await runAction(github, {
      ...trigger,
      permissions: commands.permissions,
      inputs: commands.jobs.commands.steps.at(-1).with,
    });
    expect([reading.code, reading.writes]).toEqual([1, []]);
    expect(reading.annotations).toMatchObject([{ file: 'web/a.js', line: '1' }]);

    const writing = await runAction(github, {
      ...trigger,
      permissions: gate.permissions,
      inputs: gate.jobs['pr-ship'].steps.at(-1).with,
      checkout: false,
    });
    expect(writing.code).toBe(0);
    expect(writing.writes).toContain('PATCH /pulls/1');
  });
});
