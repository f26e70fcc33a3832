// GitHub keeps a check by commit, not by pull request, and the newest run of a name counts. So a
// pass for one pull request is also a pass for every other that has the same head.

import type { Finding } from '../core/finding.js';
import { grade } from '../core/grade.js';
import type { Pull } from '../core/pull.js';
import { CHECKS, narrowed } from '../gate/groups.js';
import { clip, count, shortSha } from '../support/words.js';
import { fetchPull, judgePull } from './judge-pull.js';
import type { Run } from './run.js';

/** As many as `Forge.pulls` gives. */
const ONE_PAGE = 100;
const MOST_SHOWN = 10;

/** Anyone can propose a commit from a fork of their own, and must not block its author by that. */
function isRelated(other: Pull, own: Pull): boolean {
  return (
    !other.fork || other.author === own.author || other.head.repository === own.head.repository
  );
}

/** The other open pull requests that this run's verdict will be shown on. */
export async function sharingCommit(
  { forge, inputs }: Run,
  own: Pull,
  commit: string,
): Promise<Pull[]> {
  if (!CHECKS.some((name) => inputs.groups.has(name))) return [];
  const recent = await forge.pulls({ state: 'open' });
  const [owner = '', name = ''] = own.head.repository?.split('/') ?? [];
  const fork = own.fork ? { owner, name } : undefined;
  const older =
    recent.length >= ONE_PAGE && owner
      ? await forge.pulls({ state: 'open', head: own.head.ref, fork })
      : [];
  const all = new Map([...recent, ...older].map((pull) => [pull.number, pull]));
  return [...all.values()].filter(
    (other) => other.number !== own.number && other.head.sha === commit && isRelated(other, own),
  );
}

/** One finding for each that fails. Its own config grades that, since it is the one at stake. */
export async function failuresOf(run: Run, others: readonly Pull[]): Promise<Finding[]> {
  const groups = narrowed(
    run.inputs.groups,
    (name) => CHECKS.includes(name) || name === 'describe',
  );
  const findings: Finding[] = [];
  for (const pull of others) {
    run.progress(`Checking #${pull.number} too, which has the same head`);
    const { report, config } = await judgePull(
      run,
      pull,
      await fetchPull(run, pull, pull.head.sha),
      { groups },
    );
    const errors = report.findings.filter(({ severity }) => severity === 'error');
    if (errors.length === 0) continue;
    const violation = {
      rule: 'run/same-commit',
      message: `Pull request #${pull.number} has the same head, ${shortSha(pull.head.sha)}, and fails with ${count(errors.length, 'error')}. GitHub would count a pass here for it too.`,
      fix: `Mend or close #${pull.number} and run this check again, or give one of the two a commit of its own. An empty one will do.`,
      detail: errors
        .slice(0, MOST_SHOWN)
        .map(({ rule, message }) => clip(`${rule}: ${message}`, 200))
        .join('\n'),
    } as const;
    findings.push(...grade([violation], config));
  }
  return findings;
}
