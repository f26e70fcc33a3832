import type { Grading } from '../core/grade.js';
import { GROUPS, type GroupSections, RULES } from '../gate/groups.js';

/** How pull requests are opened. That is a flow, so no group owns this section. */
export interface ShipSettings {
  /** Where everyday work merges. Absent: the repository's default branch. */
  readonly 'integration-branch'?: string;
  /** Where releases and hotfixes merge. Absent: the repository's default branch. */
  readonly 'release-branch'?: string;
  /** The commit status that a dispatch run posts. It must match the required check's name. */
  readonly 'status-name': string;
  readonly 'create-issue': boolean;
  readonly 'ready-when-green': boolean;
}

/** Keys are spelled as in the file. */
export type Sections = GroupSections & Pick<Grading, 'rules'> & { readonly ship: ShipSettings };

/** The settings of one run, with every default filled in. */
export type Config = Sections & Grading;

/** What one file or inline text sets. */
export type Layer = { readonly [Name in keyof Sections]?: Partial<Sections[Name]> };

const DEFAULTS: Sections = Object.assign(
  { ship: { 'status-name': 'pr-ship', 'create-issue': false, 'ready-when-green': false } },
  { rules: {} },
  ...GROUPS.map(({ defaults }) => defaults),
);

export const DEFAULT_CONFIG: Config = { ...DEFAULTS, catalogue: RULES };

/** Later layers win key by key within a section; a list or map is replaced whole. */
export function configOf(layers: readonly Layer[]): Config {
  const sections = (Object.keys(DEFAULTS) as (keyof Sections)[]).map((name) => [
    name,
    Object.assign({}, DEFAULTS[name], ...layers.map((layer) => layer[name])),
  ]);
  return { ...DEFAULT_CONFIG, ...Object.fromEntries(sections) };
}
