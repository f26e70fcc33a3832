import type { ScopeSettings } from '../scopes.js';

export const TITLE_PRESETS = [
  'conventional',
  'commitlint',
  'capitalized',
  'upper',
  'bracket',
  'plain',
] as const;

export interface TitleSettings extends ScopeSettings {
  readonly preset: (typeof TITLE_PRESETS)[number];
  /** Empty means the preset's. */
  readonly types: readonly string[];
  readonly 'subject-pattern'?: string;
  readonly 'subject-hint'?: string;
  readonly 'ticket-pattern'?: string;
  readonly 'max-length': number;
  readonly 'allow-revert': boolean;
  readonly fix: boolean;
}

export interface TitleConfig {
  readonly title: TitleSettings;
}
