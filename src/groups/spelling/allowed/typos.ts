import { dig, isRecord, parseToml, stringsOf, valuesOf } from '../../../support/formats.js';
import type { ListReader, ToolFile, WordList } from './word-list.js';

async function settingsOf({ path, text }: ToolFile): Promise<unknown> {
  if (path.endsWith('typos.toml')) return parseToml(text, path);
  if (!text.includes('.typos')) return undefined;
  const data = await parseToml(text, path);
  return (
    dig(data, 'tool', 'typos') ??
    dig(data, 'workspace', 'metadata', 'typos') ??
    dig(data, 'package', 'metadata', 'typos')
  );
}

/** A word is allowed by being its own correction. */
function allowedIn(table: unknown): string[] {
  if (!isRecord(table)) return [];
  return Object.keys(table).filter(
    (word) => String(table[word]).toLowerCase() === word.toLowerCase(),
  );
}

async function read(file: ToolFile): Promise<WordList> {
  const settings = await settingsOf(file);
  const sections = [dig(settings, 'default'), ...valuesOf(dig(settings, 'type'))];
  return {
    words: sections.flatMap((section) => [
      ...allowedIn(dig(section, 'extend-words')),
      ...allowedIn(dig(section, 'extend-identifiers')),
    ]),
    globs: stringsOf(dig(settings, 'files', 'extend-exclude')),
  };
}

export const typos: ListReader = { names: /^(?:[._]?typos|pyproject|Cargo)\.toml$/, read };
