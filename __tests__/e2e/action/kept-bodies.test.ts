import { expect, it } from 'vitest';
import { runAction } from '../../support/runner.js';
import { checkOf, failing, LEAK, propose, shop } from './shop.js';

it('labels and checks a pull request of release-please, and leaves its body alone', async () => {
  const body = '## 1.1.0\n\n---\nThis PR was generated with [Release Please](https://example.com).';
  const { github, pull } = await propose(shop({}, LEAK), { body });
  const run = await runAction(github, { pull });
  expect(pull).toMatchObject({ body, labels: ['enhancement'] });
  expect(checkOf(run, 'describe')?.reason).toBe('release-please keeps this description.');
  expect(failing(run)).toEqual(['secrets']);
});
