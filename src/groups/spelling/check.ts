import type { Violation } from '../../core/finding.js';
import { type Grading, isOn } from '../../core/grade.js';
import { classify } from '../../project/changed-files.js';
import { Allowances } from './allowed/allowances.js';
import { Finder } from './finder.js';
import type { SpellingContext } from './settings.js';
import { Tally } from './tally.js';

/** Whoever wants no word of known misspellings wants no guesses either. */
export function guesses(config: Grading): boolean {
  return isOn('spelling/typo', config) && isOn('spelling/near-miss', config);
}

/** Typos in the title, the commit subjects and the lines that the change adds. */
export async function checkSpelling(
  context: Pick<SpellingContext, 'change' | 'config' | 'proposal' | 'trusted'>,
): Promise<Violation[]> {
  const { config, proposal, trusted } = context;
  const allowances = new Allowances(trusted, config.spelling);
  const finder = new Finder(await classify(context.change, trusted), allowances, guesses(config));
  const tally = new Tally();
  for (const found of await finder.inMessages(proposal.title)) tally.add(...found);
  for await (const batch of finder.inAddedLines()) {
    for (const found of batch) tally.add(...found);
  }
  for (const found of await finder.guesses()) tally.add(...found);
  return [...tally.violations(), ...allowances.violations];
}
