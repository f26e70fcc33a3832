#!/usr/bin/env node
import module from 'node:module';

// Node 22.8 and later can keep compiled code between runs, but only of what is loaded after this.
(module as { enableCompileCache?: () => void }).enableCompileCache?.();

import('./cli/main.js').then(async ({ main }) => {
  process.exitCode = await main(process.argv.slice(2));
});
