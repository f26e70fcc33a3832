// Rebuilds dist from nothing. The action and the CLI are separate bundles, so that the CLI starts
// without the runner's toolkit.
import { rmSync } from 'node:fs';
import { bundleLauncher } from './bundle/launcher.js';
import { writeMisspellings } from './bundle/misspellings.js';
import { bundleEntry } from './bundle/ncc.js';
import { writeSchema } from './bundle/schema.js';
import { bundleLazyUndici } from './bundle/undici.js';

rmSync('dist', { recursive: true, force: true });
const externals = await bundleLazyUndici('dist/undici');
await bundleEntry('src/action.ts', 'dist/action', 'index.js', externals);
await bundleEntry('src/cli.ts', 'dist/cli', 'main.js', externals);
await bundleLauncher('src/cli/launch.ts', 'dist/cli/index.js');
await writeMisspellings('dist');
await writeSchema('dist');
