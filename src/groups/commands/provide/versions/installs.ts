// What the install commands of CI, tox and hooks ask for. They are read, never run.

import { posix } from 'node:path';
import type { Folder } from '../../../../project/folder.js';
import { programName } from '../../../../support/shell.js';
import { phraseList } from '../../../../support/word-list.js';
import type { Check } from '../../plan/job.js';
import { type Arguments, readArguments, valuesFor } from '../options.js';
import type { Package, Registry } from '../packages.js';
import { packagesOf, requirementsIn } from './python-files.js';
import { pythonLock } from './python-lock.js';
import { parseSpecs } from './specs.js';

/** A project of the repository that pip is told to install. */
export interface LocalProject {
  readonly folder: Folder;
  readonly extras: readonly string[];
}

export interface Install {
  /** `alone`: a tool in a place of its own. `sync`: the locked dependencies of the project. */
  readonly kind: 'alone' | 'pip' | 'sync';
  readonly args: Arguments;
  /** All that it names, in its words or through files. */
  readonly packages: readonly Package[];
  readonly pip?: {
    /** Those of `packages` that come from neither `files` nor `projects`. */
    readonly named: readonly Package[];
    /** Each option with its file, from the repository root. */
    readonly files: readonly (readonly ['-r' | '-c', string])[];
    readonly projects: readonly LocalProject[];
  };
}

type Reader = (args: Arguments, folder: Folder) => Install | Promise<Install>;

async function pip(args: Arguments, folder: Folder): Promise<Install> {
  const operands = [...args.operands, ...valuesFor(args, '-e --editable')];
  const projects: LocalProject[] = [];
  for (const operand of operands) {
    const [, path, extras = ''] = /^([^[]*[./][^[]*)(?:\[(.*)\])?$/.exec(operand) ?? [];
    const found = path && (await folder.resolve(path));
    if (found) projects.push({ folder: found, extras: extras.match(/\w[\w.-]*/g) ?? [] });
  }
  const groups = valuesFor(args, '--group');
  const named = [
    ...parseSpecs('pypi', operands),
    ...(await packagesOf(folder, ({ kind, name }) => kind === 'group' && groups.includes(name))),
  ];
  const packages = [...named];
  const files: ['-r' | '-c', string][] = [];
  for (const option of ['-c', '-r'] as const) {
    const names = option === '-r' ? '-r --requirement --requirements' : '-c --constraint';
    for (const path of valuesFor(args, names)) {
      if (path.endsWith('.toml') || (await folder.read(path)) === undefined) continue;
      files.push([option, posix.normalize(folder.pathOf(path))]);
      packages.push(...(await requirementsIn(folder, path)));
    }
  }
  for (const { folder: home, extras } of projects)
    packages.push(
      ...(await packagesOf(
        home,
        ({ kind, name }) => kind === 'main' || (kind === 'extra' && extras.includes(name)),
      )),
    );
  return { kind: 'pip', args, packages, pip: { named, files, projects } };
}

async function sync(args: Arguments, { lineage }: Folder): Promise<Install> {
  const locks = await Promise.all(lineage.map(pythonLock));
  const { packages = [] } = locks.find((lock) => lock.packages.length > 0) ?? {};
  return { kind: 'sync', args, packages };
}

/** Each operand is a tool, and what else the command names comes along with it. */
function alone(registry: Registry, isWrapper = false): Reader {
  return (args) => {
    const from = valuesFor(args, '--from --spec --package');
    const operands = isWrapper ? args.operands.slice(0, 1) : args.operands;
    const [version] = valuesFor(args, '--version');
    const specs =
      from.length > 0 ? from : operands.map((one) => (version ? `${one}@${version}` : one));
    const tools = parseSpecs(registry, specs);
    const added = parseSpecs(registry, valuesFor(args, '--with -w'));
    const packages = tools.map((tool) => ({
      ...tool,
      companions: [...added, ...(registry === 'npm' ? tools : [])].filter(
        ({ name }) => name !== tool.name,
      ),
    }));
    return { kind: 'alone', args, packages };
  };
}

const READERS: readonly (readonly [commands: string, Reader])[] = [
  ['pip install, pip3 install, uv pip install', pip],
  ['uv sync, poetry install, poetry sync, pdm install, pdm sync', sync],
  ['pipx install, uv tool install', alone('pypi')],
  ['uvx, uv tool run, pipx run', alone('pypi', true)],
  [
    'npm i, npm install, npm add, pnpm add, pnpm i, pnpm install, yarn global add, bun add',
    alone('npm'),
  ],
  ['npx, pnpx, bunx, pnpm dlx, yarn dlx', alone('npm', true)],
  ['go install', alone('go')],
  ['go run', alone('go', true)],
  ['cargo install', alone('crates')],
];
const WRAPS = /^(?:\w+x|.* (?:run|dlx))$/;

export async function readInstall(words: readonly string[], folder: Folder): Promise<Install[]> {
  const [first = '', ...rest] = words[1] === '-m' ? words.slice(2) : words;
  const all = [programName(first), ...rest];
  for (const [commands, read] of READERS) {
    const command = phraseList(commands).find((one) => `${all.join(' ')} `.startsWith(`${one} `));
    if (!command) continue;
    const args = readArguments(all.slice(command.split(' ').length), WRAPS.test(command));
    return [await read(args, folder)];
  }
  return [];
}

/** The wrappers that fetch a check's tools, then its install commands, the latest first. */
export async function installsOf({ effects, preparations = [] }: Check): Promise<Install[]> {
  const all = [...preparations.map((one) => one.effects), effects];
  const wrappers = all
    .flatMap(({ uses }) => uses)
    .filter(({ at }) => at > 0)
    .map(({ command, folder }) => ({
      words: command.map(({ text }) => text).filter((word) => !/^\w+=(?!=)/.test(word)),
      folder,
    }));
  const commands = [...wrappers, ...all.flatMap(({ installs }) => installs).reverse()];
  return (
    await Promise.all(commands.map(({ words, folder }) => readInstall(words, folder)))
  ).flat();
}
