import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PROJECT_ROOT } from './cli.js';

/** Real titles, branches, templates and labels. They are other people's, so they live outside. */
export const CORPUS = process.env.PR_SHIP_CORPUS ?? join(PROJECT_ROOT, '../shared/corpus');

/** The rows of a tab-separated file, keyed by its header. */
export function corpusRows(name: string): Record<string, string>[] {
  const [header = [], ...rows] = readFileSync(join(CORPUS, name), 'utf8')
    .split('\n')
    .filter((line) => line !== '')
    .map((line) => line.split('\t'));
  return rows.map((row) => Object.fromEntries(header.map((key, at) => [key, row[at] ?? ''])));
}
