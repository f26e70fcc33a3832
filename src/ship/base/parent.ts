import type { Git } from '../../change/git.js';
import type { Pull } from '../../core/pull.js';
import { type History, type Refs, tipOf } from '../refs.js';
import { findRelatives, type Relative } from './relatives.js';
import { isLongLived, type Roles } from './roles.js';

export interface ParentQuestion {
  /** Absent while the CLI has yet to make the branch. */
  readonly branch?: string;
  /** What was left behind under these names looks like a parent, but is the branch itself. */
  readonly aliases?: readonly string[];
  readonly head: string;
  readonly roles: Roles;
  readonly refs: Refs;
  readonly history: History;
  /** Another branch's open pull request, else its newest. */
  latestPull(branch: string): Promise<Pull | undefined>;
  recentPulls(): Promise<readonly Pull[]>;
}

interface Candidate extends Relative {
  readonly longLived: boolean;
  /** How many of the recent pull requests target it. */
  readonly takes: number;
}

/** Each costs an API call. */
const MOST_ASKED = 10;

function byLikelihood(a: Candidate, b: Candidate): number {
  const lasting = Number(b.longLived) - Number(a.longLived);
  return a.distance - b.distance || lasting || b.takes - a.takes || a.ahead - b.ahead;
}

/** Git alone cannot tell the branch below from a branch above or beside; pull requests can. */
async function isParent(
  candidate: Candidate,
  all: readonly Candidate[],
  question: ParentQuestion,
): Promise<boolean> {
  if (candidate.longLived) return true;
  if (candidate.mergedIn) return false;
  const pull = await question.latestPull(candidate.name);
  const peers = all.filter(({ distance }) => distance === candidate.distance);
  const level = [question.branch, ...peers.map(({ name }) => name)];
  if (pull && level.includes(pull.base.ref)) return false;
  if (pull?.state === 'open') return true;
  return pull?.head.sha !== candidate.tip && (candidate.takes > 0 || !candidate.leftFirst);
}

async function commitsAhead(git: Git, head: string, base: string): Promise<number> {
  return Number(await git.text(['rev-list', '--count', head, `^${base}`]));
}

/** The branch that the head was built on, if one is nearer than the default branch. */
export async function nearestParent(question: ParentQuestion): Promise<string | undefined> {
  const { branch, aliases = [], head, roles, refs } = question;
  const own = [branch, ...aliases.filter((name) => !isLongLived(name, roles))];
  const trunk = tipOf(refs, roles.defaultBranch, 'base');
  const others = new Map(
    [...refs.branches].filter(
      ([name, tip]) => !own.includes(name) && tip !== head && tip !== trunk,
    ),
  );
  if (others.size === 0) return undefined;
  // A parent holds some of the head's commits but not all, so a lone commit has none.
  const ahead = await commitsAhead(await question.history([head, trunk]), head, trunk);
  if (ahead < 2) return undefined;
  const git = await question.history([...others.values()]);
  const relatives = await findRelatives(git, head, trunk, others);
  if (relatives.length === 0) return undefined;

  const targets = (await question.recentPulls()).map(({ base }) => base.ref);
  const candidates = relatives
    .map((relative) => ({
      ...relative,
      longLived: isLongLived(relative.name, roles),
      takes: targets.filter((name) => name === relative.name).length,
    }))
    .sort(byLikelihood);
  for (const candidate of candidates.filter(({ longLived }, at) => longLived || at < MOST_ASKED)) {
    if (!(await isParent(candidate, candidates, question))) continue;
    // What the head merged in from the default branch would show in a pull request into it too.
    if ((await commitsAhead(git, head, candidate.tip)) <= ahead) return candidate.name;
  }
  return undefined;
}
