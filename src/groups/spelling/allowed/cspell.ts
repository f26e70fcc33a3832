import { posix } from 'node:path';
import { dig, parseJson, parseToml, parseYaml, stringsOf } from '../../../support/formats.js';
import { type ListReader, type ToolFile, type WordList, wordsOfFiles } from './word-list.js';

const MAX_IMPORT_DEPTH = 3;

async function settingsOf({ path, text }: ToolFile): Promise<unknown> {
  if (/\.ya?ml$/.test(path)) return parseYaml(text, path);
  if (path.endsWith('.toml')) return parseToml(text, path);
  if (/\.[cm]?[jt]s$/.test(path)) {
    const { readObjectLiteral } = await import('../../../support/object-literal.js');
    return readObjectLiteral(text, path).value;
  }
  const isShared = /(?:package|settings)\.json$/.test(path);
  if (isShared ? !/"cspell[".]/i.test(text) : !text.trim()) return undefined;
  const data = await parseJson(text, path);
  return isShared ? (dig(data, 'cspell') ?? { words: dig(data, 'cSpell.words') }) : data;
}

async function read(file: ToolFile, depth = 0): Promise<WordList> {
  const settings = await settingsOf(file);
  const strings = (key: string): string[] => stringsOf(dig(settings, key));
  const dictionaries = [dig(settings, 'dictionaryDefinitions')]
    .flat()
    .flatMap((definition) => stringsOf(dig(definition, 'path')));
  const imported = await Promise.all(
    (depth < MAX_IMPORT_DEPTH ? strings('import') : []).map(async (path) => {
      const inner = (next: string): Promise<string> =>
        file.read(posix.join(posix.dirname(path), next));
      return read({ path, text: await file.read(path), read: inner }, depth + 1);
    }),
  );
  return {
    words: [
      ...['words', 'ignoreWords', 'userWords'].flatMap(strings),
      ...(await wordsOfFiles(file, dictionaries)),
      ...imported.flatMap(({ words }) => words),
    ],
    globs: strings('ignorePaths'),
  };
}

export const cspell: ListReader = {
  names:
    /^(?:\.config\/|\.vscode\/)?\.?cspell(?:(?:\.config)?\.(?:jsonc?|ya?ml|toml)|\.config\.[cm]?[jt]s)$|^package\.json$|^\.vscode\/settings\.json$/i,
  read,
};
