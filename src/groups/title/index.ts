import type { NamedBranches } from '../../conventions/branch/trunks.js';
import { scopeDefaults } from '../../conventions/scopes.js';
import { checkTitle, repairTitle } from '../../conventions/title/check.js';
import { withHabits } from '../../conventions/title/habit.js';
import type { TitleConfig } from '../../conventions/title/settings.js';
import { type Group, skipped } from '../../core/group.js';
import { checkBreaking } from './breaking.js';
import { excuseTool } from './by-tool.js';
import { chapters, rules } from './rules.js';

interface TitleGroup extends Group<TitleConfig, NamedBranches> {
  /** Checks one title, with no change to go with it. */
  readonly check: typeof checkTitle;
}

export const title: TitleGroup = {
  names: ['title'],
  needs: 'proposal',
  rules,
  chapters,
  defaults: {
    title: {
      preset: 'conventional',
      types: [],
      ...scopeDefaults,
      'max-length': 100,
      'allow-revert': true,
      fix: false,
    },
  },
  schema: async () => (await import('./settings.js')).schema,
  async run(context) {
    const { proposal, change } = context;
    const config = await withHabits(context.config, [proposal.title], change);
    const isOpen = proposal.number !== undefined;
    if (!isOpen && change.commits.length === 0 && proposal.title === '') {
      return skipped('There are no commits to take a title from.');
    }
    const title = isOpen && config.title.fix ? repairTitle(proposal.title, config) : proposal.title;
    const faults = excuseTool(checkTitle(proposal.title, config), proposal, config);
    return {
      violations: [...faults, ...(await checkBreaking({ ...context, config }))],
      plan: title === proposal.title ? {} : { title },
    };
  },
  check: checkTitle,
};
