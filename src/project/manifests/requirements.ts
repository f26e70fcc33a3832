// The dependencies that a manifest asks for. Python and the JVM have files of their own.

import { dig, isRecord, parseJson, parseToml, parseYaml, valuesOf } from '../../support/formats.js';
import { wordList } from '../../support/word-list.js';

/** A name and the version asked for; `''` if any will do. */
export type Requirement = readonly [name: string, version: string];

/** May throw a `UserError` that names `path`. */
export type Reader = (text: string, path: string) => Requirement[] | Promise<Requirement[]>;

function versionOf(value: unknown): string {
  if (typeof value === 'string') return value;
  if (Array.isArray(value)) return value.map(versionOf).join(' or ');
  if (!isRecord(value)) return '';
  if (value.workspace === true) return 'workspace';
  const source = wordList('version tag rev branch git path url').map((key) => value[key]);
  return source.find((item) => typeof item === 'string') ?? '';
}

/** Tables of name → version, or name → a table that says where it comes from. */
export function fromTables(tables: readonly unknown[]): Requirement[] {
  return tables
    .flatMap((table) => (isRecord(table) ? Object.entries(table) : []))
    .map(([name, value]) => [name, versionOf(value)]);
}

export function jsonTables(...keys: string[]): Reader {
  return async (text, path) => {
    const data = await parseJson(text, path);
    return fromTables(keys.map((key) => dig(data, key)));
  };
}

export async function readPnpmCatalogs(text: string, path: string): Promise<Requirement[]> {
  const data = await parseYaml(text, path);
  return fromTables([dig(data, 'catalog'), ...valuesOf(dig(data, 'catalogs'))]);
}

/** Indirect requirements follow from the direct ones, as a lockfile does. */
export function readGoModule(text: string): Requirement[] {
  const required = text.replace(/^(?:exclude|replace|retract) *\([^)]*\)/gm, '');
  const lines = required.matchAll(
    /^[ \t]*(?:require +)?(\S+\.\S+|go) +(v?\d\S*)(?!.*\/\/ *indirect)(?=\s|$)/gm,
  );
  return [...lines].map(([, name = '', version = '']) => [name, version]);
}

export async function readCargo(text: string, path: string): Promise<Requirement[]> {
  const data = await parseToml(text, path);
  const scopes = [data, data.workspace, ...valuesOf(data.target)];
  const kinds = ['dependencies', 'dev-dependencies', 'build-dependencies'];
  const tables = scopes.flatMap((scope) => kinds.map((kind) => dig(scope, kind)));
  // A crate of the same repository moves with each release.
  const own = tables.flatMap((table) =>
    Object.keys(isRecord(table) ? table : {}).filter((name) => dig(table, name, 'path')),
  );
  return fromTables(tables).map(([name, version]) => [
    name,
    own.includes(name) ? 'workspace' : version,
  ]);
}

export function readGems(text: string): Requirement[] {
  const lines = text.matchAll(
    /^[ \t]*(?:gem|\w+\.add_(?:\w+_)?dependency)[ (]+["']([\w.-]+)["']([^#\n]*)/gm,
  );
  return [...lines].map(([, name = '', rest = '']) => {
    const versions = [...rest.matchAll(/[,[] *["']([<>=~! ]*\d[^"']*)["']/g)].map(
      ([, version]) => version,
    );
    return [
      name,
      versions.join(', ') || (/\b(?:tag|ref|branch): *["']([^"']+)/.exec(rest)?.[1] ?? ''),
    ];
  });
}
