import type { Git } from '../../change/git.js';
import { readChange } from '../../change/read.js';
import type { Tree } from '../../change/tree.js';
import type { Config } from '../../config/config.js';
import type { Finding, Violation } from '../../core/finding.js';
import type { Redactor } from '../../core/redactor.js';
import type { Report } from '../../core/report.js';
import { runGate } from '../../gate/gate.js';
import { narrowed, selectGroups } from '../../gate/groups.js';
import { UserError } from '../../support/errors.js';
import type { Merged } from '../history.js';

export interface Rules {
  readonly config: Config;
  /** The same, with the settings that fit history. */
  readonly fitted: Config;
  /** Where word lists and other tools' settings come from. */
  readonly trusted: Tree;
  readonly redactor: Redactor;
  readonly trunk: string | undefined;
}

export interface Replayed {
  readonly commit: string;
  readonly pull?: number;
  /** The commit's subject, where history has no title. */
  readonly title: string;
  readonly branch?: string;
  readonly result: Report['result'];
  /** The groups that had something to judge. */
  readonly checked: readonly string[];
  readonly findings: readonly Finding[];
}

const NO_COMMANDS = { usable: false, reason: 'An audit runs no command.' } as const;

/** A squash has lost its branch and its commits, and a pushed commit never had a title. */
function groupsFor({ title, branch, commit, head }: Merged): string[] {
  return [
    ...(title === undefined ? [] : ['title']),
    ...(branch === undefined ? [] : ['branch']),
    ...(commit === head ? [] : ['commits']),
    ...['secrets', 'spelling', 'policy'],
  ];
}

/** A change that cannot be scanned is left out, so that the others need not be withheld. */
function leaveOut({ message, fix }: Violation): never {
  throw new UserError(message, fix);
}

/** The groups whose verdict a fit can change. */
const ON_NAMES = ['title', 'branch', 'commits'];

/**
 * Judges a merged change as the built-in checks would have judged its pull request, and tells
 * whether it blocks under the `fitted` config too.
 */
export async function replay(
  git: Git,
  merged: Merged,
  { config, fitted, trusted, redactor, trunk }: Rules,
): Promise<{ change: Replayed; blocksFitted: boolean }> {
  const { commit, pull, title = '', branch, author, fork } = merged;
  const names = { title, branch, baseBranch: trunk, defaultBranch: trunk };
  const context = {
    config,
    trusted,
    redactor: { ...redactor, withhold: leaveOut },
    purpose: 'replay' as const,
    change: await readChange(git, merged),
    proposal: { ...names, author, fork, draft: false, labels: [] },
    workspace: NO_COMMANDS,
    progress: () => undefined,
  };
  const groups = selectGroups(groupsFor(merged), []);
  const { checks, findings, result } = (await runGate(context, groups)).report;
  const isOnNames = (group: string): boolean => ON_NAMES.includes(group);
  const again = await runGate({ ...context, config: fitted }, narrowed(groups, isOnNames));
  const others = checks.filter(({ group }) => !isOnNames(group));
  return {
    change: {
      commit,
      pull,
      title: title || merged.subject,
      branch,
      result,
      checked: checks.filter(({ status }) => status !== 'skipped').map(({ group }) => group),
      findings,
    },
    blocksFitted: [...others, ...again.report.checks].some(({ status }) => status === 'failed'),
  };
}
