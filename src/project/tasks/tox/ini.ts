import { splitWords } from '../scripts.js';
import { type Environment, type Invocation, meets, namesIn, type ToxConfig } from './config.js';
import { fieldFiller } from './fields.js';

type Sections = ReadonlyMap<string, ReadonlyMap<string, readonly string[]>>;

const CONDITIONAL = /^((?:\{[\w!.,\s-]*\}|[\w!.-]|, *)+?) *:(?:\s+(.*)|$)/;

/** As Python's configparser reads it: a line that is indented further continues a value. */
function sectionsOf(text: string): Sections {
  const sections = new Map<string, Map<string, string[]>>();
  let section = new Map<string, string[]>();
  let value: { lines: string[]; indent: number } | undefined;
  for (const raw of text.split(/\r?\n/).filter((line) => !/^\s*(?:[#;]|$)/.test(line))) {
    const line = raw
      .replace(/(?<!\\)#.*/, '')
      .replaceAll('\\#', '#')
      .trim();
    const indent = raw.search(/\S/);
    const header = /^\[(.+)\]$/.exec(line)?.[1];
    const at = line.search(/[=:]/);
    if (value && indent > value.indent) value.lines.push(line);
    else if (header) {
      section = new Map();
      value = undefined;
      const names = header.startsWith('testenv:') ? namesIn(header) : [header];
      for (const name of names) sections.set(name, section);
    } else if (at > 0) {
      value = { lines: [line.slice(at + 1).trim()], indent };
      section.set(line.slice(0, at).trim(), value.lines);
    }
  }
  return sections;
}

/** The lines that hold for an environment, with continued ones joined. */
function linesFor(name: string, lines: readonly string[]): string {
  const kept = lines.flatMap((line, index) => {
    const [, condition, rest = ''] = CONDITIONAL.exec(line) ?? [];
    if (condition === undefined) return [{ line, index }];
    return meets(name, condition) ? [{ line: rest, index }] : [];
  });
  // A line that continues one that does not hold goes with it.
  const indexes = new Set<number>();
  for (const { index } of kept) {
    const isOrphan =
      lines[index - 1]?.endsWith('\\') &&
      !indexes.has(index - 1) &&
      !CONDITIONAL.test(lines[index] ?? '');
    if (!isOrphan) indexes.add(index);
  }
  return kept
    .flatMap(({ line, index }) => (indexes.has(index) ? [line] : []))
    .join('\n')
    .replace(/\\(?:\n|$)/g, ' ')
    .trim();
}

function entries(text: string): string[] {
  return text
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
}

function pairs(text: string): [string, string][] {
  return entries(text).flatMap((line) => {
    const [name = '', value] = line.split(/=(.*)/, 2);
    return value === undefined ? [] : [[name.trim(), value.trim()]];
  });
}

function environment(sections: Sections, invocation: Invocation): Environment {
  const { name } = invocation;
  const own = `testenv:${name}`;
  const bases = namesIn(sections.get(own)?.get('base')?.join(',') ?? 'testenv');
  const chain = [own, ...bases.flatMap((base) => [base, `testenv:${base}`])];
  const written = (keys: readonly string[], places = chain): string | undefined => {
    for (const lines of places.flatMap((place) =>
      keys.map((key) => sections.get(place)?.get(key)),
    )) {
      const text = lines && linesFor(name, lines);
      // A setting of which no line holds is inherited; one that is written empty is not.
      if (text || lines?.join('') === '') return text;
    }
    return undefined;
  };
  const setEnv = written(['set_env', 'setenv']) ?? '';
  const fill = fieldFiller(invocation, {
    variable: (variable) => {
      const value = new Map(pairs(setEnv)).get(variable);
      return value?.includes(`{env:${variable}`) ? undefined : value;
    },
    setting: (key, section) => {
      const inherited = section?.startsWith('testenv:') ? ['testenv'] : [];
      return written([key], section ? [section, ...inherited] : chain);
    },
  });
  const list = (...keys: string[]): string[] => entries(fill(written(keys) ?? ''));
  return {
    list,
    commands: (key) => list(key).map(splitWords),
    variables: () => new Map(pairs(fill(setEnv))),
  };
}

/** `undefined` if the text has no section of tox's. */
export function iniConfig(text: string): ToxConfig | undefined {
  if (!/^\s*\[(?:tox\]|tox:tox\]|testenv)/m.test(text)) return undefined;
  const sections = sectionsOf(text);
  const top = sections.get('tox') ?? sections.get('tox:tox');
  const core = (...keys: string[]): string[] => keys.flatMap((key) => top?.get(key) ?? []);
  const conditions = [...(sections.get('testenv')?.values() ?? [])]
    .flat()
    .flatMap((line) => namesIn(CONDITIONAL.exec(line)?.[1] ?? ''));
  return {
    named: [...sections.keys()].flatMap((name) => /^testenv:(.+)/.exec(name)?.[1] ?? []),
    factors: new Set(conditions.flatMap((condition) => condition.split(/[-!]/))),
    core,
    labelled: (label) => namesIn(new Map(pairs(core('labels').join('\n'))).get(label) ?? ''),
    environment: (invocation) => environment(sections, invocation),
  };
}
