import { describe, expect, it } from 'vitest';
import { fingerprintOf } from '../../../../src/groups/secrets/allow/fingerprint.js';
import { madeUpPem, madeUpToken } from '../../../support/credentials.js';
import { findingsOf, pullRequest, verdictsOf } from '../support.js';

const token = madeUpToken();
const marked = `${token} # pr-ship:allow\n`;

describe('an inline marker', () => {
  it.each(['pr-ship:allow', 'gitleaks:allow'])('%s leaves a notice', async (marker) => {
    const repo = pullRequest([{ 'a.sh': `${token} # ${marker}\n${madeUpToken('npm-token')}` }]);
    expect(await verdictsOf(repo)).toEqual([
      'error secrets/token a.sh:2',
      'notice secrets/allowed a.sh:1',
    ]);
  });

  it.each([
    ['is added by a later commit', [{ 'a.sh': token }, { 'a.sh': marked }]],
    ['follows a rename', [{ 'old.sh': token }, { 'old.sh': null, 'a.sh': marked }]],
    ['is deleted with its line', [{ 'a.sh': token }, { 'a.sh': marked }, { 'a.sh': '' }]],
    [
      'ends a key',
      [{ 'a.sh': madeUpPem() }, { 'a.sh': madeUpPem().replace(/\n$/, ' # pr-ship:allow\n') }],
    ],
  ])('clears earlier commits when it %s', async (_, commits) => {
    expect(await verdictsOf(pullRequest(commits))).toEqual(['notice secrets/allowed a.sh:1']);
  });

  it.each([
    ['is taken away again', [{ 'a.sh': marked }, { 'a.sh': token }]],
    ['is on another line', [{ 'a.sh': `${token}\n${marked}` }]],
    ['is in another file', [{ 'a.sh': token }, { 'b.sh': marked }]],
  ])('clears nothing when it %s', async (_, commits) => {
    expect(await verdictsOf(pullRequest(commits))).toEqual(['error secrets/token a.sh:1']);
  });

  it('allows a forbidden file from inside', async () => {
    const repo = pullRequest([{ '.env': 'PORT=80\n' }, { '.env': '# pr-ship:allow\nPORT=80\n' }]);
    expect(await verdictsOf(repo)).toEqual(['notice secrets/allowed .env:1']);
  });
});

describe('allow-lists in the config', () => {
  const repo = () => pullRequest([{ 'seed/a.sh': token, 'b.sh': madeUpToken('npm-token') }]);

  it.each(['allow-paths: seed/**', 'allow-values: ^ghp_'])('honours %s', async (setting) => {
    const settings = `secrets:\n  ${setting}`;
    expect(await verdictsOf(repo(), { settings })).toEqual(['error secrets/token b.sh:1']);
  });

  it('takes them from the base, not from the pull request', async () => {
    const files = { 'a.sh': token, '.github/pr-ship.yml': 'secrets: { allow-paths: "**" }' };
    expect(await verdictsOf(pullRequest([files]))).toEqual(['error secrets/token a.sh:1']);
  });

  it('stops a pattern that would never finish', async () => {
    const settings = "secrets: { allow-values: '^(\\w+)+!' }";
    await expect(findingsOf(repo(), { settings })).rejects.toThrow('took more than');
  });
});

describe('a fingerprint', () => {
  it('still allows a secret in another commit, file and line', async () => {
    const [finding] = await findingsOf(pullRequest([{ 'a.sh': token }]));
    const settings = `secrets: { allow-fingerprints: ${finding?.fingerprint} }`;
    const moved = pullRequest([{ 'b.sh': `\n\nGH=${token}\n${madeUpToken('github-token', 2)}` }]);
    expect(await verdictsOf(moved, { settings })).toEqual(['error secrets/token b.sh:4']);
  });

  it('never changes, since users store it', async () => {
    expect(await fingerprintOf('short')).toMatchInlineSnapshot(`"v1-168b6459726539f0"`);
    expect(await fingerprintOf('a value too long to be guessed')).toMatchInlineSnapshot(
      `"v1-38ebb45136a28c06"`,
    );
  });

  it('is refused by the config when mistyped', async () => {
    const settings = 'secrets: { allow-fingerprints: abc }';
    await expect(findingsOf(pullRequest([]), { settings })).rejects.toThrow('allow-fingerprints');
  });
});
