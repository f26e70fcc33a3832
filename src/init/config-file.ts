// The config that `init` writes: other tools' settings, what fits history, and `--settings`.

import { isDeepStrictEqual } from 'node:util';
import type { Git } from '../change/git.js';
import type { Tree } from '../change/tree.js';
import { type Config, configOf, DEFAULT_CONFIG } from '../config/config.js';
import { type ConfigSource, combine, configPaths, DEFAULT_CONFIG_PATH } from '../config/load.js';
import { parseConfig } from '../config/parse.js';
import { dig, isRecord } from '../support/formats.js';
import { parseTypedYaml } from '../support/typed-yaml.js';
import { type Choice, fitTo } from './fit/fit.js';
import { readSample } from './fit/sample.js';
import { findTrunk } from './history.js';
import type { Carried } from './importers/imported.js';
import type { migrate } from './migrate.js';
import { renderSettings } from './settings.js';

interface ConfigPlan {
  readonly path: string;
  readonly exists: boolean;
  /** What to write. Empty if there is a file already, or nothing to put in one. */
  readonly text: string;
  /** As it will stand. */
  readonly config: Config;
  readonly choices: readonly Choice[];
  readonly notes: readonly string[];
}

export function layersOf(carried: readonly Carried[]): object[] {
  return carried.map(({ section, key, value }) => ({ [section]: { [key]: value } }));
}

async function findConfig(
  tree: Tree,
  source: ConfigSource,
): Promise<{ path: string; text?: string }> {
  const paths = configPaths(source);
  for (const path of paths) {
    const text = await tree.read(path);
    if (text !== undefined) return { path, text };
  }
  return { path: paths[0] ?? DEFAULT_CONFIG_PATH };
}

/** Validates everything, and writes nothing. */
export async function planConfig(
  git: Git,
  tree: Tree,
  source: ConfigSource,
  { carried, judgesTitles }: Awaited<ReturnType<typeof migrate>>,
): Promise<ConfigPlan> {
  const { path, text } = await findConfig(tree, source);
  const { value: inline } = await parseTypedYaml(source.inline ?? '', 'the inline settings');
  const given = [...layersOf(carried), isRecord(inline) ? inline : {}];
  const config = await combine(await parseConfig(text ?? renderSettings(given), path), source);

  const isDecided = (section: string, key: string): boolean =>
    (judgesTitles && section === 'rules' && key === 'title') ||
    given.some((layer) => dig(layer, section, key) !== undefined) ||
    !isDeepStrictEqual(dig(config, section, key), dig(DEFAULT_CONFIG, section, key));
  const trunk = await findTrunk(git, config);
  const sample = trunk
    ? await readSample(git, trunk, config)
    : { changes: 0, titles: [], branches: [] };
  const { layers, choices, notes } = fitTo(sample, config, isDecided);
  if (text !== undefined) {
    const advice = `Recent titles or branches do not fit ${path}. pr-ship audit shows the settings that do.`;
    return {
      path,
      exists: true,
      text: '',
      config,
      choices: [],
      notes: layers.length > 0 ? [advice] : [],
    };
  }
  const fitted = configOf([config, ...layers]);
  const settings = renderSettings([...given, ...layers]);
  return { path, exists: false, text: settings, config: fitted, choices, notes };
}
