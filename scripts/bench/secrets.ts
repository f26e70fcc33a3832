// Measures the secret scan beside gitleaks, if that is on the PATH. docs/benchmarks.md gives the method.
//
//   npm run bench:secrets -- [--only recall,history,throughput] [--changes 100] [REPOSITORY...]

import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { hasGitleaks } from './secrets/gitleaks.js';
import { measureHistory } from './secrets/history.js';
import { measureRecall } from './secrets/recall.js';
import { measureThroughput } from './secrets/throughput.js';

const { values, positionals: repositories } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: 'string', default: 'recall,history,throughput' },
    changes: { type: 'string', default: '100' },
  },
});

const scratch = mkdtempSync(join(tmpdir(), 'pr-ship-bench-'));
process.env.TMPDIR = scratch;
try {
  if (!hasGitleaks()) console.log('gitleaks is not on the PATH, so only pr-ship is measured.');
  if (values.only.includes('recall')) await measureRecall();
  if (values.only.includes('history')) await measureHistory(repositories, Number(values.changes));
  if (values.only.includes('throughput')) await measureThroughput();
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
