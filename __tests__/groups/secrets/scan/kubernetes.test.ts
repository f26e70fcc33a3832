import { expect, it } from 'vitest';
import { scanText } from '../../../../src/groups/secrets/scan/scan.js';
import { base64, fill, madeUpPem } from '../../../support/credentials.js';
import { pullRequest, seenIn, verdictsOf } from '../support.js';

const value = fill('{b24}');
const secret = (entries: string, kind = 'Secret'): string =>
  `apiVersion: v1\nkind: ${kind}\nmetadata:\n  name: shop\n${entries}\n`;

it.each([
  ['in base64', secret(`data:\n  upstream: ${base64(value)}`)],
  ['as plain text', secret(`stringData:\n  # rotated monthly\n  upstream: "${value}"`)],
  ['as a block', secret(`stringData:\n  upstream: |\n    ${value}`)],
  ['as random bytes', secret(`data:\n  seed: ${fill('{s43}=')}`)],
  ['above its kind', `data:\n  upstream: ${base64(value)}\nkind: 'Secret'\n`],
  ['in a later document', `kind: Service\n---\n${secret(`data:\n  a: ${base64(value)}`)}`],
  ['in JSON', JSON.stringify({ kind: 'Secret', data: { upstream: base64(value) } }, null, 2)],
])('finds a value under a neutral key %s', (_, text) => {
  expect(seenIn(text)).toEqual(['generic likely']);
});

it('gives the value as it is written, which is what its fingerprint is made from', () => {
  const text = secret(`data:\n  upstream: ${base64(value)}`);
  const [found] = scanText(text);
  expect(text.slice(found.start, found.end)).toBe(base64(value));
});

it.each([
  ['a ConfigMap', secret(`data:\n  upstream: ${value}`, 'ConfigMap')],
  [
    'a ConfigMap beside a Secret',
    `${secret('')}---\n${secret(`data:\n  a: ${value}`, 'ConfigMap')}`,
  ],
  ['a sealed one', secret(`spec:\n  encryptedData:\n    a: ${fill('Ag{s90}')}`, 'SealedSecret')],
  ['one under SOPS', secret(`data:\n  a: ENC[AES256_GCM,data:${value},type:str]`)],
  ['a template', secret('data:\n  upstream: {{ .Values.upstream | b64enc }}')],
  ['its annotations', secret(`data:\n  a: ""\nannotations:\n  checksum: ${value}`)],
  ['words', secret(`data:\n  database: ${base64('shop-production')}\n  a: ${base64('password')}`)],
  ['an id', secret(`stringData:\n  client-id: ${value}\n  username: ${value}`)],
  [
    'names',
    secret(fill('stringData:\n  bucket: loki-chunks-{h12}\n  a: db1.{l12}.rds.amazonaws.com')),
  ],
  [
    'the next item of a list',
    `items:\n- kind: Secret\n- kind: ConfigMap\n  data:\n    a: ${value}`,
  ],
  ['a certificate', secret(`data:\n  ca: ${base64(madeUpPem('CERTIFICATE'))}`)],
])('is quiet about %s', (_, text) => {
  expect(seenIn(text)).toEqual([]);
});

it('finds a line that is added to a Secret, and not the lines that were there', async () => {
  const before = secret(`data:\n  first: ${base64(fill('{b20}'))}`);
  const repo = pullRequest([{ 'shop.yml': `${before}  ghost: ${base64(value)} # new\n` }], {
    'shop.yml': before,
  });
  expect(await verdictsOf(repo)).toEqual(['error secrets/generic shop.yml:7']);
});

it('finds a value that is replaced under an unchanged name', async () => {
  const pod = (text: string): string => `env:\n  - name: API_TOKEN\n    value: ${text}\n`;
  const repo = pullRequest([{ 'pod.yml': pod(value) }], { 'pod.yml': pod('unset') });
  expect(await verdictsOf(repo)).toEqual(['error secrets/generic pod.yml:3']);
});
