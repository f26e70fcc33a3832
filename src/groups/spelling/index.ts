import type { Group } from '../../core/group.js';
import { checkSpelling } from './check.js';
import type { fixSpelling } from './fix/fix.js';
import { rules } from './rules.js';
import type { SpellingConfig } from './settings.js';

interface SpellingGroup extends Group<SpellingConfig> {
  /** Corrects the typos on added lines that leave no doubt, and gives the others. */
  readonly fix: typeof fixSpelling;
}

export const spelling: SpellingGroup = {
  names: ['spelling'],
  needs: 'files',
  // The repository's own spellchecker runs under the same name, and this one only in its place.
  after: ['spelling'],
  rules,
  defaults: { spelling: { 'allow-words': [], 'allow-paths': [] } },
  schema: async () => (await import('./settings.js')).schema,
  async run(context, { earlier }) {
    const isChecked = earlier.some((run) => run.group === 'spelling' && run.skipped === undefined);
    return isChecked ? [] : { violations: await checkSpelling(context) };
  },
  fix: async (...args) => (await import('./fix/fix.js')).fixSpelling(...args),
};
