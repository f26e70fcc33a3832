// The config that `init` writes and `audit` shows: other tools' settings, what fits history, and `--settings`.

import { isDeepStrictEqual } from 'node:util';
import type { Git } from '../change/git.js';
import type { Tree } from '../change/tree.js';
import { type Config, configOf, DEFAULT_CONFIG } from '../config/config.js';
import {
  type ConfigSource,
  combine,
  configPaths,
  DEFAULT_CONFIG_PATH,
  findConfigFile,
} from '../config/load.js';
import { parseConfig } from '../config/parse.js';
import { dig, isRecord } from '../support/formats.js';
import { parseTypedYaml } from '../support/typed-yaml.js';
import { type Fit, fitTo } from './fit/fit.js';
import { readSample } from './fit/sample.js';
import { findTrunk, type Trunk } from './history.js';
import type { Carried } from './importers/imported.js';
import type { migrate } from './migrate.js';
import { renderSettings } from './settings.js';

export interface ConfigPlan extends Omit<Fit, 'layers'> {
  readonly path: string;
  readonly exists: boolean;
  /** The file to write, or the settings to add to the one that exists. Empty if there are none. */
  readonly text: string;
  /** Without and with what fits history. */
  readonly given: Config;
  readonly fitted: Config;
}

interface Request {
  /** Holds the config file, if there is one. */
  readonly tree: Pick<Tree, 'read'>;
  readonly source: ConfigSource;
  readonly migration: Awaited<ReturnType<typeof migrate>>;
  /** By default, the branch that everyday work merges into. */
  readonly trunk?: Trunk;
}

export function layersOf(carried: readonly Carried[]): object[] {
  return carried.map(({ section, key, value }) => ({ [section]: { [key]: value } }));
}

/** Validates everything, and writes nothing. */
export async function planConfig(git: Git, request: Request): Promise<ConfigPlan> {
  const { tree, source } = request;
  const { carried, judgesTitles } = request.migration;
  const found = await findConfigFile(tree, source);
  const path = found?.path ?? configPaths(source)[0] ?? DEFAULT_CONFIG_PATH;
  const { value: inline } = await parseTypedYaml(source.inline ?? '', 'the inline settings');
  const given = [...layersOf(carried), isRecord(inline) ? inline : {}];
  const config = await combine(
    await parseConfig(found?.text ?? renderSettings(given), path),
    source,
  );

  const isDecided = (section: string, key: string): boolean =>
    (judgesTitles && section === 'rules' && key === 'title') ||
    given.some((layer) => dig(layer, section, key) !== undefined) ||
    !isDeepStrictEqual(dig(config, section, key), dig(DEFAULT_CONFIG, section, key));
  const trunk = request.trunk ?? (await findTrunk(git, config));
  const sample = trunk
    ? await readSample(git, trunk, config)
    : { changes: 0, titles: [], branches: [] };
  const { layers, choices, notes } = fitTo(sample, config, isDecided);
  const exists = found !== undefined;
  return {
    path,
    exists,
    text: renderSettings(exists ? layers : [...given, ...layers]),
    given: config,
    fitted: configOf([config, ...layers]),
    choices,
    notes,
  };
}
