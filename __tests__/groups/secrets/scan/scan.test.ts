import { describe, expect, it } from 'vitest';
import { scanText } from '../../../../src/groups/secrets/scan/scan.js';
import { base64, fill, madeUpJwt, madeUpToken } from '../../../support/credentials.js';
import { seenIn } from '../support.js';

const token = madeUpToken();

describe('JSON Web Tokens', () => {
  it('finds a signed one, once', () => {
    expect(seenIn(`Authorization: Bearer ${madeUpJwt()}`)).toEqual(['jwt likely']);
  });

  it('only suspects one that has expired', () => {
    expect(seenIn(`token = "${madeUpJwt({ exp: 1_600_000_000 })}"`)).toEqual(['jwt possible']);
  });

  it.each([
    ["Supabase's browser key", madeUpJwt({ iss: 'supabase', role: 'anon' })],
    ["jwt.io's sample", madeUpJwt().replace(/[^.]+$/, fill('SflKxwRJ{b35}'))],
    ['one with filler for a signature', madeUpJwt().replace(/[^.]+$/, 'x'.repeat(43))],
    ['an unsigned one', madeUpJwt().replace(/[^.]+$/, '')],
  ])('is quiet about %s', (_, jwt) => {
    expect(seenIn(`token = "${jwt}"`)).toEqual([]);
  });
});

describe('base64', () => {
  it.each([
    ['a token', base64(token)],
    ['a login', base64(`ci:${token}`)],
    ['a file', base64(`# Réglages\nREGION=eu\nGH=${token}\n`)],
    ['a token, twice over', base64(base64(token))],
    ['URL-safe text', Buffer.from(`???>>> ${token}`).toString('base64url')],
  ])('is opened when it wraps %s', (_, encoded) => {
    expect(scanText(`data: ${encoded}\nnext: 1`)).toMatchObject([
      { value: token, encoded: true, start: 6, end: 6 + encoded.length },
    ]);
  });

  it('gives every secret inside it', () => {
    const encoded = base64(`${token}\n${madeUpToken('npm-token')}`);
    expect(seenIn(encoded)).toEqual(['github-token certain', 'npm-token certain']);
  });
});

it('names a secret by the most specific detector', () => {
  expect(seenIn(`password = "${token}"`)).toEqual(['github-token certain']);
});

it.each([
  'sk-',
  'sk-proj-1',
  'key=',
  'token: "',
  'password=1',
  'eyJ1.',
  '://a:',
  ' password=a',
  '-----BEGIN PRIVATE KEY-----',
  '-----BEGIN PRIVATE KEY-----\n',
  'QUFB',
  ':AA1',
  'curl -u a:',
])('gets through half a megabyte of %j', (piece) => {
  expect(seenIn(`${piece.repeat(500_000 / piece.length)}\n${token}`)).toContain(
    'github-token certain',
  );
});
