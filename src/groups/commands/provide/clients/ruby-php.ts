// Ruby's and PHP's tools are dependencies of the project, so its own client installs them all.

import { existsSync, rmSync } from 'node:fs';
import { providerOf } from '../../ecosystems/index.js';
import type { Tools } from '../../exec/executor.js';
import { digest, type Entry, finishedBuild } from '../cache.js';
import type { Call } from '../calls.js';
import { fill } from '../in-tree.js';
import type { Installer } from '../installer.js';
import { NO_TOOLS } from '../tool.js';

export async function gems(calls: readonly Call[], installer: Installer): Promise<Tools> {
  const call = calls.find(({ program }) => program === 'bundle');
  const folder = call?.folder.lineage.find((one) => one.has('Gemfile'));
  const ruby = folder && installer.onPath('bundle') && installer.onPath('ruby');
  if (!ruby) return NO_TOOLS;
  const [cwd, what] = [installer.pathOf(folder), `the gems of ${folder.pathOf('Gemfile')}`];
  const isLocked = folder.has('Gemfile.lock');
  const settings = (place: string): NodeJS.ProcessEnv => ({
    BUNDLE_PATH: place,
    BUNDLE_FROZEN: String(isLocked),
  });
  const entry: Entry = {
    name: 'gems',
    key: [
      cwd,
      await installer.versionOf(ruby, cwd),
      digest([await folder.read('Gemfile'), await folder.read('Gemfile.lock')]),
    ],
    floats: !isLocked,
    build: (place) =>
      installer.showing(what, () =>
        installer.must(what, ['bundle', 'install'], cwd, settings(place)),
      ),
  };
  const isComplete = (): Promise<boolean> =>
    installer.once(
      ['bundle check', cwd],
      async () => (await installer.run(['bundle', 'check', '--dry-run'], cwd)).code === 0,
    );
  if (!finishedBuild(installer.cache, entry) && (await isComplete())) return NO_TOOLS;
  return { paths: [], env: settings(await installer.entry(entry)) };
}

export async function composerPackages(
  calls: readonly Call[],
  installer: Installer,
): Promise<Tools> {
  const call = calls.find(({ program }) => providerOf(program)?.programs.includes('composer'));
  const folder = call?.folder.lineage.find((one) => one.has('composer.json'));
  if (!folder || !installer.onPath('composer')) return NO_TOOLS;
  const what = `the packages of ${folder.pathOf('composer.json')}`;
  const lock = installer.pathOf(folder, 'composer.lock');
  await fill(installer.pathOf(folder, 'vendor'), installer, async () => {
    const wasLocked = existsSync(lock);
    const command = ['composer', 'install', '--no-scripts', '--no-interaction', '--no-progress'];
    await installer
      .showing(what, () => installer.must(what, command, installer.pathOf(folder)))
      // Composer has no option to write none.
      .finally(() => wasLocked || rmSync(lock, { force: true }));
  });
  return NO_TOOLS;
}
