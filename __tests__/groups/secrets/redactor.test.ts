import { expect, it } from 'vitest';
import { screenAll } from '../../../src/core/redactor.js';
import { createRedactor } from '../../../src/groups/secrets/redactor.js';
import { base64, fill, madeUpPem, madeUpToken } from '../../support/credentials.js';

const value = fill('{b40}');

function remembering(secret: string) {
  const redactor = createRedactor();
  redactor.remember(secret);
  return redactor.redact;
}

it('hides what the detectors find, encoded or not', () => {
  const token = madeUpToken();
  expect(createRedactor().redact(`a ${token} b ${base64(token)}`)).toBe(
    'a [redacted] b [redacted]',
  );
});

it('hides every copy of a remembered value, however short', () => {
  expect(remembering('k9Lm2x')('k9Lm2x and k9Lm2x.')).toBe('[redacted] and [redacted].');
});

it.each([
  ['clipped', `${value.slice(0, 20)}…`, '[redacted]…'],
  ['in a branch name', `fix/${value.toLowerCase()}`, 'fix/[redacted]'],
  ['wrapped', `${value.slice(0, 20)}\n${value.slice(20)}`, '[redacted]\n[redacted]'],
])('hides a value that is %s', (_, text, expected) => {
  expect(remembering(value)(text)).toBe(expected);
});

it.each([
  ['k9Lm.2xQ!', 'Use K9LM.2XQ! now', 'Use [redacted] now'],
  ['k9Lm.2xQ!', 'feat/use-k9-lm-2x-q-now', 'feat/use-[redacted]-now'],
  ['Déjà7Vu9', 'fix/deja7-vu9', 'fix/[redacted]'],
  ['correct horse battery', 'CORRECT_HORSE_BATTERY', '[redacted]'],
  ['!@#$%^&*', 'a !@#$%^&* b', 'a [redacted] b'],
  ['secret', 'secrets/token: secret', 'secrets/token: [redacted]'],
  ['a1b2', 'commit 9a1b2c3', 'commit 9a1b2c3'],
])('remembering %s, makes %j into %j', (secret, text, expected) => {
  expect(remembering(secret)(text)).toBe(expected);
});

it('screens every text of a document, but no field that a program branches on', () => {
  const redactor = createRedactor();
  redactor.remember('pass');
  const document = {
    result: 'pass',
    first: [value],
    second: { line: 1, text: `api_key = "${value}"` },
  };
  expect(screenAll(document, redactor)).toEqual({
    result: 'pass',
    first: ['[redacted]'],
    second: { line: 1, text: 'api_key = "[redacted]"' },
  });
});

it('hides a password that is a plain word only where a rule finds it', () => {
  const { redact } = createRedactor();
  expect(redact('postgres://app:inventory@db.acme.io/shop')).toContain('app:[redacted]@');
  expect(redact('feat(inventory): count it')).toBe('feat(inventory): count it');
});

it('hides one line of a remembered key', () => {
  const lines = madeUpPem().trim().split('\n').slice(1, -1);
  expect(remembering(lines.join(''))(`3 | ${lines[2]}`)).toBe('3 | [redacted]');
});

it('leaves alone the words that a token shares with honest text', () => {
  const text = 'See hooks.slack.com/services for more.';
  expect(remembering(madeUpToken('slack-webhook'))(text)).toBe(text);
});

it('changes nothing the second time', () => {
  const redact = remembering(value);
  const once = redact(`password = "${value}" at postgres://app:${value}@db.acme.io`);
  expect(redact(once)).toBe(once);
});
