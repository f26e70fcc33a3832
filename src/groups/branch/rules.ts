import type { Rules } from '../../core/finding.js';

export const branchRules = {
  'branch/type': { level: 'error', summary: 'The branch must start with an allowed type.' },
  'branch/format': {
    level: 'error',
    summary: 'The description must be lower-case words joined by single hyphens or dots.',
  },
  'branch/scope': { level: 'error', summary: 'The scope must be one that the config allows.' },
  'branch/subject': {
    level: 'error',
    summary: 'The branch must have a description, matching the configured pattern.',
  },
  'branch/ticket': { level: 'error', summary: 'The branch must name a ticket, if so configured.' },
} as const satisfies Rules;
