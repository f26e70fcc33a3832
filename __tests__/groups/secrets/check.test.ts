import { describe, expect, it } from 'vitest';
import { checkSecrets } from '../../../src/groups/secrets/check.js';
import { contextOf } from '../../support/context.js';
import { base64, fill, madeUpJwt, madeUpPem, madeUpToken } from '../../support/credentials.js';
import { findingsOf, pullRequest, verdictsOf } from './support.js';

const token = madeUpToken();
const generic = `api_key = "${fill('{b32}')}"\n`;

describe('what is read', () => {
  it('reports a secret that a later commit deletes, at its first commit, without its value', async () => {
    const repo = pullRequest([
      { 'app.py': `import os\n\nGH = "${token}"\n` },
      { 'app.py': 'import os\n' },
    ]);
    const findings = await findingsOf(repo);
    expect(findings).toMatchObject([
      {
        rule: 'secrets/token',
        severity: 'error',
        path: 'app.py',
        line: 3,
        commit: repo.sha('HEAD~'),
      },
    ]);
    expect(findings[0]?.message).toContain('GitHub personal access token');
    expect(findings[0]?.fix).toMatch(/^Revoke it.*history.*pr-ship:allow.*v1-[\da-f]{16}/);
    expect(JSON.stringify(findings)).not.toContain(token.slice(4, 12));
  });

  it('gives one finding for a secret in several files, commits and encodings', async () => {
    const repo = pullRequest([
      { 'a.sh': token },
      { 'b.sh': token, 'c.yml': `gh: ${base64(token)}` },
    ]);
    expect(await findingsOf(repo)).toMatchObject([
      { path: 'a.sh', message: expect.stringContaining('also in b.sh and c.yml') },
    ]);
  });

  it('reads what a merge commit adds', async () => {
    const repo = pullRequest([{ 'a.txt': 'a' }]).checkout('main');
    repo.commit('docs: add b', { 'b.txt': 'b' });
    repo.checkout('feat/sample').git('merge', '--no-commit', 'main');
    const commit = repo.commit('Merge main', { 'a.txt': token });
    expect(await findingsOf(repo)).toMatchObject([{ path: 'a.txt', commit }]);
  });

  it('reads commit messages, the title and the body', async () => {
    const repo = pullRequest([]);
    const commit = repo.commit(`fix: log in\n\nUse ${madeUpToken('npm-token')}`);
    const proposal = {
      title: `fix: use ${token}`,
      body: `Try\r\n${madeUpToken('stripe-key')}\r\n`,
    };
    expect(await findingsOf(repo, { proposal })).toMatchObject([
      { severity: 'error', commit, message: expect.stringContaining('in the message of') },
      { severity: 'error', message: expect.stringContaining('title') },
      { severity: 'error', message: expect.stringContaining('body') },
    ]);
  });

  it.each([
    ['UTF-16', Buffer.from(`\ufeff# Set-up\r\n$gh = "${token}"\r\n`, 'utf16le')],
    [
      'a minified line of megabytes',
      `// v1\n${'var a=b(c);'.repeat(200_000)}t="${token}";${'d();'.repeat(200_000)}`,
    ],
  ])('reads %s, whatever .gitattributes says', async (_, content) => {
    const repo = pullRequest([{ '.gitattributes': '* binary\n', 'setup.x': content }]);
    expect(await verdictsOf(repo)).toEqual(['error secrets/token setup.x:2']);
  });

  it('lists a UTF-32 file, which it cannot read', async () => {
    const points = Uint32Array.from(`\ufeffgh = "${token}"\n`, (letter) => letter.charCodeAt(0));
    const findings = await findingsOf(pullRequest([{ 'setup.x': Buffer.from(points.buffer) }]));
    expect(findings).toMatchObject([{ rule: 'secrets/unscanned', path: 'setup.x' }]);
  });

  it('finds each key of a file that arrives in many blocks, once', async () => {
    const keys = Array.from({ length: 400 }, (_, seed) => madeUpPem(undefined, seed));
    const findings = await findingsOf(pullRequest([{ 'keys.txt': keys.join('') + keys.join('') }]));
    expect(findings.map(({ line }) => line)).toEqual(
      keys.slice(0, 51).map((_, index) => index * 27 + 1),
    );
    expect(findings.at(-1)?.count).toBe(350);
  });

  it('remembers each value for the redactor', async () => {
    const password = fill('{b14}');
    const context = await contextOf(pullRequest([{ 'db.ini': `password = ${password}` }]));
    await checkSecrets(context);
    expect(context.redactor.redact(`bad word ${password}`)).toBe('bad word [redacted]');
  });

  it('warns of a binary file, and only notes pictures', async () => {
    const bytes = Buffer.from([0x89, 0, 0, 0, 1, 2, 3, 0xff, 0, 0]);
    const repo = pullRequest([{ 'dump.db': bytes, 'a.png': bytes, 'b.woff2': bytes }]);
    expect(await findingsOf(repo)).toMatchObject([
      { rule: 'secrets/unscanned', severity: 'warning', path: 'dump.db' },
      { severity: 'notice', message: expect.stringContaining('a.png and b.woff2') },
    ]);
  });
});

describe('grades', () => {
  it.each([
    ['a vendor key', token, 'error'],
    ['a vendor key with a wrong checksum', fill('ghp_{b36}'), 'warning'],
    ['a generic match', generic, 'warning'],
    ['a private key', madeUpPem(), 'warning'],
    ['a JWT', madeUpJwt(), 'warning'],
  ])(
    '%s is an error in source, and has its own grade in tests and docs',
    async (_, text, amongSamples) => {
      const severities = [];
      for (const path of ['src/com/example/demo/App.java', 'test/app.py', 'docs/setup.md']) {
        severities.push(
          ...(await findingsOf(pullRequest([{ [path]: text }]))).map((f) => f.severity),
        );
      }
      expect(severities).toEqual(['error', amongSamples, amongSamples]);
    },
  );

  it('gives no discount to a file that .gitattributes marks', async () => {
    const base = {
      '.gitattributes': '* linguist-generated linguist-vendored linguist-documentation\n',
    };
    const repo = pullRequest([{ 'src/app.py': madeUpPem() }], base);
    expect(await findingsOf(repo)).toMatchObject([{ severity: 'error' }]);
  });

  it("only warns of a key in a Helm chart's test values", async () => {
    const repo = pullRequest([{ 'charts/shop/ci/tls-values.yaml': madeUpPem() }]);
    expect(await findingsOf(repo)).toMatchObject([{ severity: 'warning' }]);
  });

  it('blocks at the source file when a value from a test is copied there', async () => {
    const repo = pullRequest([{ 'test/a.py': generic }, { 'a.py': generic }]);
    expect(await verdictsOf(repo)).toEqual(['error secrets/generic a.py:1']);
  });

  it('only warns of a secret that the base holds and the change moves', async () => {
    const repo = pullRequest([{ 'old.sh': 'set -e\n', 'new.sh': `  GH=${token}` }], {
      'old.sh': `GH=${token}`,
    });
    expect(await findingsOf(repo)).toMatchObject([
      { severity: 'warning', path: 'new.sh', message: expect.stringContaining('already holds') },
    ]);
  });

  it('looks in a lockfile for vendor keys only', async () => {
    const repo = pullRequest([
      { 'yarn.lock': `${generic}resolved "https://${token}@github.com/a/b"` },
    ]);
    expect(await verdictsOf(repo)).toEqual(['error secrets/token yarn.lock:2']);
  });
});
