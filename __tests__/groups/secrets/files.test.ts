import { describe, expect, it } from 'vitest';
import { fill, madeUpPem } from '../../support/credentials.js';
import { findingsOf, pullRequest, verdictsOf } from './support.js';

const binary = Buffer.from([0xfe, 0xed, 0xfe, 0xed, 0, 0, 0, 2, 0, 0, 0, 1]);
const settings = 'DB_HOST=db.acme.io\nDB_PASSWORD=marmalade\n';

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
    'verify.key': fill('MFkwEwYHKoZIzj0CAQYIKoZIzj0DAQcDQgAE{s86}=='),
    'signing.key': fill('{ "kty": "OKP", "x": "{u43}" }'),
    'id_rsa.pub': fill('ssh-rsa {s372} ci'),
    'locales/en/credentials.json': '{ "password": "Password" }',
  };
  expect(await severitiesOf(files)).toEqual([]);
});

describe('an environment file is judged by its content', () => {
  it.each([
    'DB_HOST=db.acme.io\nDB_PORT=5432\nDEBUG=true',
    'POSTGRES_USER=postgres\nPOSTGRES_PASSWORD=postgres\nADMIN_PW=changeit',
    'DB_USER=shop\nDB_PASSWORD="shop" # as in compose.yml',
    'DATABASE_URL=postgres://app:app@localhost:5432/shop\nJWT_SECRET=my-super-secret',
    'API_KEY=\nAPI_TOKEN=${CI_TOKEN}\nSMTP_PASSWORD=<your-password>\nREDIS_PASSWORD=null',
    'MAX_TOKENS=4096\nREQUIRE_PASSWORD=false\nSORT_KEY=created_at\nTOKEN_URL=https://acme.io/t',
    `CLIENT_ID=${fill('{b32}')}\nNEXT_PUBLIC_MAP_KEY=${fill('{b30}')}`,
    fill('DB_HOST=db.{l20}.supabase.co\nCOMMIT={h40}\nAZURE_TENANT={uuid}'),
    'DB_PASSWORD= # set me\nELASTIC_PASSWORD=elastic\nMINIO_ROOT_PASSWORD=minioadmin',
    'STORAGE_KEY=app_settings\nSSH_PRIVATE_KEY=~/.ssh/id_rsa',
  ])('only warns of %j', async (text) => {
    expect(await severitiesOf({ '.env': text })).toEqual(['.env warning secrets/file']);
  });

  it.each([
    'DB_PASSWORD=marmalade',
    'export SESSION_SECRET="correct horse battery"',
    `UPSTREAM=${fill('{b32}')}`,
    `A="encrypted:${fill('{s120}')}"\nDB_PASSWORD=marmalade`,
    'A=ENC[AES256_GCM,data:abc]\nDB_PASSWORD=marmalade',
    'DB_PASSWORD=Zażółć9gęślą!',
    `RPC_URL=https://rpc.acme.io/v2/${fill('{b32}')}`,
    'MNEMONIC="plate lunch garden river orbit velvet"',
  ])('blocks %j', async (text) => {
    expect(await severitiesOf({ '.env': text })).toEqual(['.env error secrets/file']);
  });

  it('lets files through that are encrypted to be committed', async () => {
    const files = {
      '.env.production': fill(
        'DOTENV_PUBLIC_KEY_PREVIEW="02{h64}"\nAPI_KEY="encrypted:B{s130}=="\nPORT=80\n',
      ),
      'sops/.env': fill('API_KEY=ENC[AES256_GCM,data:{s40},iv:{s43}=,tag:{s22}==,type:str]\n'),
      'server.key': fill('$ANSIBLE_VAULT;1.1;AES256\n{h80}\n{h80}\n'),
    };
    expect(await severitiesOf(files)).toEqual([]);
  });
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
