import type { Review } from '../../../core/pull.js';
import type { Update } from './marker.js';

/**
 * The review that was submitted last. An author's reply in a thread is stored as a review, and a bot
 * that reviews every push would hide that push from the people. One that was dismissed was still read.
 */
export function latestReview(
  reviews: readonly Review[],
  author: string | undefined,
): Review | undefined {
  return reviews.findLast((review) => !review.byBot && review.author !== author);
}

/** GitHub may move an approval on to a later head, so the commit that a comment recorded outranks it. */
export function reviewedCommit(review: Review, updates: readonly Update[]): string | undefined {
  return updates.find((update) => update.review === review.id)?.from ?? review.commit;
}
