// A package as each ecosystem writes one. What does not have the shape of a name is no package.

import type { Package, Registry } from '../packages.js';
import { parseRange } from './range.js';

const PYTHON =
  /^([a-z\d][\w.-]*) *(?:\[([\w ,.-]*)\])? *(?:@(?=[\dl]))?\(?([^();@/]*)\)? *(?:;(.*))?$/i;
const MARKER = /^(?!.* -)[\w "'.<>=!~()-]+$/;
const AT_VERSION: Readonly<Record<Exclude<Registry, 'pypi'>, RegExp>> = {
  npm: /^((?:@\w[\w.-]*\/)?\w[\w.-]*)(?:@(.*))?$/,
  go: /^(\w[\w-]*(?:\.[\w-]+)+(?:\/\w[\w.~-]*)+)(?:@(.*))?$/,
  crates: /^(\w[\w-]*)(?:@(.*))?$/,
};
/** pip and npm take such a name for a file. */
const ARCHIVE = /\.(?:whl|zip|tar|t?gz|txt)$/;

/** `Foo_Bar` and `foo-bar` are one package. */
export function pythonName(name: string): string {
  return name.toLowerCase().replace(/[-_.]+/g, '-');
}

function parsePython(spec: string): Package | undefined {
  const [, name, extras = '', version = '', condition = ''] = PYTHON.exec(spec) ?? [];
  const range = parseRange(version);
  if (!name || !range || ARCHIVE.test(name)) return undefined;
  return {
    registry: 'pypi',
    name: pythonName(name),
    range,
    extras: extras.match(/\w[\w.-]*/g) ?? undefined,
    marker: MARKER.test(condition.trim()) ? condition.trim() : undefined,
  };
}

function parseSpec(registry: Registry, spec: string): Package | undefined {
  if (registry === 'pypi') return parsePython(spec);
  const [, name, version = ''] = AT_VERSION[registry].exec(spec) ?? [];
  // A branch or a variable still names the package; an alias or an address names another.
  if (!name || ARCHIVE.test(name) || /[:/]/.test(version)) return undefined;
  return { registry, name, range: parseRange(version) ?? [] };
}

export function parseSpecs(registry: Registry, specs: readonly string[]): Package[] {
  return specs.flatMap((spec) => (spec.length < 300 && parseSpec(registry, spec.trim())) || []);
}
