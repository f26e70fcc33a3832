import type { TitleConfig } from '../../conventions/title/settings.js';
import type { Group } from '../../core/group.js';
import { chapters, rules } from './rules.js';
import type { LabelsConfig } from './settings.js';
import { LABEL_SOURCES } from './wanted.js';

export const labels: Group<LabelsConfig, TitleConfig> = {
  names: ['labels'],
  needs: 'pull-request',
  writer: true,
  after: ['title'],
  rules,
  chapters,
  defaults: {
    labels: {
      from: LABEL_SOURCES,
      map: {},
      sizes: {},
      ignore: [],
      create: false,
      colors: {},
    },
  },
  schema: async () => (await import('./settings.js')).schema,
  prefetch: (forge) => Promise.all([forge.labels(), import('./plan.js')]),
  async run(context) {
    const { plan, ...result } = await (await import('./plan.js')).planLabels(context);
    return { ...result, plan: { labels: plan } };
  },
};
