import { type Group, skipped } from '../../core/group.js';
import { planOf } from '../../core/plan.js';
import type { FormConfig } from '../../markdown/parts.js';
import { chapters, rules } from './rules.js';
import type { BodyConfig } from './settings.js';

export const body: Group<BodyConfig, FormConfig> = {
  names: ['body'],
  needs: 'pull-request',
  after: ['describe'],
  rules,
  chapters,
  defaults: { body: { required: [] } },
  schema: async () => (await import('./settings.js')).schema,
  async run(context, { earlier }) {
    const { checkBody } = await import('./check.js');
    // The planned body is judged, so that the verdict is the same whether or not the write succeeds.
    const current = context.proposal.body ?? '';
    const found = await checkBody(context, () => planOf(earlier).body?.(current) ?? current);
    return typeof found === 'string' ? skipped(found) : { violations: found };
  },
};
