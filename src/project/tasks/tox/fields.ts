import { commandLine } from '../../../support/shell.js';
import { fillFields, UNKNOWN } from '../scripts.js';
import type { Invocation } from './config.js';

/** How the fields of one format reach other settings. */
export interface Lookup {
  variable(name: string): string | undefined;
  /** Without a section, the environment's own. */
  setting(key: string, section?: string): string | undefined;
}

/** Allows a real config many times over, and ends settings that refer to each other. */
const MAX_LOOKUPS = 2000;
const MAX_DEPTH = 12;

/** The value of a field that the call alone decides. */
function fixedValue(field: string, { name, args, top }: Invocation): string | undefined {
  const [kind, ...rest] = field.split(':');
  if (kind === 'posargs') return args.length > 0 ? commandLine(args) : rest.join(':');
  if (kind === 'tty') return rest[1] ?? '';
  if (field === '/' || field === ':') return field;
  if (/^(?:toxinidir|tox_root)$/.test(field)) return top;
  if (/^env_?name$/.test(field)) return name;
  return /^(?:env|base)_?python$/.test(field) ? 'python' : undefined;
}

/** Fills tox's `{…}` for one call of an environment. */
export function fieldFiller(invocation: Invocation, lookup: Lookup): (text: string) => string {
  let lookups = 0;
  const filled = (value: string | undefined, depth: number): string | undefined => {
    if (value === undefined) return undefined;
    return depth < MAX_DEPTH && lookups++ < MAX_LOOKUPS ? fill(value, depth + 1) : UNKNOWN;
  };
  const referred = (field: string, depth: number): string | undefined => {
    const [, variable, fallback] = /^env:([^:]+)(?::(.*))?/s.exec(field) ?? [];
    if (variable) return filled(lookup.variable(variable), depth) ?? fallback ?? `$${variable}`;
    const [, section, key] = /^(?:\[([^\]]+)\])?([\w-]+)$/.exec(field) ?? [];
    return key && (filled(lookup.setting(key, section), depth) ?? UNKNOWN);
  };
  const fill = (text: string, depth: number): string => {
    const plain = text
      // The environment's own programs are those that its dependencies install.
      .replace(/\{env_?bin_?dir\}(?:\/|\{\/\})/g, '')
      .replace(/(?<!\S)\[\](?!\S)/g, '{posargs}');
    return fillFields(plain, (field) => fixedValue(field, invocation) ?? referred(field, depth));
  };
  return (text) => fill(text, 0);
}
