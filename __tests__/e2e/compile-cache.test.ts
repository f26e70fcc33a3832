import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { cli, NODE, PROJECT_ROOT, run } from '../support/cli.js';
import { tempFolder } from '../support/repo.js';

async function checkTitle(temp: string, more = {}) {
  const env = {
    TMPDIR: temp,
    TEMP: temp,
    NODE_COMPILE_CACHE: undefined,
    NODE_DISABLE_COMPILE_CACHE: undefined,
    ...more,
  };
  const { code, stdout, stderr } = await cli(['title', 'feat: add export.'], {
    cwd: tempFolder(),
    env,
  });
  expect({ code, stderr }).toEqual({ code: 1, stderr: '' });
  expect(stdout).toContain('title/full-stop');
  return stdout;
}

const filesIn = (folder: string) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));

const probe = await run(NODE, ['-p', '"enableCompileCache" in require("module")'], {
  cwd: PROJECT_ROOT,
});
const nodeHasCache = probe.stdout.trim() === 'true';

it("keeps compiled code in Node's own cache, if it has one, and nowhere else", async () => {
  const temp = tempFolder();
  const first = await checkTitle(temp);

  expect(readdirSync(temp)).toEqual(nodeHasCache ? ['node-compile-cache'] : []);
  expect(filesIn(temp).length > 0).toBe(nodeHasCache);
  expect(await checkTitle(temp)).toBe(first);
});

it.each([
  ['has a zeroed block', (bytes: Buffer) => bytes.fill(0, bytes.length >> 2, bytes.length >> 1)],
  ['was cut short', (bytes: Buffer) => bytes.subarray(0, bytes.length >> 1)],
])('gives the same answer when all that a run left behind %s', async (_, damage) => {
  const temp = tempFolder();
  const first = await checkTitle(temp);
  for (const file of filesIn(temp)) writeFileSync(file, damage(readFileSync(file)));

  expect(await checkTitle(temp)).toBe(first);
});

it('works when the cache is switched off, or has no place', async () => {
  const temp = tempFolder();
  await checkTitle(temp, { NODE_DISABLE_COMPILE_CACHE: '1' });
  await checkTitle(join(PROJECT_ROOT, 'package.json'));

  expect(readdirSync(temp)).toEqual([]);
});
