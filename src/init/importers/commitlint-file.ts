import type { Tree } from '../../change/tree.js';
import { explain, UserError } from '../../support/errors.js';
import { dig, isRecord, parseJson, parseYaml } from '../../support/formats.js';
import { translateCommitlint } from './commitlint.js';
import type { Imported } from './imported.js';

const SCRIPTS = ['js', 'cjs', 'mjs', 'ts', 'cts', 'mts'];

/** Where commitlint looks, in its order. */
const PATHS = [
  'package.json',
  'package.yaml',
  '.commitlintrc',
  ...['json', 'yaml', 'yml', ...SCRIPTS].map((extension) => `.commitlintrc.${extension}`),
  ...SCRIPTS.map((extension) => `commitlint.config.${extension}`),
];

const SEVERITIES = {
  'RuleConfigSeverity.Disabled': 0,
  'RuleConfigSeverity.Warning': 1,
  'RuleConfigSeverity.Error': 2,
};

export async function parseCommitlint(text: string, path: string): Promise<unknown> {
  if (/\.[cm]?[jt]s$/.test(path)) {
    const { readObjectLiteral } = await import('../../support/object-literal.js');
    const { value, isLiteral } = readObjectLiteral(text, path, SEVERITIES);
    if (isLiteral && isRecord(value)) return value;
    throw new UserError(
      'It computes its settings, and init runs no code.',
      'Copy its types and scopes to title.types and title.scopes.',
    );
  }
  const isJson = path.endsWith('.json') || /^\s*(?:\/[/*]|\{\s*["/])/.test(text);
  const data = await (isJson ? parseJson(text, path) : parseYaml(text, path));
  return /^package\.\w+$/.test(path) ? dig(data, 'commitlint') : data;
}

/** The repository's commitlint config. `named` is the file that a workflow points at, if any. */
export async function importCommitlint(tree: Tree, named?: string): Promise<Imported[]> {
  for (const path of named ? [named, ...PATHS] : PATHS) {
    const text = await tree.read(path);
    if (text === undefined || (path.startsWith('package.') && !text.includes('commitlint')))
      continue;
    try {
      const config = await parseCommitlint(text, path);
      if (isRecord(config)) return translateCommitlint(path, config);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      const { message, fix } = explain(error);
      return [
        { path, setting: 'the whole file', reason: `${message.replace(/\.?$/, '.')} ${fix}` },
      ];
    }
  }
  return [];
}
