import type { Pull } from '../../core/pull.js';
import { UserError } from '../../support/errors.js';
import { tipOf } from '../refs.js';
import { nearestParent, type ParentQuestion } from './parent.js';
import { isIntegration, isLongLived, isReleaseCut, type Roles } from './roles.js';

export interface Base {
  readonly name: string;
  readonly sha: string;
  /** Ends the sentence "The base is X, because …". */
  readonly reason: string;
}

interface BaseQuestion extends ParentQuestion {
  readonly requested?: string;
  /** The branch's open pull request. */
  readonly open?: Pull;
}

type Choice = Omit<Base, 'sha'>;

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

/** It may name the branch itself, or one that does not exist. */
export async function nameBase(question: BaseQuestion): Promise<Choice> {
  const { branch, requested, open, roles } = question;
  if (requested !== undefined) return { name: requested, reason: 'it was asked for' };
  if (open) return { name: open.base.ref, reason: `pull request #${open.number} targets it` };
  const configured = fromConfig(branch ?? '', roles);
  if (configured) return configured;
  const fallback = { name: roles.defaultBranch, reason: 'it is the default branch' };
  // Every branch that was cut from a long-lived one would look like its parent.
  if (branch !== undefined && isLongLived(branch, roles)) return fallback;
  const name = await nearestParent(question);
  if (name !== undefined) return { name, reason: 'it is the nearest parent by merge base' };
  return { ...fallback, reason: `${fallback.reason}, and no other is nearer by merge base` };
}

export async function chooseBase(question: BaseQuestion): Promise<Base> {
  const { name, reason } = await nameBase(question);
  if (name === question.branch) {
    throw new UserError(
      `${name} is the base itself, because ${reason}, so there is nothing to open.`,
      'Choose the branch that holds the change, or name another base.',
    );
  }
  return { name, reason, sha: tipOf(question.refs, name, 'base') };
}
