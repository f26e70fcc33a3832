import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { cached, cacheFolder, type Entry } from '../../../../src/groups/commands/provide/cache.js';
import { tempFolder } from '../../../support/repo.js';

const writing = (text: string, more: Partial<Entry> = {}): Entry => ({
  name: 'tool',
  key: 1,
  proof: 'tool',
  build: async (folder) => writeFileSync(join(folder, 'tool'), text),
  ...more,
});
const failing = (more: Partial<Entry> = {}) =>
  writing('', {
    ...more,
    build: (folder) =>
      writing('half')
        .build(folder)
        .then(() => Promise.reject(new Error('offline'))),
  });
const textIn = (folder: string) => readFileSync(join(folder, 'tool'), 'utf8');

function age(path: string, days: number) {
  const then = new Date(Date.now() - days * 24 * 60 * 60 * 1000);
  utimesSync(path, then, then);
}

it('follows XDG_CACHE_HOME only if that is absolute', () => {
  const base = tempFolder();
  expect(cacheFolder({ XDG_CACHE_HOME: base })).toBe(join(base, 'pr-ship', 'tools'));
  expect(cacheFolder({ XDG_CACHE_HOME: 'here' })).toBe(cacheFolder({}));
});

it('builds an entry once, and again if it has been damaged', async () => {
  const cache = tempFolder();
  const first = await cached(cache, writing('one'));
  expect(await cached(cache, writing('two'))).toBe(first);
  rmSync(join(first, 'tool'));
  expect(textIn(await cached(cache, writing('three')))).toBe('three');
});

it('never uses a build that failed or is still under way', async () => {
  const cache = tempFolder();
  await expect(cached(cache, failing())).rejects.toThrow('offline');
  let inner = '';
  const build = async (folder: string) => {
    await writing('half').build(folder);
    inner = await cached(cache, writing('inner'));
    await writing('outer').build(folder);
  };
  const outer = await cached(cache, writing('', { build }));
  expect([textIn(inner), textIn(outer)]).toEqual(['inner', 'outer']);
});

it('renews an unpinned tool after a week, and keeps it if that fails', async () => {
  const cache = tempFolder();
  const floats = true;
  const ready = join(dirname(await cached(cache, writing('one', { floats }))), 'ready');
  age(ready, 8);
  expect(textIn(await cached(cache, failing({ floats })))).toBe('one');
  age(ready, 8);
  expect(textIn(await cached(cache, writing('two')))).toBe('one');
  expect(textIn(await cached(cache, writing('two', { floats })))).toBe('two');
});

it('clears away what is long unused or was given up, and nothing that is not its own', async () => {
  const cache = tempFolder();
  const [unused, used] = [
    await cached(cache, writing('')),
    await cached(cache, writing('', { key: 2 })),
  ];
  const [abandoned, foreign] = [join(dirname(used), 'abandoned'), join(cache, 'notes')];
  for (const path of [abandoned, foreign]) mkdirSync(path);
  for (const path of [abandoned, foreign, dirname(unused), used, join(dirname(used), 'ready')])
    age(path, 40);
  await cached(cache, writing('', { key: 3 }));
  expect([unused, abandoned, used, foreign].map(existsSync)).toEqual([false, false, true, true]);
  expect(readdirSync(cache)).toHaveLength(3);
});
