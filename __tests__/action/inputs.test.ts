import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { readInputs } from '../../src/action/inputs.js';
import { outputsOf } from '../../src/action/outputs.js';
import { GROUP_NAMES } from '../../src/gate/groups.js';
import { PROJECT_ROOT } from '../support/cli.js';

function read(given: Record<string, string>) {
  const entries = Object.entries({ token: 'made-up', ...given });
  return readInputs(
    Object.fromEntries(entries.map(([name, value]) => [`INPUT_${name.toUpperCase()}`, value])),
  );
}

describe('action.yml', () => {
  const action = parse(readFileSync(`${PROJECT_ROOT}action.yml`, 'utf8'));
  const declared = Object.entries<{ default?: string }>(action.inputs);

  it('declares exactly the inputs that are read', () => {
    // The key is taken out of the environment before the other inputs are read.
    const asked = new Set(['model-key']);
    const get = (_: object, name: string) => {
      asked.add(name.replace('INPUT_', '').toLowerCase());
      return name === 'INPUT_TOKEN' ? 'made-up' : undefined;
    };
    readInputs(new Proxy({}, { get }));
    expect([...asked].sort()).toEqual(declared.map(([name]) => name).sort());
  });

  it('gives each input the default that an empty value gets', () => {
    const withValues = (value: (input: { default?: string }) => string) =>
      read({ ...Object.fromEntries(declared.map(([name, at]) => [name, value(at)])), token: 't' });
    expect(withValues((input) => input.default ?? '')).toEqual(withValues(() => ' \n'));
  });

  it('declares exactly the outputs that are set', () => {
    const report = { version: 1, result: 'fail', base: '', head: '', checks: [], findings: [] };
    const outputs = outputsOf({ report, operation: 'none' }, { report: 'a', sarif: 'b' });
    expect(Object.keys(outputs)).toEqual(Object.keys(action.outputs));
  });

  it('names every group', () => {
    expect(action.inputs.only.description).toContain(GROUP_NAMES.join(', '));
  });
});

describe('inputs', () => {
  it('runs every group, for real, and opens drafts by default', () => {
    expect(read({})).toMatchObject({
      groups: new Map(GROUP_NAMES.map((name) => [name, 'by default'])),
      dryRun: false,
      draft: true,
    });
  });

  it('splits lists on commas and line breaks, and drops repeats', () => {
    const inputs = read({
      only: 'title,\r\nsecrets\nlint, ',
      skip: 'lint',
      issues: '#12, 34 12',
      reviewers: '@mona acme/web',
      labels: 'good first issue,\nbug',
    });
    expect(inputs).toMatchObject({
      groups: new Map(['title', 'secrets'].map((name) => [name, 'named'])),
      issues: [12, 34],
      reviewers: ['mona', 'acme/web'],
      labels: ['good first issue', 'bug'],
    });
  });

  it('takes only a config other than the default as named by the user', () => {
    expect(read({ config: './.github/pr-ship.yml' }).config).toBeUndefined();
    expect(read({ config: 'ci/rules.yml' }).config).toBe('ci/rules.yml');
  });

  it('keeps the indentation of inline settings', () => {
    const settings = '  title: {}\n  branch: {}\n';
    expect(read({ settings }).settings).toBe(settings);
  });

  it('reads a flag in any case', () => {
    expect(read({ 'dry-run': 'TRUE', draft: 'False' })).toMatchObject({
      dryRun: true,
      draft: false,
    });
  });

  it('falls back on GITHUB_TOKEN when the token input is empty', () => {
    expect(readInputs({ INPUT_TOKEN: '', GITHUB_TOKEN: 'other' }).token).toBe('other');
  });

  it.each([
    [{ 'dry-run': 'yes' }, 'The dry-run input is "yes"'],
    [{ issues: '12, other/repo#3' }, '"other/repo#3" in the issues input'],
    [{ issues: '0' }, 'not an issue number'],
    [{ only: 'secret' }, 'Did you mean "secrets"?'],
    [{ only: 'title', skip: 'title' }, 'leave no group to run'],
    [{ token: '' }, 'The token input is empty.'],
    [{ token: 'two\nlines' }, 'is not a token'],
  ])('refuses %j', (given, message) => {
    expect(() => read(given)).toThrow(message);
  });
});
