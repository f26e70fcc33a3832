import { expect, it } from 'vitest';
import { configOf, type Layer } from '../../../src/config/config.js';
import { deriveBranch } from '../../../src/conventions/branch/derive.js';
import { branchType } from '../../../src/conventions/branch/parse.js';

it.each<[string, Layer, string]>([
  ['feat(api)!: drop the v1.2 routes', {}, 'feat/drop-v1.2-routes'],
  ['feat(api): drop v1', { branch: { 'allow-scope': true } }, 'feat/api/drop-v1'],
  ['docs: explain paging', { branch: { preset: 'strict' } }, 'chore/explain-paging'],
  ["Don't crash on exit", {}, 'fix/dont-crash-on-exit'],
  [
    'fix: retry uploads of build artefacts when storage times out',
    {},
    'fix/retry-uploads-of-build-artefacts',
  ],
  ['fix: stop leaks (PAY-7)', { branch: { 'ticket-pattern': 'PAY-\\d+' } }, 'fix/PAY-7-stop-leaks'],
  ['Revert "feat(cart): add coupons"', {}, 'revert/add-coupons'],
  ['fix(Dialog): 修复类型', {}, 'fix/dialog'],
])('names a branch for %s under %j', (title, layer, name) => {
  expect(deriveBranch(title, configOf([layer]))).toBe(name);
});

it.each([
  ['feature/export', 'feat'],
  ['web/hotfix/leak', 'fix'],
  ['revert-12-feat/export', 'revert'],
  ['release/v1', undefined],
  ['docs', undefined],
])('reads the type of %s as %s', (name, type) => {
  expect(branchType(name)).toBe(type);
});
