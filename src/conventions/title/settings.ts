import { wordList } from '../../support/word-list.js';
import { capitalise } from '../../support/words.js';
import type { ScopeSettings } from '../scopes.js';

export type Notation = 'colon' | 'bracket' | 'none';

export interface Preset {
  readonly notation: Notation;
  /** Whether subjects start with a capital letter. */
  readonly capital: boolean;
  /** How the preset writes a lower-case type. */
  readonly spell?: (type: string) => string[];
  readonly moreTypes?: readonly string[];
  /** Whether any usual name for a type passes, as `BugFix` for `Fix`, unless types are listed. */
  readonly synonyms?: boolean;
}

const withCapital = (type: string): string[] => (type === 'ci' ? ['CI', 'Ci'] : [capitalise(type)]);

export const PRESETS = {
  conventional: { notation: 'colon', capital: false },
  commitlint: { notation: 'colon', capital: false },
  capitalized: {
    notation: 'colon',
    capital: false,
    spell: withCapital,
    moreTypes: ['hotfix', 'release'],
  },
  upper: { notation: 'colon', capital: false, spell: (type) => [type.toUpperCase()] },
  // No release tool reads these tags, so no specification fixes their names.
  bracket: {
    notation: 'bracket',
    capital: true,
    spell: withCapital,
    moreTypes: wordList('bench benchmark cleanup deps example examples misc release security'),
    synonyms: true,
  },
  plain: { notation: 'none', capital: true },
} satisfies Record<string, Preset>;

export const TITLE_PRESETS = Object.keys(PRESETS) as readonly (keyof typeof PRESETS)[];

export interface TitleSettings extends ScopeSettings {
  readonly preset: keyof typeof PRESETS;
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
