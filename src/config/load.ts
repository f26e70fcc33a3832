import type { Tree } from '../change/tree.js';
import { UserError } from '../support/errors.js';
import { type Config, configOf, type Layer } from './config.js';
import type { ConfigProblem, Parsed } from './parse.js';

export const DEFAULT_CONFIG_PATH = '.github/pr-ship.yml';

export interface ConfigSource {
  /** Present when the user named a file, which must then exist. */
  readonly path?: string;
  /** YAML laid over the file. */
  readonly inline?: string;
}

interface ConfigFile extends Parsed {
  readonly path: string;
}

/** Where the file may be, in order. */
export function configPaths({ path }: ConfigSource): string[] {
  return path ? [path.replace(/^\.\//, '')] : [DEFAULT_CONFIG_PATH, '.github/pr-ship.yaml'];
}

/** zod and the YAML parser are loaded only when there is something to parse. */
async function parse(text: string, origin: string): Promise<Parsed> {
  return (await import('./parse.js')).parseConfig(text, origin);
}

export async function readConfigFile(
  tree: Pick<Tree, 'read'>,
  source: ConfigSource,
): Promise<ConfigFile> {
  for (const path of configPaths(source)) {
    const text = await tree.read(path);
    if (text !== undefined) return { path, ...(await parse(text, path)) };
  }
  const missing = {
    message: `The config file ${source.path} does not exist.`,
    fix: `Correct the path, or leave it out to use ${DEFAULT_CONFIG_PATH} if there is one.`,
  };
  return {
    path: source.path ?? DEFAULT_CONFIG_PATH,
    layer: {},
    problems: source.path ? [missing] : [],
  };
}

function validLayer({ layer, problems }: Parsed): Layer {
  if (problems.length > 0) throw new ConfigError(problems);
  return layer;
}

/** The defaults, then the file, then the inline settings. Throws a `ConfigError` on any problem. */
export async function combine(file: Parsed, { inline }: ConfigSource): Promise<Config> {
  const parsed = inline?.trim() ? [file, await parse(inline, 'the inline settings')] : [file];
  return configOf(parsed.map(validLayer));
}

export async function loadConfig(tree: Pick<Tree, 'read'>, source: ConfigSource): Promise<Config> {
  return combine(await readConfigFile(tree, source), source);
}

/** Everything that is wrong with one config, so that it can be mended in one go. */
export class ConfigError extends UserError {
  constructor(readonly problems: readonly ConfigProblem[]) {
    const distinct = (texts: string[]): string => [...new Set(texts)].join('\n');
    super(
      distinct(problems.map(({ message }) => message)),
      distinct(problems.map(({ fix }) => fix)),
    );
  }
}
