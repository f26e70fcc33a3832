import type { Git } from '../../../src/change/git.js';
import { type MergedChange, mergedChanges } from '../merged-changes.js';

/** A merged change as the pull request that it was, as far as git tells. */
export interface PullRequest {
  readonly base: string;
  readonly head: string;
  readonly commits: number;
  readonly title: string;
  readonly branch: string;
  readonly number?: number;
}

/** How far back to look for merges of several commits, as a multiple of the changes wanted. */
const LOOK_BACK = 5;

const MERGE_SUBJECT = /^Merge pull request #(\d+) from [^/\s]+\/(\S+)/;
const SQUASH_SUBJECT = /^(.+) \(#(\d+)\)$/;

/** A squash does not record its branch, so it gets a name such as its author might have chosen. */
function branchFor(title: string): string {
  const [, type, subject = title] = /^(\w+)(?:\(.*?\))?!?: (.+)/.exec(title) ?? [];
  const words = subject.toLowerCase().match(/[a-z\d]+/g) ?? ['patch'];
  return [type?.toLowerCase(), words.slice(0, 4).join('-')].filter(Boolean).join('/');
}

export function namesOf(
  subject: string,
  body: string,
): Pick<PullRequest, 'title' | 'branch' | 'number'> {
  const [, merged, branch] = MERGE_SUBJECT.exec(subject) ?? [];
  if (branch) return { title: body.split('\n')[0] || subject, branch, number: Number(merged) };
  const [, title = subject, squashed] = SQUASH_SUBJECT.exec(subject) ?? [];
  return { title, branch: branchFor(title), number: squashed ? Number(squashed) : undefined };
}

/** The bodies of the last commits of the first-parent history, by their first parent. */
async function messageBodies(git: Git, count: number): Promise<Map<string, string>> {
  const log = await git.text(['log', '-z', '--first-parent', `-${count}`, '--format=%P%n%b']);
  return new Map(
    log.split('\0').map((entry): [string, string] => {
      const [parents = '', ...lines] = entry.split('\n');
      return [parents.split(' ')[0] ?? '', lines.join('\n')];
    }),
  );
}

async function isReadable(
  git: Git,
  { base, head }: Omit<MergedChange, 'subject'>,
): Promise<boolean> {
  // Without --missing, rev-list fails at the first object that is not there.
  const walk = (...revisions: string[]): Promise<string | undefined> =>
    git.maybe(['rev-list', '--quiet', '--objects', ...revisions]);
  const walks = await Promise.all([walk('--no-walk', base, head), walk(`${base}..${head}`)]);
  return !walks.includes(undefined);
}

/** Merges of several commits say the most, and direct pushes were no pull requests. */
function rank({ commits, number }: PullRequest): number {
  if (number === undefined) return 2;
  return commits > 1 ? 0 : 1;
}

/** Up to `count` recent changes, and how many were passed over on the way as unreadable. */
export async function recentPullRequests(
  git: Git,
  count: number,
): Promise<{ pulls: PullRequest[]; unreadable: number }> {
  const bodies = await messageBodies(git, count * LOOK_BACK);
  const candidates: PullRequest[] = [];
  for (const { base, head, subject } of await mergedChanges(git, count * LOOK_BACK)) {
    const commits = Number(await git.text(['rev-list', '--count', `${base}..${head}`]));
    candidates.push({ base, head, commits, ...namesOf(subject, bodies.get(base) ?? '') });
  }
  const pulls: PullRequest[] = [];
  let unreadable = 0;
  for (const candidate of candidates.sort((a, b) => rank(a) - rank(b))) {
    if (pulls.length === count) break;
    if (await isReadable(git, candidate)) pulls.push(candidate);
    else unreadable++;
  }
  return { pulls, unreadable };
}
