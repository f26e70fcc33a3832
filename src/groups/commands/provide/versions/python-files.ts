// What a Python project's files ask for.

import { posix } from 'node:path';
import type { Folder } from '../../../../project/folder.js';
import { dig, isRecord, parseToml, stringsOf, valuesOf } from '../../../../support/formats.js';
import type { Package } from '../packages.js';
import { parseRange, type Range } from './range.js';
import { parseSpecs, pythonName } from './specs.js';

/** A named list of dependencies. `main` is what the project needs to run at all. */
export interface DependencySet {
  readonly kind: 'main' | 'extra' | 'group';
  readonly name: string;
  readonly packages: readonly Package[];
}

const INCLUDE = /^(?:-r|--requirement)[ =]*(\S+)/;
const MOST_INCLUDES = 8;

/** The packages of a requirements file and of those that it includes. */
export async function requirementsIn(folder: Folder, path: string, depth = 0): Promise<Package[]> {
  const text = depth > MOST_INCLUDES ? undefined : await folder.read(path);
  const lines = (text ?? '').split('\n').map((line) => line.split(/(?:^|\s)#|\s--|\\/, 1)[0] ?? '');
  const packages = parseSpecs('pypi', lines);
  for (const included of new Set(lines.flatMap((line) => INCLUDE.exec(line)?.[1] ?? []))) {
    const next = posix.join(posix.dirname(path), included);
    const read = (): Promise<Package[]> => requirementsIn(folder, next, depth + 1);
    packages.push(...(await folder.remember(`requirements ${depth} ${next}`, read)));
  }
  return [...new Set(packages)];
}

/** A folder's requirements files. Compiled ones come first, since they have exact versions. */
export async function requirementsFiles(folder: Folder): Promise<string[]> {
  const inner = (await folder.resolve('requirements'))?.names ?? [];
  const all = [
    ...folder.names.filter((name) => /requirements|constraints/.test(name)),
    ...inner.map((name) => `requirements/${name}`),
  ];
  return ['.txt', '.in'].flatMap((ending) => all.filter((name) => name.endsWith(ending)));
}

export function pyproject(folder: Folder): Promise<unknown> {
  return folder.remember(pyproject, async () => {
    const text = await folder.read('pyproject.toml');
    // The tool that reads a broken file says what is wrong with it.
    return text && parseToml(text, 'pyproject.toml').catch(() => undefined);
  });
}

const entriesOf = (table: unknown): [string, unknown][] =>
  isRecord(table) ? Object.entries(table) : [];

/** Poetry's and Pipenv's tables of name → range. */
function fromTable(table: unknown): Package[] {
  return entriesOf(table).flatMap(([name, value]) => {
    const [version] = stringsOf(dig(value, 'version') ?? value);
    return version && name !== 'python' ? parseSpecs('pypi', [`${name} ${version}`]) : [];
  });
}

function groupOf(groups: unknown, name: string, seen = new Set<string>()): Package[] {
  if (seen.has(name)) return [];
  seen.add(name);
  const items = [dig(groups, name)].flat();
  const included = items.flatMap((item) => stringsOf(dig(item, 'include-group')));
  return [
    ...parseSpecs('pypi', stringsOf(items)),
    ...included.flatMap((other) => groupOf(groups, other, seen)),
  ];
}

export function dependencySets(folder: Folder): Promise<DependencySet[]> {
  return folder.remember(dependencySets, async () => {
    const data = await pyproject(folder);
    const [project, tool, groups] = ['project', 'tool', 'dependency-groups'].map((key) =>
      dig(data, key),
    );
    const poetry = dig(tool, 'poetry');
    const listed = (list: unknown): Package[] => parseSpecs('pypi', stringsOf(list));
    const set = (
      kind: DependencySet['kind'],
      name: string,
      ...lists: Package[][]
    ): DependencySet => ({
      kind,
      name,
      packages: lists.flat(),
    });
    return [
      ...entriesOf(groups).map(([name]) => set('group', name, groupOf(groups, name))),
      ...entriesOf(dig(poetry, 'group')).map(([name, group]) =>
        set('group', name, fromTable(dig(group, 'dependencies'))),
      ),
      ...entriesOf(dig(tool, 'pdm', 'dev-dependencies')).map(([name, list]) =>
        set('group', name, listed(list)),
      ),
      set(
        'group',
        'dev',
        listed(dig(tool, 'uv', 'dev-dependencies')),
        fromTable(dig(poetry, 'dev-dependencies')),
      ),
      ...entriesOf(dig(project, 'optional-dependencies')).map(([name, list]) =>
        set('extra', name, listed(list)),
      ),
      set('main', '', listed(dig(project, 'dependencies')), fromTable(dig(poetry, 'dependencies'))),
    ];
  });
}

/** The packages of some sets. A set may take in others by naming the project itself with extras. */
export async function packagesOf(
  folder: Folder,
  isChosen: (set: DependencySet) => boolean,
): Promise<Package[]> {
  const sets = await dependencySets(folder);
  const own = pythonName(String(dig(await pyproject(folder), 'project', 'name')));
  const chosen = new Set(sets.filter(isChosen));
  for (const { packages } of chosen) {
    const extras = packages.flatMap((one) => (one.name === own && one.extras) || []);
    for (const set of sets) if (set.kind === 'extra' && extras.includes(set.name)) chosen.add(set);
  }
  return [...chosen].flatMap(({ packages }) => packages).filter(({ name }) => name !== own);
}

/** Lists in files that are programs or have no common grammar: only pins are taken from them. */
export async function loosePins(folder: Folder): Promise<Package[]> {
  const hatch = valuesOf(dig(await pyproject(folder), 'tool', 'hatch', 'envs'));
  const specs = hatch.flatMap((env) => stringsOf(dig(env, 'dependencies')));
  for (const name of ['setup.cfg', 'setup.py', 'tox.ini']) {
    const pins = (await folder.read(name))?.match(
      /(?<![\w.-])[\w.-]{1,60} ?[=~]= ?\d[\w.*]{0,30}/g,
    );
    specs.push(...(pins ?? []));
  }
  return parseSpecs('pypi', specs);
}

/** The versions of Python that the nearest project runs on. */
export async function pythonRange({ lineage }: Folder): Promise<Range> {
  for (const folder of lineage) {
    const data = await pyproject(folder);
    const [text] = stringsOf(
      dig(data, 'project', 'requires-python') ??
        dig(data, 'tool', 'poetry', 'dependencies', 'python'),
    );
    if (text) return parseRange(text) ?? [];
  }
  return [];
}
