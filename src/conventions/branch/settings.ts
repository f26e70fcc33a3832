import type { ScopeSettings } from '../scopes.js';

export const BRANCH_PRESETS = ['default', 'strict'] as const;

export interface BranchSettings extends ScopeSettings {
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
