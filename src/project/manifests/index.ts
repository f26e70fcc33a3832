import { dig, parseJson, parseToml, parseYaml } from '../../support/formats.js';
import { jvmManifests } from './jvm.js';
import { pythonManifests } from './python.js';
import { fromTables, type Manifest, type Requirement, valuesOf } from './requirements.js';

function jsonTables(...keys: string[]): Manifest['read'] {
  return async (text, path) => {
    const data = await parseJson(text, path);
    return fromTables(keys.map((key) => dig(data, key)));
  };
}

async function readPnpmCatalogs(text: string, path: string): Promise<Requirement[]> {
  const data = await parseYaml(text, path);
  return fromTables([dig(data, 'catalog'), ...valuesOf(dig(data, 'catalogs'))]);
}

/** Indirect requirements follow from the direct ones, as a lockfile does. */
function readGoModule(text: string): Requirement[] {
  const required = text.replace(/^(?:exclude|replace|retract) *\([^)]*\)/gm, '');
  const lines = required.matchAll(
    /^[ \t]*(?:require +)?(\S+\.\S+|go) +(v?\d\S*)(?!.*\/\/ *indirect)(?=\s|$)/gm,
  );
  return [...lines].map(([, name = '', version = '']) => [name, version]);
}

async function readCargo(text: string, path: string): Promise<Requirement[]> {
  const data = await parseToml(text, path);
  const scopes = [data, data.workspace, ...valuesOf(data.target)];
  const kinds = ['dependencies', 'dev-dependencies', 'build-dependencies'];
  return fromTables(scopes.flatMap((scope) => kinds.map((kind) => dig(scope, kind))));
}

function readGems(text: string): Requirement[] {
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

export const MANIFESTS: readonly Manifest[] = [
  {
    file: /(?:^|\/)package\.json$/,
    read: jsonTables('dependencies', 'devDependencies', 'peerDependencies', 'optionalDependencies'),
  },
  { file: /(?:^|\/)pnpm-workspace\.yaml$/, read: readPnpmCatalogs },
  { file: /(?:^|\/)composer\.json$/, read: jsonTables('require', 'require-dev') },
  { file: /(?:^|\/)go\.mod$/, read: readGoModule },
  { file: /(?:^|\/)Cargo\.toml$/, read: readCargo },
  { file: /(?:^|\/)(?:Gemfile|gems\.rb|[^/]+\.gemspec)$/, read: readGems },
  ...pythonManifests,
  ...jvmManifests,
];

export type Ecosystem =
  'JavaScript' | 'Deno' | 'Python' | 'Go' | 'Rust' | 'JVM' | 'Ruby' | 'PHP' | '.NET';
