// Rebuilds dist from nothing. The action and the CLI are separate bundles, so that the CLI starts
// without the runner's toolkit.
import { chmodSync, rmSync } from 'node:fs';
import { writeMisspellings } from './bundle/misspellings.js';
import { bundleEntry } from './bundle/ncc.js';
import { writeSchema } from './bundle/schema.js';
import { bundleLazyUndici } from './bundle/undici.js';
import { writeWords } from './bundle/words.js';

rmSync('dist', { recursive: true, force: true });
const externals = await bundleLazyUndici('dist/undici');
await bundleEntry('src/action.ts', 'dist/action', externals);
await bundleEntry('src/cli.ts', 'dist/cli', externals);
chmodSync('dist/cli/index.js', 0o755);
await writeMisspellings('dist');
await writeWords('dist');
await writeSchema('dist');
