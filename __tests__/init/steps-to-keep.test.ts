import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { Git } from '../../src/change/git.js';
import { init } from '../../src/init/init.js';
import { ci, ESLINT } from '../support/ci-samples.js';
import { type Files, Repo } from '../support/repo.js';

const TYPOS = { 'typos.toml': '' };
const typos = { uses: 'crate-ci/typos@master' };
const gitleaks = { uses: 'gitleaks/gitleaks-action@v2' };
const title = { uses: 'amannn/action-semantic-pull-request@v6' };

const initIn = (files: Files) => init(new Git(Repo.create(files).path), {});

it.each<[string, Files]>([
  ['typos with its usual config', { ...TYPOS, ...ci([typos]) }],
  ['gitleaks', ci([{ ...gitleaks, env: { GITLEAKS_CONFIG: './.gitleaks.toml' } }])],
  ['a title check whose settings are carried', ci([{ ...title, with: { types: 'feat' } }])],
  ['a title check with a label that skips it', ci([{ ...title, with: { ignoreLabels: 'bot' } }])],
  ['the labeler', ci([{ uses: 'actions/labeler@v6', with: { 'repo-token': 'x' } }])],
])('lets %s go', async (_, files) => {
  const { replaced, needed } = await initIn(files);
  expect([replaced.length, needed]).toEqual([1, []]);
});

it.each<[string, Files]>([
  [
    'Its config would be lost',
    { ...TYPOS, ...ci([{ ...typos, with: { config: 'ci/words.toml' } }]) },
  ],
  ['the version of typos, 1.30.0', { ...TYPOS, ...ci([{ uses: 'crate-ci/typos@v1.30.0' }]) }],
  ['that the repository uses typos', ci([typos])],
  [
    'reads ci/leaks.toml only once it is moved',
    ci([{ ...gitleaks, env: { GITLEAKS_CONFIG: 'ci/leaks.toml' } }]),
  ],
  ['lacks its scopes', ci([{ ...title, with: { scopes: '${{ vars.SCOPES }}' } }])],
  [
    'lacks its types',
    { '.github/pr-ship.yml': '# ours\n', ...ci([{ ...title, with: { types: 'feat' } }]) },
  ],
  [
    'later step reads',
    ci([{ ...title, id: 'title' }, { run: 'echo ${{ steps.title.outputs.error_message }}' }]),
  ],
  ['bodies and footers', ci([{ uses: 'wagoid/commitlint-github-action@v6' }])],
  [
    'also runs on push',
    {
      '.github/workflows/ci.yml': `on: [push, pull_request]\njobs: { a: { steps: [{ uses: ${gitleaks.uses} }] } }`,
    },
  ],
])('keeps a step, saying "%s"', async (reason, files) => {
  const { replaced, needed } = await initIn(files);
  expect(replaced).toEqual([]);
  expect(needed).toMatchObject([{ reason: expect.stringContaining(reason) }]);
});

it('keeps the labeler when it adds a label that becomes a waiver', async () => {
  const steps = [{ ...title, with: { ignoreLabels: 'deps' } }, { uses: 'actions/labeler@v6' }];
  const { needed } = await initIn({ ...ci(steps), '.github/labeler.yml': 'deps: [go.mod]\n' });
  expect(needed).toMatchObject([{ reason: expect.stringContaining('It adds deps') }]);
});

it('keeps a commit id with its release, and says where steps and commands come from', async () => {
  const uses = `actions/setup-node@${'a'.repeat(40)} # v6.4.0`;
  const repo = Repo.create({
    ...ESLINT,
    '.github/workflows/ci.yml': `on: pull_request
jobs:
  lint:
    steps:
      - uses: ${uses}
        with: { node-version: 22 }
      - run: npm run lint
`,
  });
  const { written, setup, notes } = await init(new Git(repo.path), {});
  expect(readFileSync(join(repo.path, written[1]), 'utf8')).toContain(`- uses: ${uses}\n`);
  expect(setup).toEqual([{ step: 'actions/setup-node', source: '.github/workflows/ci.yml:5' }]);
  expect(notes.slice(0, 1)).toEqual([expect.stringContaining('from .github/workflows/ci.yml:7.')]);
});
