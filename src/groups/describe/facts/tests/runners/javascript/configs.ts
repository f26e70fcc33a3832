// A runner's settings, as far as their text tells. No config is run.

import { posix } from 'node:path';
import type { Folder } from '../../../../../../project/folder.js';
import { packageJson } from '../../../../../../project/package-managers.js';
import {
  dig,
  isRecord,
  parseJson,
  parseYaml,
  stringsOf,
} from '../../../../../../support/formats.js';
import { globMatcher } from '../../../../../../support/glob.js';

export interface Config {
  /** The folder from which its paths count. */
  readonly folder: Folder;
  /** `undefined`, in whole or in part, where only running the file would tell. */
  readonly value: unknown;
  readonly text: string;
}

export async function configAt(start: Folder, path: string): Promise<Config | undefined> {
  const [folder, text] = await Promise.all([start.resolve(posix.dirname(path)), start.read(path)]);
  if (!folder || text === undefined) return undefined;
  const value = await folder.remember(`config ${posix.basename(path)}`, async () => {
    if (/\.jsonc?$/.test(path)) return parseJson(text, path);
    if (/\.ya?ml$/.test(path)) return parseYaml(text, path);
    const { readObjectLiteral } = await import('../../../../../../support/object-literal.js');
    return readObjectLiteral(text, path).value;
  });
  return { folder, value, text };
}

/** The file that a flag names, else the first of the usual names, else a key of package.json. */
export async function configIn(
  folder: Folder,
  given: string | undefined,
  names: readonly RegExp[],
  key = '',
): Promise<Config | undefined> {
  const path = given ?? names.flatMap((name) => folder.names.filter((one) => name.test(one)))[0];
  if (path !== undefined) return configAt(folder, path);
  const value = dig(await packageJson(folder), key) ?? {};
  return { folder, value, text: JSON.stringify(value) };
}

/** Whether a setting may have a value that its text does not show. */
export function isOpen(table: unknown, key: string): boolean {
  // A spread object has the empty key.
  if (!isRecord(table)) return true;
  return key in table ? [table[key]].flat().includes(undefined) : '' in table;
}

export async function matchesAny(globs: readonly string[], path: string): Promise<boolean> {
  // micromatch, which the runners use, reads a bare group as minimatch reads `@(…)`.
  const plain = globs.map((glob) =>
    glob.replace(/^(!?)\.\//, '$1').replace(/(?<![?*+@!])\(/g, '@('),
  );
  return (await globMatcher(plain, "a test runner's settings"))(path);
}

/** The text of a pattern that is given as a string or as a regular expression. */
export function patternsOf(value: unknown): string[] {
  return stringsOf([value].flat().map((one) => (one instanceof RegExp ? one.source : one)));
}
