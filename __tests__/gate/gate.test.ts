import { describe, expect, it } from 'vitest';
import { levelOf } from '../../src/core/grade.js';
import { runGate } from '../../src/gate/gate.js';
import { GROUP_NAMES, RULES, selectGroups } from '../../src/gate/groups.js';
import { UserError } from '../../src/support/errors.js';
import { type ContextOptions, contextOf } from '../support/context.js';
import { Repo } from '../support/repo.js';

const repo = Repo.create().branch('feat/export');
repo.commit('feat: add the export', { 'src/export.js': 'export const rows = [];\n' });

const gate = async (options: ContextOptions = {}, only: string[] = []) =>
  runGate(await contextOf(repo, options), selectGroups(only, []));
const checkOf = ({ checks }, name: string) => checks.find(({ group }) => group === name);

it('lists every group, and gives a reason for each that did not run', async () => {
  const { report } = await gate({ settings: 'rules: { branch: off }' }, [
    'title',
    'branch',
    'lint',
  ]);
  expect(report.checks.map(({ group }) => group)).toEqual(GROUP_NAMES);
  expect(report.checks.filter(({ reason }) => !reason)).toMatchObject([
    { group: 'title', status: 'passed' },
  ]);
  expect(checkOf(report, 'branch')).toMatchObject({
    status: 'skipped',
    reason: 'Switched off in the config.',
  });
});

it('fails on an error only, and puts errors first', async () => {
  const proposal = { title: 'no type here', branch: 'Not_Conventional' };
  const strict = await gate({ proposal, settings: 'rules: { title: warning }' });
  const lenient = await gate({ proposal, settings: 'rules: { title: warning, branch: notice }' });
  expect(strict.report.result).toBe('fail');
  expect(strict.report.findings[0].rule).toMatch(/^branch\//);
  expect(lenient.report.result).toBe('pass');
});

it("only warns of a fork's branch, whatever the config", async () => {
  const proposal = { branch: 'Not_Conventional', fork: true };
  const { report } = await gate({ proposal, settings: 'rules: { branch: error }' }, ['branch']);
  expect(new Set(report.findings.map(({ severity }) => severity))).toEqual(new Set(['warning']));
});

it('passes a repaired title only in the report for after the write', async () => {
  const proposal = { number: 1, title: 'Feat:add the export.' };
  const { report, plan, retitled } = await gate({ proposal, settings: 'title: { fix: true }' }, [
    'title',
  ]);
  expect([report.result, plan.title, retitled.result]).toEqual([
    'fail',
    'feat: add the export',
    'pass',
  ]);
});

describe('a group that cannot finish', () => {
  const denied = () => Promise.reject(new UserError('Denied.', 'Allow it.'));

  it('fails the run if it is a check, and the others still run', async () => {
    const settings = 'rules: { body/linked-issue: error }';
    const options = { settings, forge: { issue: denied }, proposal: { body: 'Closes #1' } };
    const { report } = await gate(options, ['title', 'body']);
    expect(report.findings).toMatchObject([
      { rule: 'run/failed', severity: 'error', message: 'Denied.' },
    ]);
    expect([checkOf(report, 'title').status, checkOf(report, 'body').status]).toEqual([
      'passed',
      'failed',
    ]);
  });

  it('does not fail the run if it is a writer', async () => {
    const { report, plan } = await gate({ forge: { labels: denied } }, ['labels']);
    expect(report.result).toBe('pass');
    expect(checkOf(report, 'labels').status).toBe('skipped');
    expect(plan.labels.add).toEqual([]);
  });
});

it.each([
  ['policy/conflict-markers', { policy: 'warning' }, 'warning'],
  ['policy/behind-base', { policy: 'error' }, 'off'],
  ['policy/behind-base', { policy: 'off', 'policy/behind-base': 'error' }, 'error'],
])('gives %s under %j the level %s', (rule, levels, level) => {
  expect(levelOf(rule, { catalogue: RULES, rules: levels })).toBe(level);
});

it('names the nearest group to an unknown one', () => {
  expect(() => selectGroups([], ['secret'])).toThrow(
    '"secret" in skip is not a group. Did you mean "secrets"?',
  );
});
