// `node_modules` and `vendor`: packages that their language finds only inside the work tree.

import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { dig } from '../../../support/formats.js';
import { wordList } from '../../../support/word-list.js';
import { digest, textOf } from './cache.js';
import type { Installer } from './installer.js';

/** What each package manager writes last. */
const FINISHED = wordList(
  '.package-lock.json .modules.yaml .yarn-integrity .yarn-state.yml autoload.php',
);
const POLL_MS = 200;
/** After this long, a claim's process id is taken to be another program's. */
const LONGEST_MS = 20 * 60 * 1000;

function isHeld(claim: string): boolean {
  try {
    const age = Date.now() - fs.statSync(claim).mtimeMs;
    // A claim that has just been made may not hold its id yet.
    return age < LONGEST_MS && process.kill(Number(textOf(claim)) || process.pid, 0);
  } catch {
    return false;
  }
}

function claims(claim: string): boolean {
  fs.mkdirSync(dirname(claim), { recursive: true });
  try {
    fs.writeFileSync(claim, String(process.pid), { flag: 'wx' });
    return true;
  } catch (error) {
    if (dig(error, 'code') === 'EEXIST') return false;
    throw error;
  }
}

function remove(path: string): void {
  fs.rmSync(path, { recursive: true, force: true });
}

/** Waits for any other run that is installing there. False if the packages are then in place. */
async function claimIfEmpty(
  modules: string,
  claim: string,
  isThere: () => boolean,
): Promise<boolean> {
  do {
    while (isHeld(claim)) await sleep(POLL_MS);
    if (fs.existsSync(claim)) {
      // A run was cut short here. Its half is removed, unless somebody has installed since.
      if (!FINISHED.some((name) => fs.existsSync(join(modules, name)))) remove(modules);
      remove(claim);
    }
    if (isThere()) return false;
  } while (!claims(claim));
  return true;
}

/** Installs into a folder that is not there yet. `standIn` is a file that does as well as the folder. */
export function fill(
  modules: string,
  installer: Installer,
  install: () => Promise<void>,
  standIn = modules,
): Promise<void> {
  // Beside the tools, since a claim that is saved and restored with them would mean nothing.
  const claim = join(dirname(installer.cache), 'installing', digest(modules));
  const isThere = (): boolean => fs.existsSync(modules) || fs.existsSync(standIn);
  return installer.once(modules, async () => {
    if (!(await claimIfEmpty(modules, claim, isThere))) return;
    try {
      await install();
      // The repository may not ignore a folder that nobody makes there.
      if (fs.existsSync(modules)) fs.writeFileSync(join(modules, '.gitignore'), '*\n');
    } catch (error) {
      remove(modules);
      throw error;
    } finally {
      remove(claim);
    }
  });
}
