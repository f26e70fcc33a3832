import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { errorsOf, findingOf, propose, shop, snapshot } from '../e2e/action/shop.js';
import { type Files, Repo, tempFolder } from '../support/repo.js';
import { Job } from '../support/runner.js';
import { changeTo, checkStacks, scripts } from '../support/stacks.js';

const GO = { 'go.mod': 'module example.com/shop\n\ngo 1.21\n', 'a.go': 'package shop\n' };
const go = (gap: string) => `package shop\n\nvar A = 1\n\nvar B${gap}= 2\n`;
const PRETTIER = {
  '.gitignore': 'node_modules\n',
  'package.json': scripts(
    { 'format:check': 'prettier --check src' },
    { devDependencies: { prettier: '3.10.2' } },
  ),
};
const js = (gap: string) => `export const a = 1;\nexport const b${gap}= 2;\n`;

async function onWindows(base: Files, change: Files) {
  const { github, pull } = await propose(shop(base, change));
  const job = new Job(github, { pull, checkout: { autocrlf: true }, inputs: { only: 'format' } });
  if (base['package.json'])
    execFileSync('npm', ['install', '--no-package-lock'], {
      cwd: job.workspace.path,
      stdio: 'pipe',
    });
  const before = snapshot(job.workspace);
  const run = await job.start();
  expect(snapshot(job.workspace)).toEqual(before);
  return run;
}

describe('under core.autocrlf', () => {
  it.each([
    ['gofmt', GO, { 'a.go': go(' '), 'b.go': 'package shop\n' }],
    ['prettier', PRETTIER, { 'src/cart.js': js(' ') }],
  ])('%s passes correct files', async (_, base, change) => {
    const { report } = await onWindows(base, change);
    expect(report.findings).toEqual([]);
    expect(report.checks).toContainEqual(
      expect.objectContaining({ group: 'format', status: 'passed' }),
    );
  });

  it.each([
    ['gofmt', GO, { 'a.go': go('   ') }, 'a.go:5'],
    ['prettier', PRETTIER, { 'src/cart.js': js('   ') }, 'src/cart.js:2'],
  ])('%s faults the wrong line alone', async (_, base, change, place) => {
    const run = await onWindows(base, change);
    expect(errorsOf(run)).toEqual([`format/command ${place}`]);
    expect(findingOf(run, 'run/old-problems')).toBeUndefined();
  });

  it('a new problem is not lost among old ones where the base is converted too', async () => {
    const file = (gap: string) => `${go('   ')}\nvar C = 3\n\nvar D${gap}= 4\n`;
    const { github, pull } = await propose(
      shop({ ...GO, 'a.go': file(' ') }, { 'a.go': file('   ') }),
    );
    const { path } = new Repo(tempFolder()).write({ config: '[core]\nautocrlf = true\n' });
    const env = { GIT_CONFIG_GLOBAL: join(path, 'config') };
    const run = await new Job(github, {
      pull,
      env,
      checkout: { autocrlf: true },
      inputs: { only: 'format' },
    }).start();
    expect(errorsOf(run)).toEqual(['format/command a.go:9']);
  });

  it('a file that was committed with CRLF still fails', async () => {
    const run = await onWindows(GO, { 'b.go': 'package shop\r\n' });
    expect(errorsOf(run)).toEqual(['format/command b.go:1']);
  });

  it('a formatter that asks for CRLF is judged on the files as they were checked out', async () => {
    const base = { ...PRETTIER, '.prettierrc': '{ "endOfLine": "crlf" }\n' };
    const run = await onWindows(base, { 'src/new.js': js('   ') });
    expect(errorsOf(run)).toEqual(['format/command src/new.js:2']);
  });

  it('a clone with uncommitted edits is told the cause', async () => {
    const repo = changeTo(GO, { 'b.go': go(' ') });
    repo.git('config', 'core.autocrlf', 'true');
    repo.write({ 'b.go': null, 'go.mod': `${GO['go.mod']}\n` }).git('checkout', 'b.go');
    const { report } = await checkStacks(repo, ['--only', 'format']);
    expect(JSON.stringify(report.findings)).toContain('core.autocrlf');
  });
});
