// Rebuilds dist from nothing. The action and the CLI are separate bundles, so that the CLI starts
// without the runner's toolkit.
import { rmSync } from 'node:fs';
import { writeMisspellings } from './bundle/misspellings.js';
import { bundleEntry } from './bundle/ncc.js';
import { writeSchema } from './bundle/schema.js';

rmSync('dist', { recursive: true, force: true });
for (const name of ['action', 'cli']) await bundleEntry(`src/${name}.ts`, `dist/${name}`);
await writeMisspellings('dist');
writeSchema('dist');
