import { resolve } from 'node:path';
import type { Change } from '../../../src/change/change.js';
import { Git } from '../../../src/change/git.js';
import { EMPTY_TREE } from '../../../src/change/git-tree.js';
import { readChange } from '../../../src/change/read.js';
import { DEFAULT_CONFIG } from '../../../src/config/config.js';
import type { Finding } from '../../../src/core/finding.js';
import { grade } from '../../../src/core/grade.js';
import { checkSecrets } from '../../../src/groups/secrets/check.js';
import { createRedactor } from '../../../src/groups/secrets/redactor.js';
import { UserError } from '../../../src/support/errors.js';
import { shortSha } from '../../../src/support/words.js';
import { mergedChanges } from '../merged-changes.js';
import { type GitleaksFinding, gitleaks, heading, row } from './gitleaks.js';

interface Outcome {
  readonly ours: readonly Finding[];
  readonly theirs: readonly GitleaksFinding[];
}

/** Neither tool is given the repository's allow-lists, so both start from their defaults. */
async function scan(change: Change, title: string): Promise<Finding[]> {
  const violations = await checkSecrets({
    change,
    config: DEFAULT_CONFIG,
    trusted: EMPTY_TREE,
    proposal: { title, fork: false, draft: false, labels: [] },
    redactor: createRedactor(),
  });
  return grade(violations, DEFAULT_CONFIG).filter(({ rule }) => rule !== 'secrets/unscanned');
}

/** gitleaks judges each commit alone, so one run over the whole stretch serves every change. */
async function replay(repository: string, count: number): Promise<Outcome[]> {
  const git = new Git(repository);
  const merged = await mergedChanges(git, count);
  const all = await gitleaks(repository, `${merged.at(-1)?.base}..HEAD`);
  const outcomes: Outcome[] = [];
  for (const { base, head, subject } of merged) {
    try {
      const change = await readChange(git, { base, head });
      const own = all.filter(({ Commit }) => change.commits.some(({ sha }) => sha === Commit));
      // As pr-ship does, count a value once for each change.
      const theirs = [...new Map(own.map((finding) => [finding.Secret, finding])).values()];
      outcomes.push({ ours: await scan(change, subject), theirs });
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      console.log(`  left out ${shortSha(head)}: ${error.message}`);
    }
  }
  return outcomes;
}

function errorsOf({ ours }: Outcome): Finding[] {
  return ours.filter(({ severity }) => severity === 'error');
}

/** Lists every blocking finding by its place, for a reader to judge true or false. */
export async function measureHistory(
  repositories: readonly string[],
  count: number,
): Promise<void> {
  if (repositories.length === 0) return console.log('\nName repositories to measure false alarms.');
  const outcomes: Outcome[] = [];
  for (const repository of repositories) {
    console.log(`\n${repository}`);
    const replayed = await replay(resolve(repository), count);
    for (const { rule, commit = '', path = '(message)', line } of replayed.flatMap(errorsOf)) {
      console.log(`  pr-ship   ${shortSha(commit)} ${path}:${line} ${rule}`);
    }
    for (const { RuleID, Commit, File, StartLine } of replayed.flatMap(({ theirs }) => theirs)) {
      console.log(`  gitleaks  ${shortSha(Commit)} ${File}:${StartLine} ${RuleID}`);
    }
    outcomes.push(...replayed);
  }
  const ours = outcomes.map(errorsOf).filter((errors) => errors.length > 0);
  const theirs = outcomes.map((outcome) => outcome.theirs).filter((found) => found.length > 0);
  heading(`In ${outcomes.length} merged changes`);
  row('blocking findings', ours.flat().length, theirs.flat().length);
  row('changes blocked', ours.length, theirs.length);
  row(
    'warnings',
    outcomes.flatMap((outcome) => outcome.ours).filter(({ severity }) => severity === 'warning')
      .length,
    '-',
  );
}
