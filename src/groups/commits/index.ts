import { withHabits } from '../../conventions/title/habit.js';
import type { TitleConfig } from '../../conventions/title/settings.js';
import { isOn } from '../../core/grade.js';
import type { Group } from '../../core/group.js';
import { checkCommits } from './check.js';
import { chapters, rules } from './rules.js';
import type { CommitsConfig } from './settings.js';

const SUBJECT_RULES = ['commits/subject', 'commits/lone-subject'] as const;

export const commits: Group<CommitsConfig, TitleConfig> = {
  names: ['commits'],
  needs: 'proposal',
  rules,
  chapters,
  defaults: { commits: { ignore: [] } },
  schema: async () => (await import('./settings.js')).schema,
  async run(context) {
    const { change } = context;
    const isJudged = SUBJECT_RULES.some((rule) => isOn(rule, context.config));
    const subjects = isJudged ? change.commits.map(({ subject }) => subject) : [];
    const config = await withHabits(context.config, subjects, change);
    return { violations: checkCommits({ ...context, config }) };
  },
};
