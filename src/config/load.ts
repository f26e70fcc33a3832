import { isAbsolute } from 'node:path';
import type { Tree } from '../change/tree.js';
import type { SharedFiles } from '../core/reference.js';
import { UserError } from '../support/errors.js';
import { type Config, configOf } from './config.js';
import { readExtended } from './extends.js';
import { type ConfigProblem, DEFAULT_CONFIG_PATHS, type Parsed } from './parsed.js';

export const DEFAULT_CONFIG_PATH = DEFAULT_CONFIG_PATHS[0];

export interface ConfigSource {
  /** Present when the user named a file, which must then exist. */
  readonly path?: string;
  /** YAML laid over the file. */
  readonly inline?: string;
  /** Asked only if there is an `extends`. */
  readonly files: SharedFiles;
}

interface ConfigFile extends Parsed {
  readonly path: string;
}

/** Where the file may be, in order. */
export function configPaths({ path }: Pick<ConfigSource, 'path'>): string[] {
  return path ? [path.replace(/^\.\//, '')] : [...DEFAULT_CONFIG_PATHS];
}

/** zod and the YAML parser are loaded only when there is something to parse. */
async function parse(text: string, origin: string): Promise<Parsed> {
  return (await import('./parse.js')).parseConfig(text, origin);
}

/** Whether `--config` names a file that no commit of the repository can hold. */
export function isOutsideRepository({ path = '' }: Pick<ConfigSource, 'path'>): boolean {
  return isAbsolute(path) || path.startsWith('..');
}

/** The first of `configPaths` that the tree has. */
export async function findConfigFile(
  tree: Pick<Tree, 'read'>,
  source: Pick<ConfigSource, 'path'>,
): Promise<{ path: string; text: string } | undefined> {
  for (const path of configPaths(source)) {
    const text = await tree.read(path);
    if (text !== undefined) return { path, text };
  }
  return undefined;
}

export async function readConfigFile(
  tree: Pick<Tree, 'read'>,
  source: Pick<ConfigSource, 'path'>,
): Promise<ConfigFile> {
  const found = await findConfigFile(tree, source);
  if (found) return { path: found.path, ...(await parse(found.text, found.path)) };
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

/** The three texts that make a config. An inline `extends` takes the place of the file's. */
export async function partsOf(
  file: Parsed,
  source: ConfigSource,
): Promise<Record<'shared' | 'file' | 'inline', Parsed>> {
  const text = source.inline?.trim() && source.inline;
  const inline = text ? await parse(text, 'the inline settings') : { layer: {}, problems: [] };
  const shared = await readExtended(inline.extension ? inline : file, source.files);
  return { shared, file, inline };
}

/** Lays each part over those before it. Throws a `ConfigError` on any problem. */
export function configOfParts(parts: readonly Parsed[]): Config {
  const problems = parts.flatMap((part) => part.problems);
  if (problems.length > 0) throw new ConfigError(problems);
  return configOf(parts.map(({ layer }) => layer));
}

/** The defaults, then the extended config, then the file, then the inline settings. */
export async function combine(own: Parsed, source: ConfigSource): Promise<Config> {
  const { shared, file, inline } = await partsOf(own, source);
  return configOfParts([shared, file, inline]);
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
