import { expect, it } from 'vitest';
import { credentialEnv, originUrl } from '../../../src/change/fetch/remote.js';
import { Git } from '../../../src/change/git.js';
import { tempFolder } from '../../support/repo.js';

const server = { url: 'https://git.example.com', repository: 'acme/shop', token: 'made-up' };

it.each([
  ['https://git.example.com/Acme/Shop', 'https://git.example.com/Acme/Shop'],
  ['https://me:word@git.example.com/acme/shop.git', 'https://git.example.com/acme/shop.git'],
  ['git@git.example.com:acme/shop.git', 'https://git.example.com/acme/shop.git'],
  ['ssh://git@git.example.com/acme/shop', 'https://git.example.com/acme/shop.git'],
  ['file:///srv/mirror.git', 'file:///srv/mirror.git'],
  ['../mirror.git', '/srv/mirror.git'],
  ['https://git.example.com/fork-of-acme/shop', undefined],
  ['https://git.example.com/acme/shop-tools', undefined],
])('fetches the origin %s from %s', (origin, url) => {
  expect(originUrl(origin, '/srv/work', server)).toBe(url);
});

it('has git send the token to the server and to no other host', async () => {
  const git = new Git(tempFolder(), credentialEnv(server));
  const header = (url: string) => git.maybe(['config', '--get-urlmatch', 'http.extraheader', url]);
  expect(await header('https://git.example.com/acme/shop')).toContain(
    btoa('x-access-token:made-up'),
  );
  expect(await header('https://git.example.com.example.org/acme/shop')).toBeUndefined();
});
