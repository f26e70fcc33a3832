// One comment tells reviewers what has changed since the latest review. An edit notifies nobody, so
// when there is more to tell, a new comment takes the old one's place.

import { FetchError } from '../../../change/fetch/failure.js';
import type { Context } from '../../../core/context.js';
import type { Violation } from '../../../core/finding.js';
import type { Lookups } from '../../../core/forge.js';
import type { CommentPlan } from '../../../core/plan.js';
import { explain, UserError } from '../../../support/errors.js';
import { compare, type Difference, type VersionAt } from './compare.js';
import { isNewer, type Update, updatesIn, withMarker } from './marker.js';
import { latestReview, reviewedCommit } from './review.js';
import { type Subject, writeUpdate } from './write.js';

type UpdateContext = Subject & Pick<Context, 'forge' | 'versionAt'>;

interface PlannedUpdate {
  readonly comment?: CommentPlan;
  readonly violations: readonly Violation[];
}

/** `undefined` if the earlier commit is gone from the repository. */
type Since = (earlier: string) => Promise<Difference | undefined>;

function comparer(head: string, versionAt: VersionAt): Since {
  return (earlier) =>
    compare(earlier, head, versionAt).catch((error: unknown) => {
      if (error instanceof FetchError && error.kind === 'gone') return undefined;
      throw error;
    });
}

function removable(updates: readonly Update[]): number[] {
  return updates.filter(({ intact }) => intact).map(({ id }) => id);
}

/** Takes away some comments, if there are any to take. */
function withdrawing(updates: readonly Update[]): CommentPlan | undefined {
  const remove = removable(updates);
  return remove.length > 0 ? { settle: () => ({ isSaid: true, remove }) } : undefined;
}

/** Runs that overlap may each post it. All of them then agree to keep the first. */
function posting(body: string, from: string, to: string, outdated: readonly Update[]): CommentPlan {
  return {
    body,
    settle(comments) {
      const alike = updatesIn(comments).filter((one) => one.from === from && one.to === to);
      const [first, ...twins] = alike;
      return first
        ? { isSaid: true, remove: removable([...outdated, ...twins]) }
        : { isSaid: false, remove: [] };
    },
  };
}

/** The comment that already tells the head, as it is or as it was before a mere rebase. */
async function standing(
  updates: readonly Update[],
  head: string,
  since: Since,
): Promise<Update | undefined> {
  const exact = updates.find(({ to }) => to === head);
  const last = updates.at(-1);
  if (exact || !last) return exact;
  return (await since(last.to))?.files.length === 0 ? last : undefined;
}

async function planComment(
  context: UpdateContext,
  forge: Lookups,
  pull: number,
  since: Since,
): Promise<CommentPlan | undefined> {
  const review = latestReview(await forge.reviews(pull), context.proposal.author);
  if (!review) return undefined;
  const comments = await forge.ownComments(pull);
  if (comments.some(isNewer)) return undefined;
  const posted = updatesIn(comments);
  const from = reviewedCommit(review, posted);
  const to = context.change.head;
  // Those about earlier reviews stay: together they lead an earlier reviewer up to this one.
  const updates = posted.filter((update) => update.from === from);
  const told = await standing(updates, to, since);
  if (told) return withdrawing(updates.filter((update) => update !== told));

  const difference = from === undefined ? undefined : await since(from);
  if (from === undefined || !difference) {
    throw new UserError(
      `The commit that ${review.author} reviewed is no longer in the repository.`,
      'Tell them in a comment of your own. The next review starts afresh.',
    );
  }
  if (difference.files.length === 0) return withdrawing(updates);
  const span = { review: review.id, from, to };
  const body = withMarker(span, writeUpdate(review, span, difference, context));
  return posting(body, from, to, updates);
}

/** Nothing is written here. A failure costs only the comment, and is never an error. */
export async function planUpdate(context: UpdateContext): Promise<PlannedUpdate> {
  const { change, forge, proposal, versionAt } = context;
  if (!forge || !versionAt || proposal.number === undefined) return { violations: [] };
  try {
    const since = comparer(change.head, versionAt);
    return { comment: await planComment(context, forge, proposal.number, since), violations: [] };
  } catch (error) {
    const { message, fix } = explain(error);
    const said = `Reviewers were not told what changed. ${message}`;
    return { violations: [{ rule: 'describe/incomplete', atMost: 'warning', message: said, fix }] };
  }
}
