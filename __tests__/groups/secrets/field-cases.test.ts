import { expect, it } from 'vitest';
import { fill, madeUpToken } from '../../support/credentials.js';
import { findingsOf, pullRequest, seenIn, verdictsOf } from './support.js';

// https://github.com/gitleaks/gitleaks-action/issues/187
it('finds a token in the 31st commit', async () => {
  const repo = pullRequest(Array.from({ length: 30 }, () => ({})));
  const commit = repo.commit('feat: log in', { 'login.sh': madeUpToken() });
  repo.commit('fix: log in', { 'login.sh': '' });
  expect(await findingsOf(repo)).toMatchObject([{ severity: 'error', commit }]);
});

// https://github.com/secretlint/secretlint/issues/149
it.each([
  'AWS_SECRET_ACCESS_KEY',
  'AWS_SECRET_KEY',
  'awsSecret',
  'aws.secretKey',
  'SecretAccessKey',
])('finds an AWS secret key under the name %s', (name) => {
  expect(seenIn(`${name} = ${fill('{s40}')}`)).toEqual(['aws-secret-key certain']);
});

// https://github.com/huggingface/trl/pull/6674
it.each([
  'def test_training_with_gradient_checkpointing(self):',
  'def test_reward_function_receives_2_prompts_(self):',
  'hf_loadPretrainedModelWithTokenizerV2(name)',
  'npm_configRegistryFetchRetryMaxTimeout10',
  'sk-learn-compatible-estimator-with-pipeline-support-v2',
])('takes no identifier for a key: %s', (line) => {
  expect(seenIn(line)).toEqual([]);
});

// https://github.com/gitleaks/gitleaks/issues/1355
it('suggests the ignore entry that outlives a squash, and honours it', async () => {
  const files = { 't/a.txt': `\n\n\n\napi_key = "${fill('{b32}')}"\n` };
  const stale = `${'1'.repeat(40)}:t/a.txt:generic-api-key:5`;
  const [finding] = await findingsOf(pullRequest([files], { '.gitleaksignore': stale }));
  expect(finding?.fix).toContain(' `t/a.txt:generic-api-key:5` to .gitleaksignore');
  const base = { '.gitleaksignore': 't/a.txt:generic-api-key:5' };
  expect(await verdictsOf(pullRequest([files], base))).toEqual([]);
});
