import { scopeDefaults } from '../../conventions/scopes.js';
import { checkTitle, repairTitle } from '../../conventions/title/check.js';
import type { TitleConfig } from '../../conventions/title/settings.js';
import { type Group, skipped } from '../../core/group.js';
import { error, warning } from '../../core/rule.js';

interface TitleGroup extends Group<TitleConfig> {
  /** Checks one title, with no change to go with it. */
  readonly check: typeof checkTitle;
}

export const title: TitleGroup = {
  names: ['title'],
  needs: 'proposal',
  rules: {
    'title/format': error('The title must have the shape of its preset.'),
    'title/type': error('The title must start with an allowed type.'),
    'title/scope': error('The scope must be one that the config allows.'),
    'title/subject': error('The title must have a subject, matching the configured pattern.'),
    'title/ticket': error('The title must name a ticket, if so configured.'),
    'title/full-stop': error('The title must not end with a full stop.'),
    'title/length': error('The title must fit the length limit.'),
    'title/strict-case': error(
      'The subject must start in the case that the commitlint or plain preset demands.',
    ),
    'title/long': warning('The title should fit in 72 characters.'),
    'title/case': warning('The subject should start in the case of its preset.'),
    'title/imperative': warning('The subject should read as a command.'),
    'title/vague': warning('The subject should say what changes.'),
  },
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
  async run({ proposal, change, config }) {
    const isOpen = proposal.number !== undefined;
    if (!isOpen && change.commits.length === 0 && proposal.title === '') {
      return skipped('There are no commits to take a title from.');
    }
    const title = isOpen && config.title.fix ? repairTitle(proposal.title, config) : proposal.title;
    return {
      violations: checkTitle(proposal.title, config),
      plan: title === proposal.title ? {} : { title },
    };
  },
  check: checkTitle,
};
