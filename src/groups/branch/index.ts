import type { BranchConfig } from '../../conventions/branch/convention.js';
import { scopeDefaults } from '../../conventions/scopes.js';
import type { TitleConfig } from '../../conventions/title/settings.js';
import { type Group, skipped } from '../../core/group.js';
import { error } from '../../core/rule.js';
import { checkBranch } from './check.js';

interface BranchGroup extends Group<BranchConfig, TitleConfig> {
  /** Checks one name, with no change to go with it. */
  readonly check: typeof checkBranch;
}

export const branch: BranchGroup = {
  names: ['branch'],
  needs: 'proposal',
  rules: {
    'branch/type': error('The branch must start with an allowed type.'),
    'branch/format': error(
      'The description must be lower-case words joined by single hyphens or dots.',
    ),
    'branch/scope': error('The scope must be one that the config allows.'),
    'branch/subject': error('The branch must have a description, matching the configured pattern.'),
    'branch/ticket': error('The branch must name a ticket, if so configured.'),
  },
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
    // A fork's branch is its owner's business, and renaming it would close the pull request.
    const cap = proposal.fork ? ({ atMost: 'warning' } as const) : {};
    return { violations: checkBranch(proposal.branch, config).map((one) => ({ ...cap, ...one })) };
  },
  check: checkBranch,
};
