import { named } from '../file-kinds.js';
import type { Clue } from '../folder.js';
import { readMsBuild } from './dotnet.js';
import { readGradle, readPom, readVersionCatalog } from './jvm.js';
import { readPyproject, readRequirements, readSetupConfig, readSetupScript } from './python.js';
import type { Reader } from './requirements.js';
import { jsonTables, readCargo, readGems, readGoModule, readPnpmCatalogs } from './requirements.js';

/** `holding` and `unless` tell a manifest from other files that have its name. */
export interface Manifest extends Clue {
  /** Matches a name or a whole path. */
  readonly file: RegExp;
  /** Its folder is a package. Other manifests only list dependencies. */
  readonly makesPackage?: true;
  /** Absent where its dependencies are not read. */
  readonly read?: Reader;
  /** It can ask for a dependency in forms that `read` passes over. */
  readonly loose?: true;
}

const REQUIREMENTS =
  /(?:^|\/)(?:[\w.-]*(?:requirements|constraints)[\w.-]*|requirements\/[\w.-]+)\.(?:txt|in)$/;
const NX_PROJECT = /"(?:targets|projectType|sourceRoot)"\s*:|\/nx\/schemas\//;
const readPackageJson = jsonTables(
  'dependencies',
  'devDependencies',
  'peerDependencies',
  'optionalDependencies',
);

const BY_ECOSYSTEM = {
  JavaScript: [
    { file: named('package.json'), makesPackage: true, read: readPackageJson },
    { file: named('project.json'), makesPackage: true, holding: NX_PROJECT },
    { file: named('pnpm-workspace.yaml'), read: readPnpmCatalogs },
  ],
  Deno: [{ file: named('deno.json deno.jsonc'), makesPackage: true }],
  Python: [
    { file: named('pyproject.toml'), makesPackage: true, read: readPyproject },
    {
      file: named('setup.py'),
      makesPackage: true,
      unless: '__init__.py',
      read: readSetupScript,
      loose: true,
    },
    { file: named('setup.cfg'), read: readSetupConfig, loose: true },
    { file: named('Pipfile'), read: readPyproject },
    { file: REQUIREMENTS, read: readRequirements },
  ],
  Go: [{ file: named('go.mod'), makesPackage: true, read: readGoModule, loose: true }],
  Rust: [{ file: named('Cargo.toml'), makesPackage: true, read: readCargo }],
  JVM: [
    { file: named('pom.xml'), makesPackage: true, read: readPom },
    {
      file: named('build.gradle build.gradle.kts'),
      makesPackage: true,
      read: readGradle,
      loose: true,
    },
    { file: named('*.gradle *.gradle.kts'), read: readGradle, loose: true },
    { file: named('*.versions.toml'), read: readVersionCatalog },
  ],
  Ruby: [
    { file: named('*.gemspec'), makesPackage: true, read: readGems, loose: true },
    { file: named('Gemfile gems.rb'), read: readGems, loose: true },
  ],
  PHP: [
    {
      file: named('composer.json'),
      makesPackage: true,
      read: jsonTables('require', 'require-dev'),
    },
  ],
  '.NET': [
    {
      file: named('*.csproj *.fsproj *.vbproj'),
      makesPackage: true,
      read: readMsBuild,
      loose: true,
    },
    {
      file: named('Directory.Packages.props Directory.Build.props'),
      read: readMsBuild,
      loose: true,
    },
  ],
  Dart: [{ file: named('pubspec.yaml'), makesPackage: true }],
  Elixir: [{ file: named('mix.exs'), makesPackage: true }],
  Swift: [{ file: named('Package.swift'), makesPackage: true }],
  Helm: [{ file: named('Chart.yaml'), makesPackage: true }],
} satisfies Record<string, Manifest[]>;

export type Ecosystem = keyof typeof BY_ECOSYSTEM;

export const MANIFESTS: readonly Manifest[] = Object.values(BY_ECOSYSTEM).flat();

export function manifestsOf(ecosystem: Ecosystem): readonly Manifest[] {
  return BY_ECOSYSTEM[ecosystem];
}

export function manifestAt(path: string): Manifest | undefined {
  return MANIFESTS.find(({ file }) => file.test(path));
}
