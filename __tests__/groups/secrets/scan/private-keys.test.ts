import { generateKeyPairSync } from 'node:crypto';
import { expect, it } from 'vitest';
import { scanText } from '../../../../src/groups/secrets/scan/scan.js';
import { base64, fill, madeUpPem } from '../../../support/credentials.js';
import { seenIn } from '../support.js';

const rsa = generateKeyPairSync('rsa', { modulusLength: 2048 });
const ec = generateKeyPairSync('ec', { namedCurve: 'P-256' }).privateKey;
const ed = generateKeyPairSync('ed25519').privateKey;
const pem = rsa.privateKey.export({ type: 'pkcs8', format: 'pem' }).toString();
const lines = pem.trim().split('\n');
const [header = '', footer = ''] = [lines[0], lines.at(-1)];
const material = lines.slice(1, -1).join('');
const encryption = { cipher: 'aes-128-cbc', passphrase: 'open sesame' };

it.each([
  ['PKCS #1', rsa.privateKey.export({ type: 'pkcs1', format: 'pem' })],
  ['encrypted PKCS #1', rsa.privateKey.export({ type: 'pkcs1', format: 'pem', ...encryption })],
  ['encrypted PKCS #8', ec.export({ type: 'pkcs8', format: 'pem', ...encryption })],
  ['SEC 1', ec.export({ type: 'sec1', format: 'pem' })],
  ['Ed25519', ed.export({ type: 'pkcs8', format: 'pem' })],
  ['JWK', JSON.stringify(ec.export({ format: 'jwk' }), null, 2)],
  ['OpenSSH', madeUpPem('OPENSSH PRIVATE KEY')],
  ['PGP', madeUpPem('PGP PRIVATE KEY BLOCK').replace('\n', '\nVersion: GnuPG v2\n\n')],
  ['PuTTY', fill('Private-Lines: 2\n{s64}\n{s40}\nPrivate-MAC: {h64}')],
])('finds a key in %s', (_, text) => {
  expect(seenIn(text.toString())).toEqual(['private-key likely']);
});

it.each([
  ['a JSON string', JSON.stringify({ private_key: pem })],
  ['JSON with escaped slashes', JSON.stringify(pem).replaceAll('/', '\\/')],
  ['JSON inside JSON', JSON.stringify(JSON.stringify({ key: pem }))],
  ['a YAML block', `key: |\n${pem.replace(/^/gm, '    ')}`],
  ['joined strings', lines.map((line) => `  "${line}\\n" +`).join('\n')],
  ['bytes literals', lines.map((line) => `  b"${line}\\n"`).join('\n')],
  ['a comment', pem.replace(/^/gm, '// ')],
  ['one line', `KEY="${lines.join(' ')}"`],
  ['base64', `tls.key: ${base64(pem)}`],
  ['wrapped base64', base64(pem).replace(/.{76}/g, '$&\n')],
  ['no armour', `const key = "${material}";`],
])('sees the same key in %s', (_, text) => {
  expect(scanText(text)).toMatchObject([{ kind: 'private-key', value: material }]);
});

it.each([
  ['a header alone', `if (text.startsWith("${header}")) return "${footer}";`],
  ['a placeholder', `${header}\nYOUR_PRIVATE_KEY_GOES_HERE\n${footer}`],
  ['filler', `${header}\n${'X'.repeat(64)}\n${'X'.repeat(64)}\n${footer}`],
  ['a sample that trails off', `${header}\n${lines[1]}\n...\n${footer}`],
  ['a template', `${header}\\n\${body}\\n${footer}`],
  ['a public key', rsa.publicKey.export({ type: 'spki', format: 'pem' }).toString()],
  ['a public JWK', JSON.stringify(rsa.publicKey.export({ format: 'jwk' }))],
  ['a certificate', madeUpPem('CERTIFICATE')],
  ['a certificate after an empty key', `${header}\n${footer}\n${madeUpPem('CERTIFICATE')}`],
])('is quiet about %s', (_, text) => {
  expect(seenIn(text)).toEqual([]);
});
