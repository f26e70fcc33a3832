import { type Group, skipped } from '../../core/group.js';
import { planOf } from '../../core/plan.js';
import { PHRASES } from './phrases.js';
import { chapters, rules } from './rules.js';
import type { BodyConfig, SharedConfig } from './settings.js';

export const body: Group<BodyConfig, SharedConfig> = {
  names: ['body'],
  needs: 'pull-request',
  after: ['describe'],
  rules,
  chapters,
  defaults: { body: { required: [], phrases: PHRASES } },
  schema: async () => (await import('./settings.js')).schema,
  async run(context, { earlier }) {
    const { checkBody } = await import('./check.js');
    // The planned body is judged, so that the verdict is the same whether or not the write succeeds.
    // A model has no say in the verdict, so it is the body that would be planned without one.
    const plain = earlier.find(({ plainBody }) => plainBody)?.plainBody;
    const edit = plain ?? planOf(earlier).body ?? ((text: string) => text);
    const current = context.proposal.body ?? '';
    const found = await checkBody(
      context,
      () => edit(current),
      () => edit(''),
    );
    return typeof found === 'string' ? skipped(found) : { violations: found };
  },
};
