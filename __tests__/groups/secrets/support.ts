import { grade } from '../../../src/core/grade.js';
import { checkSecrets } from '../../../src/groups/secrets/check.js';
import { scanText } from '../../../src/groups/secrets/scan/scan.js';
import { type ContextOptions, contextOf } from '../../support/context.js';
import { type Files, Repo } from '../../support/repo.js';

/** What the scanner makes of a text, as `detector confidence`. */
export function seenIn(text: string): string[] {
  return scanText(text).map(({ detector, confidence }) => `${detector} ${confidence}`);
}

/** A repository on a feature branch, with `base` on main and one commit for each set of files. */
export function pullRequest(commits: Files[], base: Files = {}): Repo {
  const repo = Repo.create({ 'README.md': '# Sample\n', ...base }).branch('feat/sample');
  for (const files of commits) repo.commit('feat: add a sample', files);
  return repo;
}

export async function findingsOf(repo: Repo, options?: ContextOptions) {
  const context = await contextOf(repo, options);
  return grade(await checkSecrets(context), context.config);
}

/** Each finding as `severity rule path:line`. */
export async function verdictsOf(repo: Repo, options?: ContextOptions): Promise<string[]> {
  return (await findingsOf(repo, options)).map(({ severity, rule, path, line }) =>
    `${severity} ${rule} ${[path, line].filter(Boolean).join(':')}`.trim(),
  );
}
