import type { ShipConfig } from '../../config/ship.js';
import { wordSet } from '../../support/word-list.js';

const INTEGRATION_NAME = /^dev(?:elop(?:ment)?)?$/;
const TRUNKS = wordSet('main master trunk next canary beta staging stable prod production');
const MAINTENANCE_NAME = /^(?:(?:releases?|stable|support|maintenance)[/-]|v?\d+(?:\.(?:\d+|x))+$)/;

/** The parts that a repository's branches play. */
export interface Roles {
  readonly defaultBranch: string;
  /** Present only when the config names it. */
  readonly integration?: string;
  /** Present only when the config names it. */
  readonly release?: string;
}

export function rolesOf(settings: ShipConfig['ship'], defaultBranch: string): Roles {
  return {
    defaultBranch,
    integration: settings['integration-branch'],
    release: settings['release-branch'],
  };
}

export function isReleaseCut(branch: string): boolean {
  return branch.startsWith('release/');
}

/** A branch that changes only through pull requests. */
export function isShared(branch: string, roles: Roles): boolean {
  return [roles.defaultBranch, roles.integration, roles.release].includes(branch);
}

export function isIntegration(branch: string, roles: Roles): boolean {
  if (roles.integration !== undefined) return branch === roles.integration;
  return INTEGRATION_NAME.test(branch) || (!!roles.release && branch === roles.defaultBranch);
}

/** A branch that outlives its pull requests, by the config or by a customary name. */
export function isLongLived(branch: string, roles: Roles): boolean {
  return (
    isShared(branch, roles) ||
    TRUNKS.has(branch) ||
    [INTEGRATION_NAME, MAINTENANCE_NAME].some((name) => name.test(branch))
  );
}

export function isRelease(branch: string, base: string, roles: Roles): boolean {
  const toRelease = roles.release
    ? base === roles.release
    : base === roles.defaultBranch || TRUNKS.has(base);
  return isReleaseCut(branch) || (isIntegration(branch, roles) && toRelease);
}
