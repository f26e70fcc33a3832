import type { Proposal } from '../../core/context.js';
import type { Violation } from '../../core/finding.js';
import { isEmptyBox } from '../../markdown/blocks.js';
import { humanText } from '../../markdown/ownership.js';
import { proseOf } from '../../markdown/spans.js';
import { escapeRegExp } from '../../support/word-list.js';

/** The whole tag in any case, so that `WIP` is not found in "swipe" or "wip-tracker". */
function holds(text: string, tag: string): boolean {
  const before = /^\w/.test(tag) ? '(?<![\\w-])' : '';
  const after = /\w$/.test(tag) ? '(?![\\w-])' : '';
  return new RegExp(`${before}${escapeRegExp(tag)}${after}`, 'i').test(text);
}

export function checkBlockingTags(proposal: Proposal, tags: readonly string[]): Violation[] {
  // A template may name the tag in a comment, a code span or an unticked box.
  const prose = proseOf(humanText(proposal.body ?? ''));
  const body = prose.replace(/.+/g, (line) => (isEmptyBox(line) ? '' : line));
  return tags.flatMap((tag) => {
    const places = {
      title: holds(proposal.title, tag),
      body: holds(body, tag),
      labels: proposal.labels.some((label) => holds(label, tag) || holds(`[${label}]`, tag)),
    };
    return Object.entries(places)
      .filter(([, found]) => found)
      .map(
        ([place]): Violation => ({
          rule: 'policy/blocking-tag',
          message: `"${tag}" in the ${place} blocks the merge.`,
          fix: `Finish what it stands for, then take it out of the ${place}.`,
        }),
      );
  });
}
