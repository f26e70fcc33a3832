import type { TitleConfig } from '../../conventions/title/settings.js';
import type { Group } from '../../core/group.js';
import { optIn, warning } from '../../core/rule.js';
import { checkCommits } from './check.js';
import type { CommitsConfig } from './settings.js';

export const commits: Group<CommitsConfig, TitleConfig> = {
  names: ['commits'],
  needs: 'proposal',
  rules: {
    'commits/fixup': warning('Fixup commits should be squashed before merging.'),
    'commits/wip': warning('No commit should be marked as unfinished.'),
    'commits/vague': warning("A commit's subject should say what changes."),
    'commits/subject': optIn("Each commit's subject must pass the title rules."),
  },
  defaults: { commits: { ignore: [] } },
  schema: async () => (await import('./settings.js')).schema,
  run: async (context) => ({ violations: checkCommits(context) }),
};
