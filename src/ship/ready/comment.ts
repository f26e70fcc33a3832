import { stripVTControlCharacters } from 'node:util';
import type { Check } from '../../core/checks.js';
import type { Redactor } from '../../core/context.js';
import type { Forge } from '../../core/forge.js';
import { ForgeError } from '../../core/forge-error.js';
import type { Comment, Pull } from '../../core/pull.js';
import { clip } from '../../support/words.js';
import * as wording from './wording.js';

const MOST_LINES = 30;
const MOST_COLUMNS = 200;

/** The last lines of a failed step, redacted. */
export function logExcerpt(step: string, redactor: Redactor): string {
  // Redact before cutting: half of a key no longer looks like one.
  return redactor
    .redact(stripVTControlCharacters(step))
    .split(/[\r\n]/)
    .filter((line) => line.trim() !== '')
    .slice(-MOST_LINES)
    .map((line) => clip(line.trimEnd(), MOST_COLUMNS))
    .join('\n');
}

/** A person can paste the marker too, and their comment is not ours to overwrite. */
async function ownComment(forge: Forge, { number }: Pull): Promise<Comment | undefined> {
  const comments = await forge.comments(number);
  const marked = comments.filter(({ body }) => body.startsWith(wording.COMMENT_MARKER));
  const byBot = marked.find((comment) => comment.byBot);
  if (byBot || marked.length === 0) return byBot;
  const viewer = await forge.viewer();
  return marked.find(({ author }) => author === viewer);
}

/** A log may have expired. The comment still links to the job. */
async function excerptOf(forge: Forge, job: number, redactor: Redactor): Promise<string> {
  try {
    return logExcerpt(await forge.failedStep(job), redactor);
  } catch (error) {
    if (error instanceof ForgeError) return '';
    throw error;
  }
}

/** The comment on a head that failed, with the end of the first logs. */
export async function describeFailures(
  forge: Forge,
  pull: Pull,
  failed: readonly Check[],
  redactor: Redactor,
): Promise<string> {
  const logged = failed
    .filter(({ job, state }) => job !== undefined && state !== 'cancelled' && !redactor.fault())
    .slice(0, wording.MOST_EXCERPTS);
  const described = failed.map(async (check): Promise<wording.FailedCheck> => {
    const job = logged.includes(check) ? check.job : undefined;
    return {
      ...check,
      name: redactor.screen(check.name),
      description: check.description && redactor.redact(check.description),
      url: check.url && redactor.screen(check.url),
      excerpt: job === undefined ? undefined : await excerptOf(forge, job, redactor),
    };
  });
  return wording.failureComment(pull.head.sha, await Promise.all(described));
}

async function rewrite(forge: Forge, comment: Comment, body: string): Promise<boolean> {
  if (comment.body.replaceAll('\r\n', '\n') === body) return false;
  await forge.editComment(comment.id, body);
  return true;
}

/** Writes the one comment, or brings it up to date. Gives whether anything was written. */
export async function keepComment(forge: Forge, pull: Pull, body: string): Promise<boolean> {
  const comment = await ownComment(forge, pull);
  if (comment) return rewrite(forge, comment, body);
  await forge.addComment(pull.number, body);
  return true;
}

/** Replaces a report of failures that no longer holds. A head that never failed gets no comment. */
export async function retireComment(forge: Forge, pull: Pull): Promise<void> {
  const comment = await ownComment(forge, pull);
  if (comment) await rewrite(forge, comment, wording.passedComment(pull.head.sha));
}
