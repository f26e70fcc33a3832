// Measures the secret scan beside gitleaks and betterleaks, if they are on the PATH.
// docs/benchmarks.md gives the method.
//
//   npm run bench:secrets -- recall [--part tuning|held-out|all] [--missed] CHECKOUT...
//   npm run bench:secrets -- history [--changes 100] REPOSITORY...
//   npm run bench:secrets -- cpu REPOSITORY...
//   npm run bench:secrets -- throughput

import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { positiveInteger } from './flags.js';
import { measureCpu } from './secrets/cpu.js';
import { PARTS } from './secrets/examples/read.js';
import { measureHistory } from './secrets/history.js';
import { PEERS, peers } from './secrets/peers.js';
import { measureRecall } from './secrets/recall.js';
import { measureThroughput } from './secrets/throughput.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    part: { type: 'string', default: 'all' },
    missed: { type: 'boolean', default: false },
    changes: { type: 'string', default: '100' },
  },
});

async function measure(name: string | undefined, folders: readonly string[]): Promise<void> {
  if (name === 'throughput') return measureThroughput();
  if (folders.length === 0 || !['recall', 'history', 'cpu'].includes(name ?? '')) {
    throw new Error('Give recall CHECKOUT..., history or cpu REPOSITORY..., or throughput.');
  }
  if (name === 'cpu') return measureCpu(folders);
  if (name === 'history')
    return measureHistory(folders, positiveInteger('changes', values.changes));
  const part = PARTS.find((each) => each === values.part);
  if (!part) throw new Error(`--part takes ${PARTS.join(', ')}, not "${values.part}".`);
  for (const checkout of folders) await measureRecall(checkout, part, values.missed);
}

const scratch = mkdtempSync(join(tmpdir(), 'pr-ship-bench-'));
process.env.TMPDIR = scratch;
try {
  for (const peer of PEERS.filter((each) => !peers().includes(each))) {
    console.log(`${peer} is not on the PATH, so it is left out.`);
  }
  const [name, ...folders] = positionals;
  await measure(
    name,
    folders.map((folder) => resolve(folder)),
  );
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
