import { generateKeyPairSync } from 'node:crypto';
import { base64, credential, fill, madeUpJwt } from '../../../__tests__/support/credentials.js';
import { DETECTORS } from '../../../src/groups/secrets/detectors/all.js';
import { GENERIC_RULE, gitleaksIdsOf } from '../../../src/groups/secrets/gitleaks/rule-ids.js';

/** One file that holds one secret. */
interface Planted {
  readonly group: string;
  readonly extension: string;
  readonly text: string;
}

type Carrier = readonly [extension: string, write: (name: string, value: string) => string];

const CARRIERS: readonly Carrier[] = [
  ['py', (name, value) => `import os\n\n${name} = "${value}"\n`],
  ['yml', (name, value) => `service:\n  ${name.toLowerCase()}: ${value}\n  retries: 3\n`],
  ['json', (name, value) => `{\n  "${name}": "${value}",\n  "retries": 3\n}\n`],
  ['sh', (name, value) => `#!/bin/sh\nexport ${name}='${value}'\n`],
];

function inEachCarrier(
  group: string,
  make: (seed: string) => readonly [string, string],
): Planted[] {
  return CARRIERS.map(([extension, write]) => ({
    group,
    extension,
    text: write(...make(extension)),
  }));
}

function vendorKeys(): Planted[] {
  return DETECTORS.flatMap(({ id }) => {
    const shared = gitleaksIdsOf({ detector: id, kind: 'token' })[0] !== GENERIC_RULE;
    const group = `vendor formats that ${shared ? 'both tools have' : 'only pr-ship has'} a rule for`;
    return inEachCarrier(group, (seed) => {
      // Half of the prefixed tokens get a name that gives them away, and half do not.
      const telling = seed === 'py' || seed === 'yml';
      // Formats share shapes, and a value that is planted twice is reported once.
      const { name = telling ? 'API_KEY' : 'UPSTREAM', value } = credential(id, id + seed);
      return [name, /^[\w.]+\.(?:com|cn)\//.test(value) ? `https://${value}` : value];
    });
  });
}

function privateKeys(): Planted[] {
  const generators = [
    () => generateKeyPairSync('rsa', { modulusLength: 2048 }),
    () => generateKeyPairSync('ec', { namedCurve: 'P-256' }),
    () => generateKeyPairSync('ed25519'),
  ];
  const forms = [String, (pem: string) => JSON.stringify({ signer: pem }), base64];
  return generators.flatMap((generate) =>
    forms.map((write) => {
      const pem = generate().privateKey.export({ type: 'pkcs8', format: 'pem' }).toString();
      return { group: 'private keys', extension: 'txt', text: write(pem) };
    }),
  );
}

function fromTemplates(
  group: string,
  templates: readonly (readonly [string, string])[],
): Planted[] {
  return templates.flatMap(([name, template]) =>
    inEachCarrier(group, (seed) => [name, fill(template, name + seed)]),
  );
}

/** The made-up set. It is written with the detectors, so it favours them. */
export function plantedSecrets(): Planted[] {
  return [
    ...vendorKeys(),
    ...privateKeys(),
    ...inEachCarrier('JWTs', (seed) => ['SESSION', madeUpJwt({ sub: 'build-agent' }, seed)]),
    ...fromTemplates(
      'connection strings',
      ['postgres', 'mysql', 'mongodb+srv', 'redis', 'amqps'].map((scheme) => [
        'DATABASE_URL',
        `${scheme}://app:{b16}@db.acme.io/shop`,
      ]),
    ),
    ...fromTemplates(
      'random values under secret-like names',
      ['API_KEY', 'CLIENT_SECRET', 'AUTH_TOKEN', 'DB_PASSWORD'].flatMap((name) =>
        ['{b16}', '{b32}', '{h32}', '{s43}='].map((template) => [name, template] as const),
      ),
    ),
    ...['github-token', 'aws-access-key-id', 'slack-bot-token', 'stripe-key'].flatMap((id) =>
      inEachCarrier('vendor keys in base64', (seed) => [
        'UPSTREAM',
        base64(credential(id, `b${seed}`).value),
      ]),
    ),
  ];
}
