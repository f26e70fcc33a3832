import { expect, it } from 'vitest';
import { configOf } from '../../src/config/config.js';
import { BRANCH_PRESETS } from '../../src/conventions/branch/convention.js';
import { deriveBranch } from '../../src/conventions/branch/derive.js';
import { corpusRows } from '../support/corpus.js';
import { judgeBranch } from '../support/naming.js';

it('agrees with every case of Conventional Branch when strict', () => {
  const rows = corpusRows('branch-conformance.tsv');
  const verdicts = rows.map(({ branch = '' }) => ({
    branch,
    valid: judgeBranch(branch, { branch: { preset: 'strict' } }).passes ? '1' : '0',
  }));
  expect(rows).toHaveLength(34);
  expect(verdicts).toEqual(rows);
});

it.each(BRANCH_PRESETS)('suggests a passing name for every branch that %s fails', (preset) => {
  const layer = { branch: { preset } };
  const unhelped = corpusRows('branches.tsv').filter(({ branch = '' }) => {
    const { passes, suggestion = '' } = judgeBranch(branch, layer);
    return !passes && !judgeBranch(suggestion, layer).passes;
  });
  expect(unhelped).toEqual([]);
});

it.each(BRANCH_PRESETS)('derives a name that %s passes from every title', (preset) => {
  const layer = { branch: { preset } };
  const names = corpusRows('titles.tsv').map(({ title = '' }) =>
    deriveBranch(title, configOf([layer])),
  );
  expect(names.filter((name) => !judgeBranch(name, layer).passes)).toEqual([]);
});
