import type { Pull } from '../../github/pull.js';
import { UserError } from '../../support/errors.js';
import { nearest } from '../../support/nearest.js';
import type { History, Refs } from '../refs.js';
import { findRelatives, type Relative } from './relatives.js';
import { isIntegration, isLongLived, isReleaseCut, type Roles } from './roles.js';

export interface Base {
  readonly name: string;
  readonly sha: string;
  /** Ends the sentence "The base is X, because …". */
  readonly reason: string;
}

export interface BaseQuestion {
  /** Absent while the CLI has yet to make the branch. */
  readonly branch?: string;
  readonly head: string;
  readonly requested?: string;
  /** The branch's open pull request. */
  readonly open?: Pull;
  readonly roles: Roles;
  readonly refs: Refs;
  readonly history: History;
  /** Another branch's open pull request, else its newest. */
  latestPull(branch: string): Promise<Pull | undefined>;
}

type Choice = Omit<Base, 'sha'>;

/** Each costs an API call. */
const MOST_RELATIVES_ASKED = 10;

/** The tip of a branch of the remote. `role` is what the user meant it to be, such as `base`. */
export function tipOf(refs: Refs, name: string, role: string): string {
  const sha = refs.branches.get(name);
  if (sha !== undefined) return sha;
  if (refs.tags.has(name)) {
    throw new UserError(
      `${name} is a tag, and the ${role} of a pull request must be a branch.`,
      'Name a branch instead.',
    );
  }
  const meant = nearest(name.replace(/^origin\//, ''), [...refs.branches.keys()], 3);
  throw new UserError(
    `The ${role} ${name} is not a branch of the repository on GitHub.`,
    meant ? `Did you mean ${meant}?` : 'Correct the name, or push that branch first.',
  );
}

function fromConfig(branch: string, roles: Roles): Choice | undefined {
  const { integration, release, defaultBranch } = roles;
  if (integration === undefined && release === undefined) return undefined;
  const name = release ?? defaultBranch;
  const where = release ? 'the release branch in the config' : 'the default branch';
  if (branch.startsWith('hotfix/')) return { name, reason: `a hotfix goes straight to ${where}` };
  if (isReleaseCut(branch) || isIntegration(branch, roles)) {
    return { name, reason: `a release goes to ${where}` };
  }
  if (integration === undefined) return undefined;
  return { name: integration, reason: 'it is the integration branch in the config' };
}

/** Git alone cannot tell the branch below from a branch above or beside; pull requests can. */
async function isParent(
  relative: Relative,
  peers: readonly Relative[],
  question: BaseQuestion,
): Promise<boolean> {
  if (isLongLived(relative.name, question.roles)) return true;
  if (relative.mergedIn) return false;
  const pull = await question.latestPull(relative.name);
  if (pull?.state === 'open') {
    return pull.base.ref !== question.branch && !peers.some(({ name }) => name === pull.base.ref);
  }
  return pull?.head.sha !== relative.tip && !relative.leftFirst;
}

async function nearestParent(question: BaseQuestion): Promise<Choice> {
  const { branch, head, roles, refs } = question;
  const fallback = { name: roles.defaultBranch, reason: 'it is the default branch' };
  // Every branch that was cut from a long-lived one would look like its parent.
  if (branch !== undefined && isLongLived(branch, roles)) return fallback;

  const trunk = tipOf(refs, roles.defaultBranch, 'base');
  const others = new Map([...refs.branches].filter(([, tip]) => tip !== head && tip !== trunk));
  if (branch !== undefined) others.delete(branch);
  const git = others.size > 0 && (await question.history([head, trunk, ...others.values()]));
  const relatives = git ? await findRelatives(git, head, trunk, others) : [];
  const transient = ({ name }: Relative): number => Number(!isLongLived(name, roles));
  relatives.sort(
    (a, b) => a.distance - b.distance || transient(a) - transient(b) || a.ahead - b.ahead,
  );

  const likeliest = relatives.filter((one, at) => at < MOST_RELATIVES_ASKED || !transient(one));
  for (const relative of likeliest) {
    const peers = relatives.filter(({ distance }) => distance === relative.distance);
    if (await isParent(relative, peers, question)) {
      return { name: relative.name, reason: 'it is the nearest parent by merge base' };
    }
  }
  return { ...fallback, reason: `${fallback.reason}, and no other is nearer by merge base` };
}

async function choose(question: BaseQuestion): Promise<Choice> {
  const { branch, requested, open, roles } = question;
  if (requested !== undefined) return { name: requested, reason: 'it was asked for' };
  if (open) return { name: open.base.ref, reason: `pull request #${open.number} targets it` };
  return fromConfig(branch ?? '', roles) ?? nearestParent(question);
}

export async function chooseBase(question: BaseQuestion): Promise<Base> {
  const { name, reason } = await choose(question);
  if (name === question.branch) {
    throw new UserError(
      `${name} is the base itself, because ${reason}, so there is nothing to open.`,
      'Choose the branch that holds the change, or name another base.',
    );
  }
  return { name, reason, sha: tipOf(question.refs, name, 'base') };
}
