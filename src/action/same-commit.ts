// GitHub keeps a check by commit, not by pull request, and the newest run of a name counts. So a
// pass for one pull request is also a pass for every other that has the same head.

import type { Config } from '../config/config.js';
import type { Finding, Violation } from '../core/finding.js';
import { levelOf } from '../core/grade.js';
import type { Pull } from '../core/pull.js';
import { CHECKS, narrowed } from '../gate/groups.js';
import { commands } from '../groups/commands/index.js';
import { explain } from '../support/errors.js';
import { clip, count, shortSha } from '../support/words.js';
import { fetchPull, judgePull } from './judge-pull.js';
import type { Run } from './run.js';

const rule = 'run/same-commit';
/** As many as `Forge.pulls` gives. */
const ONE_PAGE = 100;
const MOST_SHOWN = 10;

/** Anyone can propose a commit from a fork of their own, and must not block its author by that. */
function isRelated(other: Pull, own: Pull): boolean {
  return (
    !other.fork || other.author === own.author || other.head.repository === own.head.repository
  );
}

function checksAnything({ inputs }: Run): boolean {
  return CHECKS.some((name) => inputs.groups.has(name));
}

/** The other open pull requests that this run's verdict will be shown on. */
export async function sharingCommit(run: Run, own: Pull, commit: string): Promise<Pull[]> {
  if (!checksAnything(run)) return [];
  const { forge } = run;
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

function unknown(what: string, error: unknown): Violation[] {
  const { message, fix } = explain(error);
  return [{ rule, message: `${what} ${message}`, fix }];
}

async function failureOf(run: Run, pull: Pull): Promise<Violation[]> {
  const { number, base, head } = pull;
  const twin = `Pull request #${number} into ${base.ref} has the same head, ${shortSha(head.sha)},`;
  run.progress(`Checking #${number} too, which has the same head`);
  try {
    const { report } = await judgePull(run, pull, await fetchPull(run, pull, head.sha));
    const errors = report.findings.filter(({ severity }) => severity === 'error');
    if (errors.length === 0) return [];
    const lines = errors.map((error) => clip(`${error.rule}: ${error.message}`, 200));
    return [
      {
        rule,
        message: `${twin} and fails with ${count(errors.length, 'error')}. GitHub counts a pass here for it too.`,
        fix: `Mend or close #${number} and run this check again, or give one of the two a commit of its own. An empty one will do.`,
        detail: lines.slice(0, MOST_SHOWN).join('\n'),
      },
    ];
  } catch (error) {
    return unknown(`${twin} and could not be checked.`, error);
  }
}

/**
 * One finding for each of the others that fails. `config` is that of the run's own pull request.
 * Without it the run has no verdict of its own, so theirs is the verdict.
 */
export async function failuresOf(
  run: Run,
  others: Promise<readonly Pull[]>,
  config?: Config,
): Promise<Finding[]> {
  const severity = config ? levelOf(rule, config) : 'error';
  // Their commands run in a copy, which is slow and lacks what earlier steps built.
  const groups = narrowed(run.inputs.groups, (name) =>
    commands.names.includes(name)
      ? severity === 'error'
      : CHECKS.includes(name) || name === 'describe',
  );
  const judge = { ...run, inputs: { ...run.inputs, groups } };
  if (severity === 'off' || !checksAnything(judge)) return [];
  const violations: Violation[] = [];
  try {
    for (const pull of await others) violations.push(...(await failureOf(judge, pull)));
  } catch (error) {
    const what =
      'A pass counts for every pull request of this commit, and they could not be listed.';
    violations.push(...unknown(what, error));
  }
  return violations.map((violation) => ({ ...violation, severity }));
}
