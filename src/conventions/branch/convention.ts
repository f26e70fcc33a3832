import { exactNames } from '../name-lists.js';
import { ScopeRules, type ScopeSettings } from '../scopes.js';
import type { TitleConfig } from '../title/settings.js';
import { styleOf } from '../title/style.js';
import { bareType } from '../types.js';

export const BRANCH_PRESETS = ['default', 'strict'] as const;

interface BranchSettings extends ScopeSettings {
  readonly preset: (typeof BRANCH_PRESETS)[number];
  /** Empty means the preset's. */
  readonly types: readonly string[];
  readonly teams: readonly string[];
  readonly 'allow-scope': boolean;
  readonly 'subject-pattern'?: string;
  readonly 'ticket-pattern'?: string;
  readonly ignore: readonly string[];
}

export interface BranchConfig {
  readonly branch: BranchSettings;
}

/** Conventional Branch 1.1.0 names these types. */
const PURPOSES = ['feat', 'feature', 'fix', 'bugfix', 'hotfix', 'release', 'chore'];
const AGENT_TYPES = ['ai', 'claude', 'codex', 'copilot', 'cursor'];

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
      settings.types.length > 0
        ? settings.types
        : [...new Set([...PURPOSES, ...words, ...AGENT_TYPES])],
    scopes: new ScopeRules('branch', settings),
    scoped: settings['allow-scope'] || settings['require-scope'] || settings.scopes.length > 0,
  };
}
