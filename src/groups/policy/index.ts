import type { TitleConfig } from '../../conventions/title/settings.js';
import type { Group } from '../../core/group.js';
import { planOf } from '../../core/plan.js';
import { checkPolicy } from './check.js';
import { chapters, rules } from './rules.js';
import type { PolicyConfig } from './settings.js';

export const policy: Group<PolicyConfig, TitleConfig> = {
  names: ['policy'],
  needs: 'proposal',
  after: ['describe'],
  rules,
  chapters,
  defaults: { policy: { 'blocking-tags': [] } },
  schema: async () => (await import('./settings.js')).schema,
  async run(context, { earlier }) {
    // Text that is supplied to this run counts as it will on the next, when it is in the body.
    const { proposal } = context;
    const edit = (proposal.supplied ?? proposal.why) && planOf(earlier).body;
    const body = edit ? edit(proposal.body ?? '') : proposal.body;
    return { violations: await checkPolicy({ ...context, proposal: { ...proposal, body } }) };
  },
};
