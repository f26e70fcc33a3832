import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import type { Change } from '../../../src/change/change.js';
import { Git } from '../../../src/change/git.js';
import { positiveInteger } from '../flags.js';
import { installedPeers } from './peers.js';

export type Options = ReturnType<typeof readOptions>;

export function readOptions() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      only: { type: 'string' },
      seed: { type: 'string', default: '1' },
      fixes: { type: 'string', default: '200' },
      changes: { type: 'string', default: '100' },
      sample: { type: 'string', default: '100' },
      'no-peers': { type: 'boolean' },
      blobless: { type: 'boolean' },
    },
  });
  if (positionals.length === 0) {
    console.error('Give the paths of git repositories: npm run bench:spelling -- REPOSITORY...');
    process.exit(2);
  }
  return {
    repositories: positionals.map((directory) => new Git(resolve(directory))),
    only: values.only,
    seed: values.seed,
    fixes: positiveInteger('fixes', values.fixes),
    changes: positiveInteger('changes', values.changes),
    sample: positiveInteger('sample', values.sample),
    peers: values['no-peers'] ? [] : installedPeers(),
    cache: join(tmpdir(), 'pr-ship-spelling-fixes'),
    /** The change as pr-ship is to see it. */
    view: (change: Change): Change =>
      values.blobless
        ? { ...change, before: { ...change.before, isPartial: async () => true } }
        : change,
  };
}
