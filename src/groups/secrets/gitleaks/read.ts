import type { Tree } from '../../../change/tree.js';
import { UserError } from '../../../support/errors.js';
import { type GitleaksConfig, readGitleaksConfig } from './config.js';
import { type RuleSet, ruleSetOf } from './rule-set.js';

/** The gitleaks config of one tree. Trees with the same texts share one. */
export interface Version {
  readonly file: string;
  /** It and those that it extends, or means to. */
  readonly files: readonly string[];
  /** With an `error`, those rules that can still be read. */
  readonly rules: RuleSet;
  readonly error?: UserError;
}

/** A rule is longer than this only by its allow-lists. */
const MOST_LINES_OF_A_RULE = 20;

/** Base, head and work tree nearly always agree, and then their rules run once. */
const versions = new Map<string, Version>();

/** Each rule as far as it can be read alone, so that one bad line does not blind the others. */
async function salvage(texts: readonly string[]): Promise<GitleaksConfig> {
  const rules: GitleaksConfig['rules'][number][] = [];
  for (const part of texts.flatMap((text) => text.split(/^[ \t]*\[\[rules\b.*\n/im).slice(1))) {
    const lines = ['[[rules]]', ...part.split('\n', MOST_LINES_OF_A_RULE)];
    for (; lines.length > 1; lines.pop()) {
      const alone = { read: async () => lines.join('\n') };
      const config = await readGitleaksConfig(alone, '', 0).catch(() => undefined);
      rules.push(...(config?.rules ?? []));
      if (config) break;
    }
  }
  return { rules, allowlists: [], disabled: [] };
}

export async function readVersion(tree: Pick<Tree, 'read'>, file: string): Promise<Version> {
  const texts = new Map<string, string | undefined>();
  const read: Tree['read'] = async (path) => {
    // A file that is too large to read is one of them too.
    texts.set(path, undefined);
    return texts.set(path, await tree.read(path)).get(path);
  };
  const result = await readGitleaksConfig({ read }, file).catch((error: unknown) => {
    if (error instanceof UserError) return error;
    throw error;
  });
  const isBroken = result instanceof UserError;
  const config = isBroken ? await salvage([...texts.values()].map((text) => text ?? '')) : result;
  const [key, files] = [JSON.stringify([...texts]), [...texts.keys()]];
  const version = versions.get(key) ?? {
    file,
    files,
    rules: ruleSetOf(config, files),
    error: isBroken ? result : undefined,
  };
  versions.set(key, version);
  return version;
}
