import type { Folder } from '../../../project/folder.js';
import type { CiHooks } from './ci/offer.js';
import type { Check } from './job.js';
import { hookOffer, PRE_COMMIT_FILE } from './pre-commit.js';

/** The checks of pre-commit's hooks, as far as CI runs them. */
export interface Hooks {
  readonly checks: readonly Check[];
  readonly standIns: readonly Check[];
  readonly basics: readonly Check[];
  /** A workflow or the pre-commit.ci service runs them, so they come before any task. */
  readonly areInCi: boolean;
}

export const NO_HOOKS: Hooks = { checks: [], standIns: [], basics: [], areInCi: false };

const FOR_THE_SERVICE = [{ file: PRE_COMMIT_FILE, holding: /^ci:/m }];

export async function hooksIn(folder: Folder, inCi: CiHooks | undefined): Promise<Hooks> {
  if (!folder.has(PRE_COMMIT_FILE)) return NO_HOOKS;
  // The service runs them all, and a workflow beside it often runs only those that it cannot.
  const hasService = (await folder.find(FOR_THE_SERVICE)) !== undefined;
  const { checks, standIns, basics } = await hookOffer(folder, hasService ? undefined : inCi?.runs);
  const adopted = (found: readonly Check[]): Check[] =>
    found.map((check) => inCi?.adopt(check) ?? check);
  return {
    checks: adopted(checks),
    standIns: adopted(standIns),
    basics: adopted(basics),
    areInCi: hasService || inCi !== undefined,
  };
}
