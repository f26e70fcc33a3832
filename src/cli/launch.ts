#!/usr/bin/env node
// The `pr-ship` bin. It starts the bundle of `cli.ts`, which lies beside it.
import { join } from 'node:path';
import { runCached } from './code-cache.js';

const command = /^[a-z]{1,20}$/.exec(process.argv[2] ?? '')?.[0] ?? 'help';
runCached(join(import.meta.dirname, 'main.js'), command);
