import type { TitleConfig } from '../../conventions/title/settings.js';
import type { Group } from '../../core/group.js';
import { checkCommits } from './check.js';
import { chapters, rules } from './rules.js';
import type { CommitsConfig } from './settings.js';

export const commits: Group<CommitsConfig, TitleConfig> = {
  names: ['commits'],
  needs: 'proposal',
  rules,
  chapters,
  defaults: { commits: { ignore: [] } },
  schema: async () => (await import('./settings.js')).schema,
  run: async (context) => ({ violations: checkCommits(context) }),
};
