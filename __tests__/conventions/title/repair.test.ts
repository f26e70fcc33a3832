import { expect, it } from 'vitest';
import { configOf, DEFAULT_CONFIG } from '../../../src/config/config.js';
import { repairTitle } from '../../../src/conventions/title/check.js';

it.each([
  ['Feat : Add export.', 'feat: add export'],
  ['feature!(api):drop v1', 'feat(api)!: drop v1'],
  ['build!(ui): drop Node 18', 'build(ui)!: drop Node 18'],
  ['fix():  stop the leak', 'fix: stop the leak'],
  ['[ABC-1] fix: stop the leak.', 'fix: stop the leak (ABC-1)'],
  ['Fix: Lagon adapter hangs', 'fix: Lagon adapter hangs'],
])('mends %s', (title, repaired) => {
  expect(repairTitle(title, DEFAULT_CONFIG)).toBe(repaired);
});

it.each([
  ['a missing type', 'Add export.'],
  ['an unknown type', 'core: add export'],
  ['a mark of unfinished work', '[WIP] feat: add export'],
  ['the mood', 'feat: added  export'],
  ['a long title', `feat: ${'very '.repeat(30)}long`],
  ['a revert', 'Revert "Feat: add export."'],
])('leaves %s to the author', (_, title) => {
  expect(repairTitle(title, DEFAULT_CONFIG)).toBe(title);
});

it('does not mend what a rule that is off would ask for', () => {
  const config = configOf([{ rules: { 'title/case': 'off', 'title/type': 'off' } }]);
  expect(repairTitle('Feature: Add export.', config)).toBe('Feature: Add export');
});

it.each([
  ['bracket', 'feat(api): add export', '[Feat][api] Add export'],
  ['plain', 'add export.', 'Add export'],
] as const)('writes the %s preset', (preset, title, repaired) => {
  expect(repairTitle(title, configOf([{ title: { preset } }]))).toBe(repaired);
});
