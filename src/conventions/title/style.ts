import { isListed, patternIn } from '../name-lists.js';
import { ScopeRules } from '../scopes.js';
import { meaningOf, STANDARD_TYPES } from '../types.js';
import { type Notation, PRESETS, type Preset, type TitleSettings } from './settings.js';

/** A preset with the repository's settings laid over it. */
export interface Style extends Pick<Preset, 'notation' | 'capital'> {
  readonly settings: TitleSettings;
  readonly types: readonly string[];
  readonly scopes: ScopeRules;
}

/** What a title says, apart from how it is written. */
export interface Draft {
  /** A ticket that stays before the type. */
  readonly lead?: string | undefined;
  readonly type?: string | undefined;
  readonly scopes: readonly string[];
  readonly breaking: boolean;
  readonly subject: string;
}

export function styleOf(settings: TitleSettings): Style {
  const { notation, capital, spell, moreTypes = [] }: Preset = PRESETS[settings.preset];
  const listed = settings.types.length > 0 ? settings.types : [...STANDARD_TYPES, ...moreTypes];
  const types = listed.flatMap((type) =>
    spell && type === type.toLowerCase() && !patternIn(type) ? spell(type) : type,
  );
  return { notation, capital, settings, types, scopes: new ScopeRules('title', settings) };
}

/** Whether a type passes just as it is written. */
export function allowsType(word: string, { settings, types }: Style): boolean {
  if (isListed(word, types, 'title.types')) return true;
  const { synonyms = false }: Preset = PRESETS[settings.preset];
  return synonyms && settings.types.length === 0 && /^[A-Z]/.test(word) && !!meaningOf(word);
}

function prefixOf({ type, scopes, breaking }: Draft, notation: Notation): string {
  if (notation === 'none' || type === undefined) return '';
  const mark = breaking ? '!' : '';
  if (notation === 'bracket') {
    return `${[type, ...scopes].map((tag) => `[${tag}]`).join('')}${mark} `;
  }
  return `${type}${scopes.length > 0 ? `(${scopes.join(',')})` : ''}${mark}: `;
}

export function render(draft: Draft, notation: Notation): string {
  return `${draft.lead ? `${draft.lead} ` : ''}${prefixOf(draft, notation)}${draft.subject}`;
}
