import { describe, expect, it } from 'vitest';
import { apiUrlOf } from '../../../src/forges/github/login.js';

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
