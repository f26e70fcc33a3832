import { chmodSync, cpSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { NODE, PROJECT_ROOT, run } from '../support/cli.js';
import { tempFolder } from '../support/repo.js';

/** An installed copy of the CLI, with a temporary folder of its own. */
function install() {
  const [home, temp] = [tempFolder(), tempFolder()];
  cpSync(join(PROJECT_ROOT, 'dist/cli'), home, { recursive: true });
  const judge = async (more = {}) => {
    const env = { TMPDIR: temp, TEMP: temp, NODE_DISABLE_COMPILE_CACHE: '', ...more };
    const args = [join(home, 'index.js'), 'title', 'feat: add export.'];
    const { code, stdout, stderr } = await run(NODE, args, { cwd: home, env });
    expect({ code, stderr }).toEqual({ code: 1, stderr: '' });
    return stdout;
  };
  const folder = () => join(temp, readdirSync(temp)[0]);
  return { home, temp, judge, folder, entry: () => join(folder(), 'title-main.js') };
}

it('gives the same answer from the cache, and leaves the cache as it is', async () => {
  const { judge, entry } = install();
  const first = await judge();
  const { ino } = statSync(entry());

  expect(await judge()).toBe(first);
  expect(statSync(entry()).ino).toBe(ino);
});

it('runs the new code after an upgrade to a bundle of the same length', async () => {
  const { home, judge } = install();
  await judge();
  const bundle = join(home, 'main.js');
  writeFileSync(bundle, readFileSync(bundle, 'utf8').replaceAll('a full stop', 'a FULL STOP'));

  expect(await judge()).toContain('a FULL STOP');
});

it('replaces an entry that was cut short', async () => {
  const { judge, entry } = install();
  const first = await judge();
  const cut = readFileSync(entry()).subarray(0, -50_000);
  writeFileSync(entry(), cut);

  expect(await judge()).toBe(first);
  expect(statSync(entry()).size).toBeGreaterThan(cut.length);
});

it.skipIf(process.platform === 'win32')('leaves a folder that others can write to', async () => {
  const { judge, folder, entry } = install();
  const first = await judge();
  writeFileSync(entry(), 'untouched');
  chmodSync(folder(), 0o777);

  expect(await judge()).toBe(first);
  expect(readFileSync(entry(), 'utf8')).toBe('untouched');
});

it('works when the cache is switched off, or has no place', async () => {
  const { home, temp, judge } = install();
  const file = join(home, 'package.json');

  expect(await judge({ NODE_DISABLE_COMPILE_CACHE: '1' })).toContain('title/full-stop');
  expect(await judge({ TMPDIR: file, TEMP: file })).toContain('title/full-stop');
  expect(readdirSync(temp)).toEqual([]);
});
