import type { Rules } from './finding.js';

export const runRules = {
  'run/failed': { level: 'error', summary: 'The run, or one of its checks, could not finish.' },
  'run/config': { level: 'error', summary: 'The config must be valid.' },
  'run/checkout': { level: 'warning', summary: 'Commands must run on the commit that is judged.' },
} as const satisfies Rules;
