import type { Group } from '../../core/group.js';
import type { planBody } from './plan.js';
import { chapters, rules } from './rules.js';
import type { DescribeConfig, SharedConfig } from './settings.js';

interface DescribeGroup extends Group<DescribeConfig, SharedConfig> {
  /** As `run`, for a flow that brings a template or a summary of its own. */
  readonly planBody: typeof planBody;
}

const load = (): Promise<typeof import('./plan.js')> => import('./plan.js');

export const describe: DescribeGroup = {
  names: ['describe'],
  needs: 'pull-request',
  writer: true,
  after: ['title', 'test'],
  rules,
  chapters,
  defaults: {
    describe: {
      sections: {},
      omit: [],
      commits: false,
      diagram: false,
      'suggest-issues': false,
      'update-comments': false,
    },
  },
  schema: async () => (await import('./settings.js')).schema,
  prefetch: load,
  async run(context, { earlier }) {
    const { edit, plainBody, violations, skipped } = await describe.planBody(context, { earlier });
    const update = context.config.describe['update-comments']
      ? await (await import('./updates/plan.js')).planUpdate(context)
      : undefined;
    return {
      violations: [...violations, ...(update?.violations ?? [])],
      skipped,
      plainBody,
      plan: { body: edit, comment: update?.comment },
    };
  },
  planBody: async (context, options) => (await load()).planBody(context, options),
};
