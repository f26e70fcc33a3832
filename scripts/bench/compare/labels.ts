import { parseDocument } from 'yaml';
import { DEFAULT_LABELS } from '../../../__tests__/stand-in/records.js';
import type { Git } from '../../../src/change/git.js';

/** For a repository whose own labels are not known: some for each source to match. */
const USUAL_LABELS = [
  'breaking change',
  'chore',
  'ci',
  'dependencies',
  'performance',
  'refactor',
  'tests',
  'area/cli',
  'area/core',
  ...['XS', 'S', 'M', 'L', 'XL', 'XXL'].map((size) => `size/${size}`),
];

/** The known labels, those of a new repository, and those that its labeler file names. */
export async function labelsOf(
  git: Git,
  known: readonly string[] = USUAL_LABELS,
): Promise<string[]> {
  const labeler = await git.maybe(['show', 'HEAD:.github/labeler.yml']);
  const rules: object = parseDocument(labeler ?? '').toJS() ?? {};
  return [...new Set([...known, ...DEFAULT_LABELS, ...Object.keys(rules)])];
}
