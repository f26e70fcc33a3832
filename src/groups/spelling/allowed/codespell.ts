import { dig, parseToml, stringsOf } from '../../../support/formats.js';
import type { ListReader, ToolFile, WordList } from './word-list.js';
import { entriesOf, wordsOfFiles } from './word-list.js';

/** The `[codespell]` section of an INI file. An indented line continues the value above it. */
function iniSection(text: string): Record<string, string> {
  const section = text.split(/^(?=\[)/m).find((part) => part.startsWith('[codespell]')) ?? '';
  const settings = section.replace(/^[#;].*\n/gm, '').split(/\n(?=\S)/);
  return Object.fromEntries(
    settings.map((setting) => {
      const [, key = '', value = ''] = /^([\w-]+)\s*[=:](.*)$/s.exec(setting) ?? [];
      return [key.toLowerCase(), value.replace(/["']/g, '')];
    }),
  );
}

async function settingsOf({ path, text }: ToolFile): Promise<unknown> {
  if (/codespell[-_]?ignore/.test(path)) return { 'ignore-words-list': text };
  if (!text.includes('codespell]')) return undefined;
  if (!path.endsWith('.toml')) return iniSection(text);
  return dig(await parseToml(text, path), 'tool', 'codespell');
}

async function read(file: ToolFile): Promise<WordList> {
  const settings = await settingsOf(file);
  const entries = (key: string): string[] => stringsOf(dig(settings, key)).flatMap(entriesOf);
  return {
    words: [
      ...entries('ignore-words-list'),
      ...(await wordsOfFiles(file, entries('ignore-words'))),
    ],
    globs: entries('skip'),
  };
}

export const codespell: ListReader = {
  names: /^(?:\.codespellrc|setup\.cfg|pyproject\.toml|\.codespell[-_]?ignore(?:\.txt)?)$/,
  read,
};
