import type { TitleConfig } from '../../conventions/title/settings.js';
import type { Group } from '../../core/group.js';
import { checkPolicy } from './check.js';
import { chapters, rules } from './rules.js';
import type { PolicyConfig } from './settings.js';

export const policy: Group<PolicyConfig, TitleConfig> = {
  names: ['policy'],
  needs: 'proposal',
  rules,
  chapters,
  defaults: { policy: { 'blocking-tags': [] } },
  schema: async () => (await import('./settings.js')).schema,
  run: async (context) => ({ violations: await checkPolicy(context) }),
};
