import type { OwnChecks } from '../../core/checks.js';
import type { Redactor } from '../../core/context.js';
import type { Violation } from '../../core/finding.js';
import type { Forge } from '../../core/forge.js';
import { writeFailed } from '../../core/forge-error.js';
import type { Pull } from '../../core/pull.js';
import type { Operation } from '../../core/report.js';
import { codeBlock, codeSpan } from '../../markdown/escape.js';
import { listOf } from '../../support/words.js';
import { readOpened, withoutOpened } from '../opened.js';
import { newcomers, requestReviews } from '../people.js';
import { describeFailures, keepComment, retireComment } from './comment.js';
import { type Readiness, readinessOf } from './readiness.js';
import { holdUp } from './wording.js';

interface Watch {
  readonly forge: Forge;
  readonly redactor: Redactor;
  /** Readies the redactor for the pull request, whose secrets a log may repeat. */
  readonly teach: () => Promise<void>;
  readonly own: OwnChecks;
  readonly dryRun: boolean;
}

interface Progress {
  readonly operation: Operation;
  /** Markdown that follows the pull request's name, such as `stays a draft: …`. */
  readonly news: string;
  readonly violations?: readonly Violation[];
}

async function reportFailures(watch: Watch, pull: Pull, readiness: Readiness): Promise<Progress> {
  const { forge, redactor, dryRun } = watch;
  const news = `stays a draft: ${holdUp(readiness)}.`;
  await watch.teach();
  const body = await describeFailures(forge, pull, readiness.failed, redactor);
  const unwritten = `${news} This comment was not written:\n\n${codeBlock(body, 'markdown')}`;
  if (dryRun) return { operation: 'none', news: unwritten };
  try {
    return { operation: (await keepComment(forge, pull, body)) ? 'updated' : 'unchanged', news };
  } catch (error) {
    return { operation: 'none', news: unwritten, violations: [writeFailed(error)] };
  }
}

/** The marker goes last, so that a run which fails halfway can be finished by the next. */
async function handOver(forge: Forge, pull: Pull, names: string[]): Promise<Violation[]> {
  const violations: Violation[] = [];
  try {
    violations.push(...(await requestReviews(forge, pull, names)));
    await retireComment(forge, pull);
    await forge.update(pull.number, ({ body }) => ({ body: withoutOpened(body) }));
  } catch (error) {
    violations.push(writeFailed(error));
  }
  return violations;
}

async function promote({ forge, dryRun }: Watch, checked: Pull): Promise<Progress> {
  const pull = await forge.pull(checked.number);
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
  if (pull.draft) await forge.markReady(pull);
  const violations = await handOver(forge, pull, names);
  return { operation: 'updated', news: `is green, and ready for review.${review}`, violations };
}

/** Takes a pull request that pr-ship opened as a draft as far as the checks on its head allow. */
export async function advance(watch: Watch, pull: Pull): Promise<Progress> {
  const readiness = readinessOf(await watch.forge.checks(pull.head.sha, watch.own));
  if (readiness.state === 'green') return promote(watch, pull);
  if (readiness.state === 'red' && pull.draft) return reportFailures(watch, pull, readiness);
  const stays = pull.draft ? 'stays a draft' : 'is not green';
  return { operation: 'unchanged', news: `${stays}: ${holdUp(readiness)}.` };
}
