import type { Rules } from '../../core/finding.js';

export const commitsRules = {
  'commits/fixup': {
    level: 'warning',
    summary: 'Fixup commits should be squashed before merging.',
  },
  'commits/wip': { level: 'warning', summary: 'No commit should be marked as unfinished.' },
  'commits/vague': { level: 'warning', summary: "A commit's subject should say what changes." },
  'commits/subject': { level: 'off', summary: "Each commit's subject must pass the title rules." },
} as const satisfies Rules;
