// Which package, in which version, a repository means by a program.

import type { Folder } from '../../../../project/folder.js';
import type { Check } from '../../plan/job.js';
import { hookPackages } from '../../plan/published-hooks.js';
import { isPluginOf, type Package, programOf, type Source, sourcesOf } from '../packages.js';
import type { Install } from './installs.js';
import { loosePins, packagesOf, requirementsFiles, requirementsIn } from './python-files.js';
import { pythonLock } from './python-lock.js';
import { exactVersion, parseRange, type Range, satisfies } from './range.js';
import * as files from './tool-files.js';

/** What one place says of a program. */
interface Mention {
  readonly range: Range;
  /** Absent where only the program is named. */
  readonly named?: Package;
  /** The list that it stands in, where its plugins are too. */
  readonly beside?: readonly Package[];
  /** It is installed apart from the project. */
  readonly isAlone?: boolean;
}

export interface Choice {
  /** The packages that would do, the best first. None if neither the catalogue nor the repository names one. */
  readonly packages: readonly Package[];
  /** What a copy that is already there must satisfy. */
  readonly range: Range;
  /** CI or a hook says so, which counts for more than a copy that the project has installed. */
  readonly isPinned: boolean;
  readonly isAlone: boolean;
}

function isFor(program: string, { registry, name }: Package): boolean {
  const sources = sourcesOf(program);
  if (sources.some((one) => one.registry === registry && one.name === name)) return true;
  // The path of a Go command changes with its major version, and with its owner.
  return (sources.length === 0 || registry === 'go') && programOf({ name }) === program;
}

function inList(program: string, list: readonly Package[], isAlone = false): Mention[] {
  return list
    .filter((one) => isFor(program, one))
    .map((named) => ({ range: named.range, named, beside: list, isAlone }));
}

function inVersions(program: string, versions: files.Versions): Mention[] {
  const name = program.replace(/^(uv|bun)x$/, '$1').replace(/^pnpx$/, 'pnpm');
  return versions.flatMap(([one, text]) => {
    const range = one === name && parseRange(text);
    return range ? [{ range }] : [];
  });
}

async function inFolder(program: string, folder: Folder): Promise<Mention[]> {
  const sources = sourcesOf(program);
  const lists: (readonly Package[])[] = [];
  if (sources.length === 0 || sources.some(({ registry }) => registry === 'pypi')) {
    lists.push((await pythonLock(folder)).packages);
    for (const file of await requirementsFiles(folder))
      lists.push(await requirementsIn(folder, file));
    lists.push(await packagesOf(folder, () => true), await loosePins(folder));
  }
  return [
    ...lists.flatMap((list) => inList(program, list)),
    ...inVersions(program, await files.requiredVersions(folder)),
    ...inList(program, await files.goTools(folder), true),
    ...inVersions(program, await files.managedVersions(folder)),
  ];
}

/** The first range counts. A later one that lies within it says which of its versions is meant. */
function narrowest(mentions: readonly Mention[]): Mention | undefined {
  const first = mentions.find(({ range }) => range.length > 0);
  if (!first || exactVersion(first.range)) return first;
  const exact = mentions.find(({ range }) => {
    const version = exactVersion(range);
    return version && satisfies(version, first.range);
  });
  return exact ?? first;
}

function companionsOf(program: string, mentions: readonly Mention[]): Package[] {
  const own = mentions.find(({ named }) => named);
  const lists = own?.isAlone ? [own] : mentions;
  const plugins = lists.flatMap(({ beside = [] }) =>
    beside.filter((one) => isPluginOf(program, one)),
  );
  return [...(own?.named?.companions ?? []), ...plugins].filter(
    (one, at, all) => all.findIndex(({ name }) => name === one.name) === at,
  );
}

export async function choose(
  program: string,
  folder: Folder,
  { pins = {}, ci }: Pick<Check, 'pins' | 'ci'>,
  installs: readonly Install[],
): Promise<Choice> {
  const installed = (...kinds: Install['kind'][]): Mention[] =>
    installs
      .filter(({ kind }) => kinds.includes(kind))
      .flatMap(({ kind, packages }) => inList(program, packages, kind === 'alone'));
  const pinned = inVersions(program, Object.entries(pins));
  const stated = [
    ...pinned,
    // A hook has an environment of its own, whatever else CI installs.
    ...installed('alone'),
    ...installed('pip'),
    ...inVersions(program, files.setUpBy(ci?.earlier ?? [])),
  ];
  const mentions = [...stated, ...installed('sync')];
  for (const above of folder.lineage) mentions.push(...(await inFolder(program, above)));
  if (/^(?:pnp[mx]|yarn|bunx?)$/.test(program))
    mentions.push(...inVersions(program, await files.nodeManagerVersions(folder)));
  if (stated.length === 0 && !mentions.some(({ range }) => exactVersion(range)))
    mentions.push(...inList(program, await hookPackages(folder), true));

  const readable = parseRange(await files.rangeForConfig(program, folder)) ?? [];
  const usable = mentions.filter(
    (one) =>
      stated.includes(one) ||
      satisfies(exactVersion(one.range) ?? readable[0]?.version ?? '0', readable),
  );
  const chosen = narrowest([...usable, { range: readable }]);
  const range = chosen?.range ?? [];
  const first = mentions.find(({ named }) => named);
  const named = chosen?.named ?? first?.named;
  const known: Source[] = sourcesOf(program).filter(({ onlyIfNamed }) => !onlyIfNamed);
  const companions = companionsOf(program, mentions);
  const sources = [
    ...(named ? [named] : []),
    ...known.filter((one) => one.registry !== named?.registry),
  ];
  return {
    packages: sources.map(({ registry, name }) => ({
      registry,
      name,
      range,
      extras: mentions.find((one) => one.named?.extras)?.named?.extras,
      companions: companions.filter((one) => one.registry === registry),
    })),
    range,
    isPinned: stated.some((one) => one.range.length > 0),
    isAlone: first?.isAlone ?? false,
  };
}
