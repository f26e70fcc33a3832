import { dig, parseToml, stringsOf, valuesOf } from '../../support/formats.js';
import { fromTables, type Requirement } from './requirements.js';

const SPECIFIER = /^([a-z\d][\w.-]*)(?:\[[^\]]*\])?(?:\(?([<>=!~][^)]*)\)?|@(\S+))?$/i;

/** `Foo_Bar` and `foo-bar` are one package. */
function canonical([name, version]: Requirement): Requirement {
  return [name.toLowerCase().replace(/[-_.]+/g, '-'), version];
}

function fromSpecifiers(lines: readonly string[]): Requirement[] {
  return lines.flatMap((line) => {
    const [specifier = ''] = line.trim().split(/;|\s#|\s--|\\/, 1);
    const match = SPECIFIER.exec(specifier.replace(/\s+/g, ' ').replace(/ (?!\w)|(?<!\w) /g, ''));
    if (!match) return [];
    const version = (match[2] ?? match[3] ?? '').replace(/^==/, '');
    return [canonical([match[1] ?? '', version])];
  });
}

export async function readPyproject(text: string, path: string): Promise<Requirement[]> {
  const data = await parseToml(text, path);
  const poetry = dig(data, 'tool', 'poetry');
  const lists = [
    dig(data, 'project', 'dependencies'),
    ...valuesOf(dig(data, 'project', 'optional-dependencies')),
    ...valuesOf(data['dependency-groups']),
    dig(data, 'tool', 'uv', 'dev-dependencies'),
    dig(data, 'build-system', 'requires'),
  ];
  const tables = [
    dig(poetry, 'dependencies'),
    dig(poetry, 'dev-dependencies'),
    ...valuesOf(dig(poetry, 'group')).map((group) => dig(group, 'dependencies')),
    data.packages,
    data['dev-packages'],
  ];
  return [...fromSpecifiers(lists.flatMap(stringsOf)), ...fromTables(tables).map(canonical)];
}

export function readSetupScript(text: string): Requirement[] {
  const lists = text.matchAll(
    /(?:install|tests|setup)_requires?\s*=\s*\[((?:"[^"\n]*"|'[^'\n]*'|[^\]"']){0,5000})\]/g,
  );
  const quoted = [...lists].flatMap(([, list = '']) => [
    ...list.matchAll(/"([^"\n]*)"|'([^'\n]*)'/g),
  ]);
  return fromSpecifiers(quoted.map((match) => match[1] ?? match[2] ?? ''));
}

export function readSetupConfig(text: string): Requirement[] {
  return readRequirements(/^install_requires *=(.*(?:\n[ \t].*)*)/m.exec(text)?.[1] ?? '');
}

export function readRequirements(text: string): Requirement[] {
  return fromSpecifiers(text.split('\n'));
}
