import { expect, it } from 'vitest';
import { fill, madeUpPem } from '../../support/credentials.js';
import { findingsOf, pullRequest, verdictsOf } from './support.js';

const binary = Buffer.from([0xfe, 0xed, 0xfe, 0xed, 0, 0, 0, 2, 0, 0, 0, 1]);
const settings = 'DB_HOST=db.acme.io\n';

async function severitiesOf(files: Record<string, string | Buffer>) {
  const findings = await findingsOf(pullRequest([files]));
  return findings.map(({ path, severity, rule }) => `${path} ${severity} ${rule}`).sort();
}

it.each([
  [
    'error',
    {
      '.env': settings,
      'api/.env.production': settings,
      '.env.local': settings,
      'config/master.key': fill('{h32}'),
      'release.jks': binary,
      'signing.p12': binary,
      'credentials.json': '{ "type": "service_account" }',
      '.pgpass': 'db:5432:shop:app:sesame',
      'terraform.tfstate': '{}',
    },
  ],
  [
    'warning',
    {
      '.env.test': settings,
      '.env.development': settings,
      'web/.env.production': 'VITE_API_URL=https://api.acme.io\n',
      'tests/fixtures/.env': settings,
      'tests/server.p12': binary,
      'talk.key': binary,
      'model.key': '1 0 0\n',
      'ui/credentials.json': '{}',
    },
  ],
])('gives one %s for each such file', async (severity, files) => {
  const expected = Object.keys(files).map((path) => `${path} ${severity} secrets/file`);
  expect(await severitiesOf(files)).toEqual(expected.sort());
});

it('lets examples, certificates and public keys through', async () => {
  const files = {
    '.env.example': settings,
    '.env.local.sample': settings,
    '.env.dist': settings,
    '.envrc': 'use flake\n',
    '.env.d.ts': 'export {};\n',
    'ca.pem': madeUpPem('CERTIFICATE'),
    'apt.key': madeUpPem('PGP PUBLIC KEY BLOCK'),
    'id_rsa.pub': fill('ssh-rsa {s372} ci'),
    'locales/en/credentials.json': '{ "password": "Password" }',
  };
  expect(await severitiesOf(files)).toEqual([]);
});

it('gives a key file one finding, for the key', async () => {
  expect(await verdictsOf(pullRequest([{ 'server.pem': madeUpPem() }]))).toEqual([
    'error secrets/private-key server.pem:1',
  ]);
});

it('finds a key that replaces another between unchanged header lines', async () => {
  const repo = pullRequest([{ 'server.pem': madeUpPem(undefined, 2) }], {
    'server.pem': madeUpPem(),
  });
  expect(await verdictsOf(repo)).toEqual(['error secrets/private-key server.pem:1']);
});

it('reports a file that is filled in by one commit and deleted by the next', async () => {
  const repo = pullRequest([{ '.env': '' }, { '.env': settings }, { '.env': null }]);
  expect(await findingsOf(repo)).toMatchObject([{ severity: 'error', commit: repo.sha('HEAD~') }]);
});

it('does not report a file of the base that is edited or moved', async () => {
  const base = { '.env': settings, 'a/.env': 'PORT=80\n' };
  const repo = pullRequest(
    [{ '.env': `${settings}A=1\n`, 'a/.env': null, 'b/.env': 'PORT=80\n' }],
    base,
  );
  expect(await verdictsOf(repo)).toEqual([]);
});
