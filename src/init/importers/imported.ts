/** One setting of another tool. */
interface Origin {
  /** The file that holds it. */
  readonly path: string;
  readonly setting: string;
}

const SECTIONS = ['title', 'policy', 'waivers', 'rules'] as const;

/** A setting, and the key of pr-ship's config that now says the same. */
export interface Carried extends Origin {
  readonly section: (typeof SECTIONS)[number];
  readonly key: string;
  readonly value: unknown;
}

export interface Dropped extends Origin {
  readonly reason: string;
}

export type Imported = Carried | Dropped;

/** What a setting becomes: keys as `section.key` with their values, or the reason why nothing. */
export type Translation = Readonly<Record<`${Carried['section']}.${string}`, unknown>> | string;

export const NO_EQUIVALENT = 'pr-ship has no equivalent.';

export function importedAs(origin: Origin, translation: Translation): Imported[] {
  if (typeof translation === 'string') return [{ ...origin, reason: translation }];
  return Object.entries(translation).map(([name, value]) => ({
    ...origin,
    section: SECTIONS.find((section) => name.startsWith(`${section}.`)) ?? 'rules',
    key: name.slice(name.indexOf('.') + 1),
    value,
  }));
}
