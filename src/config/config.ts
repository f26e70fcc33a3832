import { type BranchSettings, branchDefaults } from '../conventions/branch/settings.js';
import { type TitleSettings, titleDefaults } from '../conventions/title/settings.js';
import type { Levels } from '../core/grade.js';
import type { CommandGroup } from '../gate/groups.js';
import { type BodySettings, bodyDefaults } from '../groups/body/settings.js';
import { type StacksSettings, stacksDefaults } from '../groups/commands/settings.js';
import { type CommitsSettings, commitsDefaults } from '../groups/commits/settings.js';
import { type DescribeSettings, describeDefaults } from '../groups/describe/settings.js';
import { type LabelsSettings, labelsDefaults } from '../groups/labels/settings.js';
import { type PolicySettings, policyDefaults } from '../groups/policy/settings.js';
import { type SecretsSettings, secretsDefaults } from '../groups/secrets/settings.js';
import { type SpellingSettings, spellingDefaults } from '../groups/spelling/settings.js';
import { type ShipSettings, shipDefaults } from '../ship/settings.js';

/** The settings of one run, with every default filled in. Keys are spelled as in the file. */
export interface Config {
  readonly title: TitleSettings;
  readonly branch: BranchSettings;
  readonly commits: CommitsSettings;
  readonly secrets: SecretsSettings;
  readonly stacks: StacksSettings;
  readonly spelling: SpellingSettings;
  readonly body: BodySettings;
  readonly policy: PolicySettings;
  readonly describe: DescribeSettings;
  readonly labels: LabelsSettings;
  readonly ship: ShipSettings;
  readonly rules: Levels;
  /** Shell commands that replace detection for their group. */
  readonly commands: Readonly<Partial<Record<CommandGroup, readonly string[]>>>;
}

/** Plain data, so that a run with no config never loads the YAML parser or zod. */
export const DEFAULT_CONFIG: Config = {
  title: titleDefaults,
  branch: branchDefaults,
  commits: commitsDefaults,
  secrets: secretsDefaults,
  stacks: stacksDefaults,
  spelling: spellingDefaults,
  body: bodyDefaults,
  policy: policyDefaults,
  describe: describeDefaults,
  labels: labelsDefaults,
  ship: shipDefaults,
  rules: {},
  commands: {},
};

/** What one file or inline text sets. */
export type Layer = { readonly [Section in keyof Config]?: Partial<Config[Section]> };

/** Later layers win key by key within a section; a list or map is replaced whole. */
export function configOf(layers: readonly Layer[]): Config {
  const section = <Name extends keyof Config>(name: Name): Config[Name] =>
    Object.assign({}, DEFAULT_CONFIG[name], ...layers.map((layer) => layer[name]));
  const names = Object.keys(DEFAULT_CONFIG) as (keyof Config)[];
  return { ...DEFAULT_CONFIG, ...Object.fromEntries(names.map((name) => [name, section(name)])) };
}
