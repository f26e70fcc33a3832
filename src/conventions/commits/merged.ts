// What a commit on a trunk still tells of the pull request that it came from.

import type { Commit } from '../../change/change.js';
import { isMerge } from '../../change/commits.js';
import { isApp } from '../bots.js';
import { pullOf, withoutPullNumber } from './message.js';

export interface Landing {
  /** Absent for a direct push, and for a pull request that was rebased. */
  readonly pull?: number;
  /** With no `pull`, the commit's subject. Absent where that is git's own, or only a version. */
  readonly title?: string;
  /** Only a merge names it. */
  readonly branch?: string;
  /** The account that held the branch. */
  readonly owner?: string;
}

const OWNER = /^Merge pull request #\d+ from ([^/:\s]+)/;
const BRANCH_MERGE = /^Merge branch '(.+)' into '/;
const MERGE_REQUEST = /^See merge request \S*!(\d+)$/m;
const VERSION = /^v?\d+\.\d+\S*$/;

export function landingOf(commit: Commit): Landing {
  const { subject, body } = commit;
  const firstLine = body.split('\n', 1)[0]?.trim() || undefined;
  const { pull, branch } = pullOf(subject);
  const owner = OWNER.exec(subject)?.[1];
  if (owner) return { pull, title: firstLine, branch: branch || undefined, owner };
  if (pull !== undefined) return { pull, title: withoutPullNumber(subject) };
  const request = MERGE_REQUEST.exec(body)?.[1];
  if (request) {
    const merged = BRANCH_MERGE.exec(subject)?.[1];
    return { pull: Number(request), title: merged ? firstLine : subject, branch: merged };
  }
  const isGits = isMerge(commit) && /^Merge /.test(subject);
  return isGits || VERSION.test(subject) ? {} : { title: subject };
}

/** The login behind a commit if its address gives that away, and else its author's name. */
export function loginOf({ author }: Commit): string {
  const login = /^(?:\d+\+)?(.+)@users\.noreply\./.exec(author.email)?.[1];
  if (isApp(author.name)) return author.name;
  return login ?? author.name.trim().replace(/\s+/g, '-');
}
