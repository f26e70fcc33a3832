// The folder in which installed tools are kept between runs.
//
// An entry is a folder of builds and a file that names the finished one. A virtual environment cannot
// be moved, so each build stays where it was made, and only that file is put in place in one step.
// Runs that build at the same time therefore need no lock, and one that is cut short leaves no trap.

import { createHash, randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { homedir } from 'node:os';
import { basename, isAbsolute, join } from 'node:path';

const DAY_MS = 24 * 60 * 60 * 1000;
const READY = 'ready';
/** How long "the newest version" is taken to stay the same. */
const FRESH_DAYS = 7;
const UNUSED_DAYS = 30;

export interface Entry {
  /** Shows in the name of its folder. */
  readonly name: string;
  /** All that the result depends on. */
  readonly key: unknown;
  /** No exact version was asked for. */
  readonly floats?: boolean;
  /** A file of a sound build. A link counts only while it leads somewhere. */
  readonly proof?: string;
  build(folder: string): Promise<void>;
}

export function cacheFolder({ XDG_CACHE_HOME: base = '' }: NodeJS.ProcessEnv): string {
  return join(isAbsolute(base) ? base : join(homedir(), '.cache'), 'pr-ship', 'tools');
}

export function digest(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 16);
}

export function textOf(path: string): string | undefined {
  try {
    return fs.readFileSync(path, 'utf8');
  } catch {
    return undefined;
  }
}

/** A reader sees the old text or the new, never a part. */
export function replaceFile(path: string, text: string): void {
  const draft = `${path}.${randomUUID()}`;
  fs.writeFileSync(draft, text);
  fs.renameSync(draft, path);
}

function daysSince(path: string): number {
  return (
    (Date.now() - (fs.statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? Date.now())) / DAY_MS
  );
}

function remove(path: string): void {
  fs.rmSync(path, { recursive: true, force: true, maxRetries: 2 });
}

/** Removes entries that no run has used for long, and builds that were given up or replaced. */
function sweep(cache: string): void {
  for (const entry of fs.readdirSync(cache, { withFileTypes: true })) {
    if (!entry.isDirectory() || !/-[\da-f]{16}$/.test(entry.name)) continue;
    const home = join(cache, entry.name);
    const kept = [READY, textOf(join(home, READY))];
    if (daysSince(home) > UNUSED_DAYS) remove(home);
    else if (daysSince(join(home, READY)) > 1 || kept[1] === undefined) {
      const others = fs.readdirSync(home).filter((name) => !kept.includes(name));
      for (const name of others) if (daysSince(join(home, name)) > 1) remove(join(home, name));
    }
  }
}

/** Upkeep must not fail a run: the cache may be read-only, or another run may be at the same work. */
export function ifPossible(upkeep: () => void): void {
  try {
    upkeep();
  } catch {
    // The next run tries again.
  }
}

function homeOf(cache: string, { name, key }: Entry): string {
  // Scripts in a build hold its absolute path.
  const identity = digest([cache, process.platform, process.arch, key]);
  return join(cache, `${name.replace(/[^\w.-]+/g, '-').slice(-40)}-${identity}`);
}

export function finishedBuild(cache: string, entry: Entry): string | undefined {
  const home = homeOf(cache, entry);
  const name = textOf(join(home, READY));
  const folder = name && join(home, basename(name));
  return folder && fs.existsSync(join(folder, entry.proof ?? '')) ? folder : undefined;
}

/** The folder of an entry, which is built if the cache lacks it. */
export async function cached(cache: string, entry: Entry): Promise<string> {
  const home = homeOf(cache, entry);
  const known = finishedBuild(cache, entry);
  if (known) ifPossible(() => fs.utimesSync(home, new Date(), new Date()));
  if (known && !(entry.floats && daysSince(join(home, READY)) > FRESH_DAYS)) return known;
  fs.mkdirSync(home, { recursive: true });
  const folder = fs.mkdtempSync(join(home, 'b'));
  try {
    await entry.build(folder);
  } catch (error) {
    remove(folder);
    if (!known) throw error;
    // Last week's version serves while the registry is out of reach.
    replaceFile(join(home, READY), basename(known));
    return known;
  }
  replaceFile(join(home, READY), basename(folder));
  ifPossible(() => sweep(cache));
  return folder;
}
