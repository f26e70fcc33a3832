import { existsSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** None of these installs or downloads anything. Every other tool is missing for both builds. */
const TOOLS = ['git', 'sh', 'gofmt'];

/** Nothing listens here: a client that misses the stand-in fails instead of reaching github.com. */
export const NOWHERE = 'http://127.0.0.1:1';

/** Gives the stand-in's test merges the same ids on every run. */
const FIXED_DATE = '2026-01-01T00:00:00Z';

/** Packs travel over loopback and live for seconds, so making them small or durable is waste. */
const GIT_CONFIG = '[core]\ncompression = 0\nfsync = none\n[pack]\nwindow = 0\nthreads = 1\n';

export function findOnPath(tool: string): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return folders.map((folder) => join(folder, tool)).find(existsSync);
}

/** An environment with nothing of the caller's: no token, no git settings and no package manager. */
export function sealedEnvironment(scratch: string): NodeJS.ProcessEnv {
  const bin = join(scratch, 'bin');
  mkdirSync(bin);
  symlinkSync(process.execPath, join(bin, 'node'));
  for (const tool of TOOLS) {
    const found = findOnPath(tool);
    if (found) symlinkSync(found, join(bin, tool));
  }
  writeFileSync(join(scratch, '.gitconfig'), GIT_CONFIG);
  return {
    PATH: bin,
    HOME: scratch,
    TMPDIR: scratch,
    GIT_CONFIG_NOSYSTEM: '1',
    GIT_AUTHOR_DATE: FIXED_DATE,
    GIT_COMMITTER_DATE: FIXED_DATE,
    GITHUB_API_URL: NOWHERE,
    GITHUB_GRAPHQL_URL: `${NOWHERE}/graphql`,
    GITHUB_SERVER_URL: NOWHERE,
  };
}

/** The inline config of every run. */
export const SETTINGS = 'stacks: { install: false }';
