import type { BranchConfig } from '../../conventions/branch/convention.js';
import type { NamedBranches } from '../../conventions/branch/trunks.js';
import { scopeDefaults } from '../../conventions/scopes.js';
import type { TitleConfig } from '../../conventions/title/settings.js';
import { type Group, skipped } from '../../core/group.js';
import { checkBranch } from './check.js';
import { chapters, rules } from './rules.js';

interface BranchGroup extends Group<BranchConfig, TitleConfig & NamedBranches> {
  /** Checks one name, with no change to go with it. */
  readonly check: typeof checkBranch;
}

export const branch: BranchGroup = {
  names: ['branch'],
  needs: 'proposal',
  rules,
  chapters,
  defaults: {
    branch: {
      preset: 'default',
      types: [],
      teams: [],
      'allow-scope': false,
      ...scopeDefaults,
      ignore: [],
    },
  },
  schema: async () => (await import('./settings.js')).schema,
  async run({ proposal, config }) {
    if (proposal.branch === undefined) return skipped('The head is not on a branch.');
    return { violations: checkBranch(proposal.branch, config, proposal) };
  },
  check: checkBranch,
};
