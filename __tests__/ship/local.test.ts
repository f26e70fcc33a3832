import { describe, expect, it } from 'vitest';
import { freeName } from '../../src/ship/local/branch.js';
import { apiUrlOf } from '../../src/ship/local/login.js';

describe('the API of a remote', () => {
  it.each([
    ['https://github.com/acme/shop', 'https://api.github.com'],
    ['http://www.github.com/acme/shop', 'https://api.github.com'],
    ['https://acme.ghe.com/acme/shop', 'https://api.acme.ghe.com'],
    ['https://git.example.com:8443/acme/shop', 'https://git.example.com:8443/api/v3'],
    ['https://github.com.example.com/acme/shop', 'https://github.com.example.com/api/v3'],
  ])('at %s is %s', (web, api) => {
    expect(apiUrlOf(web)).toBe(api);
  });
});

describe('a free branch name', () => {
  it.each([
    [['fix/ab'], 'fix/a'],
    [['fix/a', 'fix/a-2'], 'fix/a-3'],
    [['Fix/A'], 'fix/a-2'],
    [['fix/a/b'], 'fix/a-2'],
  ])('beside %j is %s', (names, free) => {
    expect(freeName('fix/a', names)).toBe(free);
  });
});
