import type { Redactor } from '../../core/context.js';
import type { Pull } from '../../core/pull.js';
import type { Comment } from '../../forges/github/calls/comments.js';
import type { GitHub } from '../../forges/github/connect.js';
import { GitHubError } from '../../forges/github/errors.js';
import { logExcerpt } from './log.js';
import type { Check } from './standing.js';
import {
  COMMENT_MARKER,
  type FailedCheck,
  failureComment,
  MOST_EXCERPTS,
  passedComment,
} from './wording.js';

/** A person can paste the marker too, and their comment is not ours to overwrite. */
async function ownComment(github: GitHub, { number }: Pull): Promise<Comment | undefined> {
  const comments = await github.comments.list(number);
  const marked = comments.filter(({ body }) => body.startsWith(COMMENT_MARKER));
  const byBot = marked.find((comment) => comment.byBot);
  if (byBot || marked.length === 0) return byBot;
  const viewer = await github.repository.viewer();
  return marked.find(({ author }) => author === viewer);
}

/** A log may have expired. The comment still links to the job. */
async function excerptOf(github: GitHub, job: number, redactor: Redactor): Promise<string> {
  try {
    return logExcerpt(await github.workflows.log(job), redactor);
  } catch (error) {
    if (error instanceof GitHubError) return '';
    throw error;
  }
}

/** The comment on a head that failed, with the end of the first logs. */
export async function describeFailures(
  github: GitHub,
  pull: Pull,
  failed: readonly Check[],
  redactor: Redactor,
): Promise<string> {
  const logged = failed
    .filter(({ job, conclusion }) => job !== undefined && conclusion !== 'cancelled')
    .slice(0, MOST_EXCERPTS);
  const described = failed.map(async (check): Promise<FailedCheck> => {
    const job = logged.includes(check) ? check.job : undefined;
    return {
      ...check,
      name: redactor.redact(check.name),
      description: check.description && redactor.redact(check.description),
      url: check.url && redactor.redact(check.url),
      excerpt: job === undefined ? undefined : await excerptOf(github, job, redactor),
    };
  });
  return failureComment(pull.head.sha, await Promise.all(described));
}

async function rewrite(github: GitHub, comment: Comment, body: string): Promise<boolean> {
  if (comment.body.replaceAll('\r\n', '\n') === body) return false;
  await github.comments.update(comment.id, body);
  return true;
}

/** Writes the one comment, or brings it up to date. Gives whether anything was written. */
export async function keepComment(github: GitHub, pull: Pull, body: string): Promise<boolean> {
  const comment = await ownComment(github, pull);
  if (comment) return rewrite(github, comment, body);
  await github.comments.create(pull.number, body);
  return true;
}

/** Replaces a report of failures that no longer holds. A head that never failed gets no comment. */
export async function retireComment(github: GitHub, pull: Pull): Promise<void> {
  const comment = await ownComment(github, pull);
  if (comment) await rewrite(github, comment, passedComment(pull.head.sha));
}
