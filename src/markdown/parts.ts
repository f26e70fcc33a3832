/**
 * The parts of a description in reading order, each with its heading. The names are public and
 * permanent: they appear in markers, in `{{placeholders}}` and in the config.
 */
export const TITLES = {
  summary: 'Summary',
  changes: 'Changes',
  issues: 'Issues',
  why: 'Why',
  testing: 'Test plan',
  breaking: 'Breaking changes',
  exports: 'Changed exports',
  dependencies: 'Dependencies',
  rollout: 'Rollout',
  migrations: 'Migrations',
  environment: 'Environment variables',
  review: 'Worth a close look',
  screenshots: 'Screenshots',
  'release-note': 'Release note',
  commits: 'Commits',
  diagram: 'Imports',
} as const;

export type PartName = keyof typeof TITLES;

export const PART_NAMES = Object.keys(TITLES) as PartName[];

/** Told in `rollout`, unless a template asks for them by themselves. */
export const WITHIN_ROLLOUT: readonly PartName[] = ['migrations', 'environment'];

export function isPartName(name: string): name is PartName {
  return Object.hasOwn(TITLES, name);
}

/** The settings by which a body is read as a form. */
export interface FormSettings {
  /** What a heading asks for, where pr-ship guesses wrong or not at all. */
  readonly sections: Readonly<Record<string, PartName | 'none'>>;
}

export interface FormConfig {
  readonly describe: FormSettings;
}

export interface Part {
  /** Markdown that is safe to publish. */
  readonly text: string;
  /** Worth showing only where a section or a placeholder asks for it. */
  readonly onRequest?: boolean;
  /** It only keeps a section from being empty, and so never gets one of its own. */
  readonly filler?: boolean;
  /** As a filler it takes the place of a template's stand-in, and shows nothing. */
  readonly mute?: boolean;
  /** Where the text came from, if a later run cannot find that out again. Kept in the marker. */
  readonly source?: string;
  /** Nothing could bring back what is cut from it, so it is never shortened. */
  readonly uncut?: boolean;
}

/** A part with nothing to say is absent. */
export type Parts = Partial<Record<PartName, Part>>;

/** GitHub's limit, in characters. */
export const LONGEST_BODY = 65_536;

const TODO = 'TODO: ';

export function todo(request: string): string {
  return `${TODO}${request}`;
}

export function isTodo(text: string): boolean {
  return text.trimStart().startsWith(TODO);
}
