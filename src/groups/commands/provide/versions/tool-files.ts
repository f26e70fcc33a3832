// Files that name versions of tools without being lists of Python dependencies.

import type { CiStep } from '../../../../project/ci/step.js';
import type { Clue, Folder } from '../../../../project/folder.js';
import { readGoModule } from '../../../../project/manifests/requirements.js';
import { nodeProject, packageJson } from '../../../../project/package-managers.js';
import { dig, isRecord, parseToml, stringsOf } from '../../../../support/formats.js';
import { phraseList } from '../../../../support/word-list.js';
import { type Package, programOf } from '../packages.js';
import { pyproject } from './python-files.js';
import { parseSpecs } from './specs.js';

/** Ranges as written, by program. */
export type Versions = readonly (readonly [program: string, range: string])[];

/** An action, the program that it installs, and the input that holds the version. */
const SETUP_ACTIONS = phraseList(`pnpm/action-setup pnpm version, oven-sh/setup-bun bun bun-version,
  astral-sh/setup-uv uv version, snok/install-poetry poetry version,
  abatilo/actions-poetry poetry poetry-version, pdm-project/setup-pdm pdm version,
  extractions/setup-just just just-version, arduino/setup-task task version,
  go-task/setup-task task version, astral-sh/ruff-action ruff version,
  golangci/golangci-lint-action golangci-lint version`).map((entry) => entry.split(' '));

export function setUpBy(steps: readonly CiStep[]): Versions {
  return steps.flatMap(({ action, inputs }): Versions => {
    if (action === 'taiki-e/install-action')
      return [...(inputs.tool ?? '').matchAll(/([\w-]+)@([\d.]+)/g)].map(
        ([, name = '', version = '']) => [name, version],
      );
    const [, program, input = ''] = SETUP_ACTIONS.find(([name]) => name === action) ?? [];
    return program && inputs[input] ? [[program, inputs[input]]] : [];
  });
}

async function tomlIn(folder: Folder, ...names: string[]): Promise<unknown> {
  const texts = await Promise.all(names.map((name) => folder.read(name)));
  const text = texts.find(Boolean);
  return text && parseToml(text, names[0] ?? '').catch(() => undefined);
}

/** The settings with which a tool refuses to run in another version. */
export async function requiredVersions(folder: Folder): Promise<Versions> {
  const tools = dig(await pyproject(folder), 'tool');
  const settings = {
    ruff: dig(
      (await tomlIn(folder, '.ruff.toml', 'ruff.toml')) ?? dig(tools, 'ruff'),
      'required-version',
    ),
    uv: dig((await tomlIn(folder, 'uv.toml')) ?? dig(tools, 'uv'), 'required-version'),
    black: dig(tools, 'black', 'required-version'),
    poetry: dig(tools, 'poetry', 'requires-poetry'),
  };
  return Object.entries(settings).flatMap(([program, range]) =>
    stringsOf(range).map((text) => [program, text] as const),
  );
}

/** The commands of go.mod's `tool` lines and of a `tools.go`, at the versions of their modules. */
export async function goTools(folder: Folder): Promise<Package[]> {
  const specs: string[] = [];
  for (const place of ['.', 'tools', 'internal/tools']) {
    const text = (await folder.read(`${place}/go.mod`)) ?? (await folder.read('go.mod'));
    if (!text) continue;
    const imports = (await folder.read(`${place}/tools.go`))?.match(/(?<=_ ")[^"\n]+/g) ?? [];
    const lines = text.match(/(?<=^tool +)(?:\([^)]*|\S+)/gm) ?? [];
    const modules = readGoModule(text.replaceAll('indirect', '')).sort(
      ([a], [b]) => b.length - a.length,
    );
    for (const path of [...lines.flatMap((line) => line.split(/[\s(]+/)), ...imports]) {
      const [, version] = modules.find(([name]) => `${path}/`.startsWith(`${name}/`)) ?? [];
      if (version) specs.push(`${path}@${version}`);
    }
  }
  return parseSpecs('go', specs);
}

/** asdf's and mise's lists. mise may put a registry and an owner before the name. */
export async function managedVersions(folder: Folder): Promise<Versions> {
  const mise = dig(await tomlIn(folder, 'mise.toml', '.mise.toml', '.config/mise.toml'), 'tools');
  const asdf = (await folder.read('.tool-versions'))?.matchAll(/^([\w-]+)[ \t]+(\S+)/gm) ?? [];
  return [
    ...Object.entries(isRecord(mise) ? mise : {}).flatMap(([name, value]) =>
      stringsOf(dig(value, 'version') ?? value).map(
        (range) => [programOf({ name: name.replace(/^\w+:/, '') }), range] as const,
      ),
    ),
    ...[...asdf].map(([, name = '', range = '']) => [name, range] as const),
  ];
}

/** The majors that read a lockfile without wanting to rewrite it. */
const LOCK_FORMATS: readonly (readonly [file: string, RegExp, program: string, range: string])[] = [
  ['pnpm-lock.yaml', /^lockfileVersion: '?5\.4/m, 'pnpm', '7'],
  ['pnpm-lock.yaml', /^lockfileVersion: '?5/m, 'pnpm', '6'],
  ['pnpm-lock.yaml', /^lockfileVersion: '?6/m, 'pnpm', '8'],
  ['pnpm-lock.yaml', /^lockfileVersion: '?9/m, 'pnpm', '>=9'],
  ['yarn.lock', /^__metadata:\s+version: 4\s/m, 'yarn', '2'],
  ['yarn.lock', /^__metadata:\s+version: [56]\s/m, 'yarn', '3'],
  ['yarn.lock', /^__metadata:/m, 'yarn', '>=4'],
];

export async function nodeManagerVersions(start: Folder): Promise<Versions> {
  const { folder } = await nodeProject(start);
  const manifest = await packageJson(folder);
  const [name = '', version = ''] = String(dig(manifest, 'packageManager')).split('@');
  const engine = dig(manifest, 'devEngines', 'packageManager');
  const versions: [string, string][] = [
    [name, version],
    [String(dig(engine, 'name')), String(dig(engine, 'version'))],
  ];
  for (const [file, format, program, range] of LOCK_FORMATS) {
    if (!format.test((await folder.read(file))?.slice(0, 500) ?? '')) continue;
    versions.push([program, range]);
    break;
  }
  return [...versions, ['pnpm', String(dig(manifest, 'engines', 'pnpm'))]];
}

const GOLANGCI = /^\.golangci\.(?:ya?ml|toml|json)$/;
/** Config files that only some majors of a tool can read. The first that is found counts. */
const CONFIG_FORMATS: readonly (readonly [readonly Clue[], program: string, range: string])[] = [
  [[{ file: GOLANGCI, holding: /(?:^|[{,]\s*)"?version"? *[:=] *["']?2/m }], 'golangci-lint', '2'],
  [[{ file: GOLANGCI }], 'golangci-lint', '1'],
  [[{ file: /^eslint\.config\./ }], 'eslint', '*'],
  [[{ file: /^\.eslintrc/ }], 'eslint', '<9'],
];

export async function rangeForConfig(program: string, { lineage }: Folder): Promise<string> {
  for (const folder of lineage) {
    for (const [clues, name, range] of CONFIG_FORMATS)
      if (name === program && (await folder.find(clues))) return range;
  }
  return '*';
}
