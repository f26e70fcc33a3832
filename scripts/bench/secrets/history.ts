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
import { findWith, heading, type PeerFinding, peers, row } from './peers.js';

interface Outcome {
  readonly ours: readonly Finding[];
  /** One list for each peer. */
  readonly theirs: readonly (readonly PeerFinding[])[];
}

/** No tool is given the repository's allow-lists, so all start from their defaults. */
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

/** A peer judges each commit alone, so one run over the whole stretch serves every change. */
async function replay(repository: string, count: number): Promise<Outcome[]> {
  const git = new Git(repository);
  const merged = await mergedChanges(git, count);
  const range = `${merged.at(-1)?.base}..HEAD`;
  const all = await Promise.all(peers().map((peer) => findWith(peer, repository, range)));
  const outcomes: Outcome[] = [];
  for (const { base, head, subject } of merged) {
    try {
      const change = await readChange(git, { base, head });
      const theirs = all.map((found) => {
        const own = found.filter(({ Commit }) => change.commits.some(({ sha }) => sha === Commit));
        // As pr-ship does, count a value once for each change.
        return [...new Map(own.map((finding) => [finding.Secret, finding])).values()];
      });
      outcomes.push({ ours: await scan(change, subject), theirs });
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      console.log(`  left out ${shortSha(head)}: ${error.message}`);
    }
  }
  return outcomes;
}

/** Lists each of pr-ship's findings by its place, for a reader to judge true or false. */
export async function measureHistory(
  repositories: readonly string[],
  count: number,
): Promise<void> {
  const outcomes: Outcome[] = [];
  for (const repository of repositories) {
    console.log(`\n${repository}`);
    const replayed = await replay(repository, count);
    for (const finding of replayed.flatMap(({ ours }) => ours)) {
      const { severity, rule, commit = '', path = '(message)', line } = finding;
      console.log(`  ${severity} ${shortSha(commit)} ${path}:${line} ${rule}`);
    }
    outcomes.push(...replayed);
  }
  const countAt = (level: Finding['severity']): number[] =>
    outcomes.map(({ ours }) => ours.filter(({ severity }) => severity === level).length);
  const blocking = [
    countAt('error'),
    ...peers().map((_, peer) => outcomes.map(({ theirs }) => theirs[peer]?.length ?? 0)),
  ];
  const sum = (counts: readonly number[]): number => counts.reduce((all, one) => all + one, 0);
  heading(`In ${outcomes.length} merged changes`);
  row('blocking findings', ...blocking.map(sum));
  row('changes blocked', ...blocking.map((counts) => counts.filter(Boolean).length));
  row('warnings', sum(countAt('warning')));
}
