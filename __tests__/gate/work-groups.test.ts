import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { runGate } from '../../src/gate/gate.js';
import { selectGroups } from '../../src/gate/groups.js';
import { readMarkers } from '../../src/markdown/markers.js';
import { renderReport } from '../../src/report/terminal.js';
import { contextOf } from '../support/context.js';
import { madeUpToken } from '../support/credentials.js';
import type { Files, Repo } from '../support/repo.js';
import { changeTo, localProgram, scripts } from '../support/stacks.js';

const BASE = { 'package.json': scripts({ test: 'node --test' }), '.gitignore': 'node_modules\n' };
const testOf = (value: boolean) => `require('node:assert').ok(${value});\n`;
const project = (change: Files, base: Files = {}) => changeTo({ ...BASE, ...base }, change);

async function gate(repo: Repo, settings?: string, only: string[] = [], body = '') {
  const context = await contextOf(repo, { settings, proposal: { body } });
  const { report, plan } = await runGate(context, selectGroups(only, ['labels']));
  const written = plan.body?.(body) ?? '';
  return {
    report,
    written,
    test: report.checks.find(({ group }) => group === 'test'),
    testPlan: readMarkers(written)
      .regions.find(({ part }) => part === 'testing')
      ?.content.trim(),
  };
}

describe('the test group', () => {
  const failing = project({ 'cart.test.js': testOf(false) });

  it('is off until asked for, and one line of the report says how', async () => {
    const { report, testPlan } = await gate(failing);
    expect(report.result).toBe('pass');
    expect(renderReport(report)).toMatch(
      /^- types, test, build skipped: .*rules: \{ test: error \}/m,
    );
    expect(testPlan).toBe('- [ ] Run `npm test -- cart.test.js`');
  });

  it.each<[string, string[], string]>([
    ['rules: { test/command: error }', [], 'failed'],
    ['rules: { test: error }', [], 'failed'],
    ['commands: { test: node cart.test.js }', [], 'failed'],
    ['', ['test'], 'failed'],
    ['rules: { test: warning }', ['test'], 'passed'],
    ['rules: { test: off }', ['test'], 'skipped'],
    ['{ rules: { test/command: off }, commands: { test: exit 1 } }', [], 'skipped'],
    ['rules: { test: error }', ['lint'], 'skipped'],
    ['rules: { build: error }', [], 'skipped'],
  ])('under %j with only %j is %s', async (settings, only, status) => {
    expect((await gate(failing, settings, only)).test.status).toBe(status);
  });

  it('blocks a change that breaks a test which it does not touch', async () => {
    const repo = project(
      { 'cart.js': 'exports.total = 2;\n' },
      {
        'cart.js': 'exports.total = 1;\n',
        'cart.test.js': "require('node:assert').equal(require('./cart').total, 1);\n",
      },
    );
    const { test, testPlan } = await gate(repo, 'rules: { test: error }');
    expect(test.status).toBe('failed');
    expect(testPlan).toMatch(/^- `CI=true npm run test` failed/);
  });
});

describe('the test plan', () => {
  const ON = 'rules: { test: error }';

  it('gives the command and its result, and a second run changes nothing', async () => {
    const repo = project({ 'cart.test.js': testOf(true) });
    const { testPlan, written } = await gate(repo, ON);
    expect(testPlan).toBe('- `CI=true npm run test` passed.');
    expect((await gate(repo, ON, [], written)).written).toBe(written);
  });

  it('names a new test that no command runs', async () => {
    const repo = project({
      'cart.test.js': testOf(true),
      'tools/test_sync.py': 'def test(): pass\n',
    });
    expect((await gate(repo, ON)).testPlan.split('\n')).toEqual([
      '- `CI=true npm run test` passed.',
      '- Not run: `tools/test_sync.py`.',
      '- [ ] Run `pytest tools/test_sync.py`',
    ]);
  });

  it('names the new tests when the command could not run', async () => {
    const repo = project({ 'cart.test.js': testOf(true) });
    const { testPlan } = await gate(repo, 'commands: { test: no-such-runner }');
    expect(testPlan).toMatch(/^- `no-such-runner` could not run\.\n- Not run: `cart\.test\.js`/);
  });

  it('shows no secret and no path of this machine', async () => {
    const repo = project({ 'cart.test.js': testOf(true) });
    const test = `${process.execPath} ${repo.path}/cart.test.js ${madeUpToken('npm-token')}`;
    const { testPlan } = await gate(repo, JSON.stringify({ commands: { test } }));
    expect(testPlan).toMatch(/^- `…\/node \.\/cart\.test\.js .*` passed\.$/);
    expect(testPlan).not.toContain(test.slice(-20));
  });

  it('is written while a linter still runs, if tests are off', async () => {
    const repo = project({ 'cart.js': '' }, { 'package.json': scripts({ lint: 'waiter' }) });
    const flag = join(repo.path, 'node_modules/described');
    localProgram(
      repo,
      'waiter',
      `setInterval(() => require('fs').existsSync('${flag}') && process.exit(), 20);`,
    );
    const ownerTemplate = async () => void repo.write({ 'node_modules/described': '' });
    const settings = 'stacks: { timeout: 20 }';
    const context = await contextOf(repo, { settings, forge: { ownerTemplate } });
    const { report } = await runGate(context, selectGroups(['lint', 'describe'], []));
    expect([report.result, existsSync(flag)]).toEqual(['pass', true]);
  });
});
