import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { PROJECT_ROOT, run } from '../support/cli.js';
import { Repo, tempFolder } from '../support/repo.js';

const { version } = JSON.parse(readFileSync(join(PROJECT_ROOT, 'package.json'), 'utf8'));

async function succeed(command: string, args: string[], cwd: string) {
  const { code, stdout, stderr } = await run(command, args, { cwd });
  expect(code, stderr).toBe(0);
  return stdout;
}

async function packed() {
  const folder = tempFolder();
  await succeed('npm', ['pack', '--pack-destination', folder], PROJECT_ROOT);
  return join(folder, readdirSync(folder)[0]);
}

function gitUrl() {
  const repo = Repo.create();
  for (const name of ['package.json', 'package-lock.json', 'action.yml', 'dist']) {
    cpSync(join(PROJECT_ROOT, name), join(repo.path, name), { recursive: true });
  }
  repo.commit('chore: release');
  return `git+file://${repo.path}`;
}

it.each([
  ['a packed tarball', packed],
  ['a git URL', gitUrl],
])('installs from %s with no dependencies, and checks a branch', async (_, source) => {
  const prefix = tempFolder();
  await succeed('npm', ['install', '--prefix', prefix, '--offline', await source()], prefix);
  const bin = join(prefix, 'node_modules/.bin/pr-ship');
  const repo = Repo.create().branch('feat/notes');
  repo.commit('feat: add notes', { 'notes.txt': `We ${'receive'.replace('ei', 'ie')} mail.\n` });

  expect(readdirSync(join(prefix, 'node_modules')).filter((name) => name[0] !== '.')).toEqual([
    'pr-ship',
  ]);
  expect(await succeed(bin, ['--version'], prefix)).toBe(`${version}\n`);
  // These need the lazy chunks and the dictionary, which lie beside the entry point.
  expect(await succeed(bin, ['check', '--settings', 'title: {}'], repo.path)).toContain('receive');
});
