import type { Grading } from '../core/grade.js';
import { sameLabel } from '../core/plan.js';
import { GROUPS, type GroupSections, RULES } from '../gate/groups.js';
import { withAskedGroups } from '../gate/optional.js';
import type { ShipConfig } from './ship.js';

/** Keys are spelled as in the file. */
type Sections = GroupSections & ShipConfig & Pick<Grading, 'rules' | 'waivers'>;

/** The settings of one run, with every default filled in. */
export type Config = Sections & Grading;

/** What one file or inline text sets. */
export type Layer = { readonly [Name in keyof Sections]?: Partial<Sections[Name]> };

const SHIP_DEFAULTS: ShipConfig['ship'] = {
  'status-name': 'pr-ship',
  'create-issue': false,
  'ready-when-green': false,
};

const DEFAULTS: Sections = Object.assign(
  { ship: SHIP_DEFAULTS, rules: {}, waivers: {} },
  ...GROUPS.map(({ defaults }) => defaults),
);

export const DEFAULT_CONFIG: Config = { ...DEFAULTS, catalogue: RULES };

/** A later layer replaces the waiver of a label however it spells that label. */
function waiversOf(layers: readonly Layer[]): Config['waivers'] {
  const all = layers.flatMap(({ waivers = {} }) => Object.entries(waivers));
  const last = all.filter(
    (entry) => entry === all.findLast(([label]) => sameLabel(label, entry[0])),
  );
  return Object.fromEntries(last.map(([label, names = []]) => [label, names]));
}

/** Later layers win key by key within a section; a list or map is replaced whole. */
export function configOf(layers: readonly Layer[]): Config {
  const sections = (Object.keys(DEFAULTS) as (keyof Sections)[]).map((name) => [
    name,
    Object.assign({}, DEFAULTS[name], ...layers.map((layer) => layer[name])),
  ]);
  return withAskedGroups<Config>({
    ...DEFAULT_CONFIG,
    ...Object.fromEntries(sections),
    waivers: waiversOf(layers),
  });
}
