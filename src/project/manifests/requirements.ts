import { isRecord } from '../../support/formats.js';

/** A name and the version asked for; `''` if any will do. */
export type Requirement = readonly [name: string, version: string];

export interface Manifest {
  /** Tested against the whole path. */
  readonly file: RegExp;
  /** May throw a `UserError` that names `path`. */
  read(text: string, path: string): Requirement[] | Promise<Requirement[]>;
}

export function valuesOf(table: unknown): unknown[] {
  return isRecord(table) ? Object.values(table) : [];
}

function versionOf(value: unknown): string {
  if (typeof value === 'string') return value;
  if (Array.isArray(value)) return value.map(versionOf).join(' or ');
  if (!isRecord(value)) return '';
  if (value.workspace === true) return 'workspace';
  const source = [
    value.version,
    value.tag,
    value.rev,
    value.branch,
    value.git,
    value.path,
    value.url,
  ];
  return source.find((item) => typeof item === 'string') ?? '';
}

/** Tables of name → version, or name → a table that says where it comes from. */
export function fromTables(tables: readonly unknown[]): Requirement[] {
  return tables
    .flatMap((table) => (isRecord(table) ? Object.entries(table) : []))
    .map(([name, value]) => [name, versionOf(value)]);
}
