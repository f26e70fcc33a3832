import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { parse } from 'yaml';
import { z } from 'zod';
import { LANGUAGE_NAMES } from './languages.js';

const NAME = z.string().regex(/^[\w.-]+\/[\w.-]+$/, 'Write it as owner/name.');
const COMMANDS = z.array(z.string()).default([]);

const ENTRY = z.strictObject({
  name: NAME,
  clone: z.string(),
  language: z.enum(LANGUAGE_NAMES),
  install: COMMANDS,
  lint: COMMANDS,
  format: COMMANDS,
  spelling: COMMANDS,
});

const TABLE = z.strictObject({
  /** The repositories that pre-commit may clone: owner/name → a local clone. */
  hooks: z.record(NAME, z.string()).default({}),
  repositories: z.array(ENTRY),
});

/** A repository, and the commands that its own CI runs. */
export type Entry = z.infer<typeof ENTRY>;
export type Table = z.infer<typeof TABLE>;

export function ownChecks({ lint, format, spelling }: Entry): string[] {
  return [...lint, ...format, ...spelling];
}

/** Paths in the table are from its own folder. */
export function readTable(file: string): Table {
  const { data, error } = TABLE.safeParse(parse(readFileSync(file, 'utf8')));
  if (!data) throw new Error(`${file} is not a table of repositories:\n${z.prettifyError(error)}`);
  const absolute = (path: string): string => resolve(dirname(file), path);
  return {
    hooks: Object.fromEntries(
      Object.entries(data.hooks).map(([name, path]) => [name, absolute(path)]),
    ),
    repositories: data.repositories.map((entry) => ({ ...entry, clone: absolute(entry.clone) })),
  };
}
