import { expect, it } from 'vitest';
import { loadConfig } from '../../src/config/load.js';

function load(own: string, shared: Record<string, string> = {}, inline?: string) {
  const files = { sharedFile: async (name: string, path: string) => shared[`${name}:${path}`] };
  return loadConfig({ read: async () => own }, { inline, files });
}

it('lays the file over the shared config, and the inline settings over both', async () => {
  const config = await load(
    'extends: acme/ci:./a.yml\ntitle: { scopes: [web] }\nrules: { branch: off }\nwaivers: { SKIP: [], long: title/length }',
    {
      'acme/ci:a.yml':
        'title: { preset: plain, scopes: [api], fix: true }\nrules: { branch: warning, commits: error }\nwaivers: { skip: title, long: title, bot: branch }',
    },
    'title: { fix: false }',
  );
  expect(config.title).toMatchObject({ preset: 'plain', scopes: ['web'], fix: false });
  expect(config.rules).toEqual({ branch: 'off', commits: 'error' });
  expect(config.waivers).toEqual({ SKIP: [], long: ['title/length'], bot: ['branch'] });
});

it("takes an inline extends in place of the file's, and finds the .yaml ending", async () => {
  const shared = { 'acme/b:.github/pr-ship.yaml': 'title: { preset: plain }' };
  expect((await load('extends: acme/a', shared, 'extends: acme/b')).title.preset).toBe('plain');
});

it.each([
  'acme',
  'acme/ci@main',
  'acme/ci/a.yml',
  'https://example.com/acme/ci',
  'acme/..',
  'acme/ci:../../b/contents/a.yml',
  '[acme/a, acme/b]',
])('refuses to extend %s', async (value) => {
  await expect(load(`\nextends: ${value}`)).rejects.toThrow(/line 2: extends .*owner\/repo:path/);
});

it.each(['acme/ci@main', 'https://example.com/labeler.yml'])(
  'refuses %s as labels.labeler',
  async (value) => {
    await expect(load(`labels: { labeler: "${value}" }`)).rejects.toThrow('owner/repo:path');
  },
);
