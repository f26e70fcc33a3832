import { exactNames, isListed } from '../name-lists.js';
import { ScopeRules } from '../scopes.js';
import type { TitleConfig } from '../title/settings.js';
import { styleOf } from '../title/style.js';
import { bareType } from '../types.js';
import type { BranchConfig, BranchSettings } from './settings.js';

/** Conventional Branch 1.1.0 names these trunks and types. */
const TRUNKS = ['main', 'master', 'develop'];
const PURPOSES = ['feat', 'feature', 'fix', 'bugfix', 'hotfix', 'release', 'chore'];
const AGENTS = ['ai', 'claude', 'codex', 'copilot', 'cursor'];

/** Branches that GitHub, bots and agents name, which their pull requests' authors cannot. */
const MACHINE_NAMED = [
  /^revert-(?:\d+|[\da-f]{7,40})-./,
  /^(?:dependabot|renovate|depfu|greenkeeper|whitesource|mergify|all-contributors|changeset-release|create-pull-request|gh-readonly-queue|backport|devin)\/./,
  /^(?:dependabot|release-please|release-plz|snyk-(?:fix|upgrade)|pyup|weblate|gitlocalize|alert-autofix|deepsource|stepsecurity_remediation|l10n)[-_]./,
  /^(?:imgbot|pre-commit-ci-update-config|update_flake_lock_action|(?:backport|cherry-pick)-\d+-to-.+)$/,
  /^claude\/[a-z\d-]+-01[A-Za-z\d]{22}$/,
];

/** A preset with the repository's settings laid over it. */
export interface Convention {
  readonly settings: BranchSettings;
  readonly types: readonly string[];
  readonly scopes: ScopeRules;
  /** Whether `type/scope/description` is allowed. */
  readonly scoped: boolean;
}

export function conventionOf({ branch: settings, title }: BranchConfig & TitleConfig): Convention {
  const titleTypes = settings.preset === 'strict' ? [] : exactNames(styleOf(title).types);
  const words = titleTypes.map(bareType).filter((type) => /^[a-z][a-z\d-]*$/.test(type));
  return {
    settings,
    types:
      settings.types.length > 0 ? settings.types : [...new Set([...PURPOSES, ...words, ...AGENTS])],
    scopes: new ScopeRules('branch', settings),
    scoped: settings['allow-scope'] || settings['require-scope'] || settings.scopes.length > 0,
  };
}

export function isExempt(name: string, { settings }: Convention): boolean {
  if (TRUNKS.includes(name) || isListed(name, settings.ignore, 'branch.ignore')) return true;
  return settings.preset === 'default' && MACHINE_NAMED.some((pattern) => pattern.test(name));
}
