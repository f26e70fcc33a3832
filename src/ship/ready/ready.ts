import type { Redactor } from '../../core/context.js';
import type { Violation } from '../../core/finding.js';
import type { Operation } from '../../core/outcome.js';
import type { Pull } from '../../core/pull.js';
import type { GitHub } from '../../forges/github/connect.js';
import { writeFailed } from '../../forges/github/obstacles.js';
import { codeBlock, codeSpan } from '../../markdown/escape.js';
import { listOf } from '../../support/words.js';
import { readOpened, withoutOpened } from '../opened.js';
import { newcomers, requestReviews } from '../people.js';
import { describeFailures, keepComment, retireComment } from './comment.js';
import { type Own, type Standing, standingOf } from './standing.js';
import { holdUp } from './wording.js';

interface Watch {
  readonly github: GitHub;
  readonly redactor: Redactor;
  readonly own: Own;
  readonly dryRun: boolean;
}

interface Progress {
  readonly operation: Operation;
  /** Markdown that follows the pull request's name, such as `stays a draft: …`. */
  readonly news: string;
  readonly violations?: readonly Violation[];
}

async function standingAt({ github, own }: Watch, sha: string): Promise<Standing> {
  // Runs come last: a job whose run is not yet listed would pass for another app's check.
  const [checkRuns, statuses] = await Promise.all([
    github.checks.runs(sha),
    github.checks.statuses(sha),
  ]);
  return standingOf({ checkRuns, statuses, runs: await github.workflows.runs(sha) }, own);
}

async function reportFailures(watch: Watch, pull: Pull, standing: Standing): Promise<Progress> {
  const { github, redactor, dryRun } = watch;
  const news = `stays a draft: ${holdUp(standing)}.`;
  const body = await describeFailures(github, pull, standing.failed, redactor);
  const unwritten = `${news} This comment was not written:\n\n${codeBlock(body, 'markdown')}`;
  if (dryRun) return { operation: 'none', news: unwritten };
  try {
    return { operation: (await keepComment(github, pull, body)) ? 'updated' : 'unchanged', news };
  } catch (error) {
    return { operation: 'none', news: unwritten, violations: [writeFailed(error)] };
  }
}

/** The marker goes last, so that a run which fails halfway can be finished by the next. */
async function handOver(github: GitHub, pull: Pull, names: string[]): Promise<Violation[]> {
  const violations: Violation[] = [];
  try {
    violations.push(...(await requestReviews(github, pull, names)));
    await retireComment(github, pull);
    await github.pulls.update(pull.number, ({ body }) => ({ body: withoutOpened(body) }));
  } catch (error) {
    violations.push(writeFailed(error));
  }
  return violations;
}

async function promote({ github, dryRun }: Watch, checked: Pull): Promise<Progress> {
  const pull = await github.pulls.get(checked.number);
  const opened = readOpened(pull.body);
  if (!opened || pull.state !== 'open' || pull.head.sha !== checked.head.sha) {
    return { operation: 'none', news: 'changed during this run, so it was left as it is.' };
  }
  const names = newcomers(opened.reviewers, pull.reviewers);
  const review = names.length > 0 ? ` Reviewers: ${listOf(names.map(codeSpan))}.` : '';
  if (dryRun) {
    return {
      operation: 'none',
      news: `is green. But for the dry run, it would be marked ready.${review}`,
    };
  }
  if (pull.draft) await github.pulls.markReady(pull);
  const violations = await handOver(github, pull, names);
  return { operation: 'updated', news: `is green, and ready for review.${review}`, violations };
}

/** Takes a pull request that pr-ship opened as a draft as far as the checks on its head allow. */
export async function advance(watch: Watch, pull: Pull): Promise<Progress> {
  const standing = await standingAt(watch, pull.head.sha);
  if (standing.state === 'green') return promote(watch, pull);
  if (standing.state === 'red' && pull.draft) return reportFailures(watch, pull, standing);
  const stays = pull.draft ? 'stays a draft' : 'is not green';
  return { operation: 'unchanged', news: `${stays}: ${holdUp(standing)}.` };
}
