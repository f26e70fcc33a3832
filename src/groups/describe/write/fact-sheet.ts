import { withoutReverted } from '../../../conventions/commits/message.js';
import type { Facts } from '../facts/gather.js';
import type { DescribeContext } from '../settings.js';

/** One thing that is known of a change, for whoever writes its prose. Kinds may be added. */
export interface Fact {
  readonly kind: string;
  /** One redacted line of Markdown. */
  readonly text: string;
  /** The files that show it. */
  readonly paths: readonly string[];
}

/** All that is known, the most telling first. */
export function factSheet({ change, redactor }: DescribeContext, _facts: Facts): Fact[] {
  return withoutReverted(change.commits).map(({ subject }) => ({
    kind: 'commit',
    text: redactor.redact(subject),
    paths: [],
  }));
}
