import type { Rules } from './finding.js';

export const runRules = {
  'run/failed': { level: 'error', summary: 'The run, or one of its checks, could not finish.' },
  'run/config': { level: 'error', summary: 'The config must be valid.' },
} as const satisfies Rules;
