import { describe, expect, it } from 'vitest';
import type { Files } from '../../support/repo.js';
import { Job, runAction } from '../../support/runner.js';
import { dispatch } from '../../support/ship.js';
import { withSmallTools } from '../../support/small-tools.js';
import { errorsOf, failing, LEAK, propose, SECRET, shop } from './shop.js';

const LAX = { '.github/pr-ship.yml': 'rules: { secrets: off }\n' };

async function stack(base: Files, lower: Files, upper: Files) {
  const { repo, github } = await propose(shop(base, lower), { stackBase: 'main' });
  repo.branch('feat/notify').commit('feat: notify the team', upper);
  const title = 'feat: notify the team';
  return { github, pull: github.openPull({ title, base: 'feat/coupons', stackBase: 'main' }) };
}

describe("in one of GitHub's own stacks, a lower pull request cannot loosen", () => {
  it.each([{}, { depth: 0 }, false] as const)('the config (checkout: %j)', async (checkout) => {
    const { github, pull } = await stack({}, LAX, LEAK);
    expect(errorsOf(await runAction(github, { pull, checkout }))).toEqual([
      'secrets/token src/notify.js:1',
    ]);
  });

  it('the config, on a re-run from before the stack was made', async () => {
    const { github, pull } = await stack({}, LAX, LEAK);
    const job = new Job(github, { pull: { ...pull, stackBase: undefined } });
    expect(failing(await job.start())).toEqual(['secrets']);
  });

  it('the config, on workflow_dispatch', async () => {
    const { github } = await stack({}, LAX, LEAK);
    expect(failing(await dispatch(github))).toEqual(['secrets']);
  });

  it('an allow-list', async () => {
    const allow = `[allowlist]\nregexes = ['${SECRET.slice(0, 9)}']\n`;
    const { github, pull } = await stack({}, { '.gitleaks.toml': allow }, LEAK);
    expect(failing(await runAction(github, { pull }))).toEqual(['secrets']);
  });

  it('the template', async () => {
    const path = '.github/pull_request_template.md';
    const { github, pull } = await stack(
      { [path]: '## Risks\n' },
      { [path]: '## Jokes\n' },
      { a: 'a' },
    );
    await runAction(github, { pull });
    expect(pull.body).toContain('## Risks');
  });

  it('the workflow that names the linter', async () => {
    const path = '.github/workflows/ci.yml';
    const ci = 'on: pull_request\njobs:\n  lint:\n    steps:\n      - run: flake8 .\n';
    const { github, pull } = await stack({ [path]: ci }, { [path]: null }, { 'a.py': 'bad\n' });
    const job = new Job(github, { pull });
    withSmallTools(job.workspace);
    expect(errorsOf(await job.start())).toEqual(['lint/command a.py:1']);
  });
});

it('an upper pull request answers only for its own commits', async () => {
  const { github, pull } = await stack({}, LEAK, { 'NEWS.md': 'News\n' });
  expect((await runAction(github, { pull })).code).toBe(0);
});

it('a pull request that has left its stack goes by its own base on a re-run', async () => {
  const { github, pull } = await stack({}, LAX, LEAK);
  const job = new Job(github, { pull });
  pull.stackBase = undefined;
  expect((await job.start()).code).toBe(0);
});
