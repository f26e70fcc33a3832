import type { TitleConfig } from '../../conventions/title/settings.js';
import type { Group } from '../../core/group.js';
import { checkCommits } from './check.js';
import type { CommitsConfig } from './settings.js';

export const commits: Group<CommitsConfig, TitleConfig> = {
  names: ['commits'],
  needs: 'proposal',
  rules: {
    'commits/fixup': {
      level: 'warning',
      summary: 'Fixup commits should be squashed before merging.',
    },
    'commits/wip': { level: 'warning', summary: 'No commit should be marked as unfinished.' },
    'commits/vague': { level: 'warning', summary: "A commit's subject should say what changes." },
    'commits/subject': {
      level: 'off',
      summary: "Each commit's subject must pass the title rules.",
    },
  },
  defaults: { commits: { ignore: [] } },
  schema: async () => (await import('./settings.js')).schema,
  run: async (context) => ({ violations: checkCommits(context) }),
};
