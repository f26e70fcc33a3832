import { posix } from 'node:path';
import { below, type Folder, isWithin } from '../../../../../project/folder.js';
import { dig, parseToml, stringsOf } from '../../../../../support/formats.js';
import { escapeRegExp } from '../../../../../support/word-list.js';
import { argument, eachAfter, nearest, stemOf, type TestFile, type TestRunner } from './runner.js';

/** A function with the attributes above it, up to the brace that closes it at its own depth. */
const TEST_FUNCTION =
  /^([ \t]*)(?:#\[.*\n\1){0,8}#\[(?:\w+::)*(?:rs)?test\b.*\n(?:(?!\1\}|\1#\[(?:\w+::)*test\b).*\n){0,2000}/gm;
const TEST_MODULE =
  /^(?:#.*\n){0,8}#\[cfg\((?:all\()?test\b.*\n(?:#.*\n){0,8}mod \w+ \{\n(?:(?!\}).*\n)*/m;

function changedTests({ text, before }: Pick<TestFile, 'text' | 'before'>): string[] {
  return (text.match(TEST_FUNCTION) ?? []).filter((test) => !before.includes(test));
}

/** Whether a source file's own tests differ, rather than only the code beside them. */
export function changesOwnTests(text: string, before: string): boolean {
  const module = TEST_MODULE.exec(text)?.[0] ?? '';
  return !before.includes(module) || changedTests({ text, before }).length > 0;
}

/** The features that `cfg` attributes ask for. Of several that would do, the first. */
function featuresIn(attributes: string): string[] {
  return (attributes.match(/#!?\[cfg\([^\]]*/g) ?? []).flatMap((condition) => {
    const needed = condition
      .replace(/\bnot\((?:[^()]|\([^()]*\))*\)/g, '')
      .replace(/\bany\(([^(),]*)[^()]*\)/g, '$1');
    return needed.match(/(?<=\bfeature *= *")[^"]+/g) ?? [];
  });
}

/** The attributes on `mod name`, if the text declares it. */
function declaration(text: string, name: string): string | undefined {
  const module = String.raw`(?:pub(?:\([^)]*\))? )?mod ${escapeRegExp(name)}\b`;
  return new RegExp(String.raw`^(?:[ \t]*(?:#\[|//).*\n){0,12}[ \t]*${module}`, 'm').exec(
    text,
  )?.[0];
}

/** The attributes of the modules that lead from `entry`, a crate's root file, down to `path`. */
async function gatesOn(crate: Folder, entry: string, path: string): Promise<string> {
  const top = posix.dirname(entry);
  const names = posix
    .relative(top, path)
    .replace(/(?:\/mod)?\.rs$/, '')
    .split('/');
  let text = (await crate.read(entry)) ?? '';
  let gates = text.match(/^#!\[cfg\([^\]]*/gm)?.join('\n') ?? '';
  for (const [depth, name] of names.entries()) {
    gates += declaration(text, name) ?? '';
    const stem = posix.join(top, ...names.slice(0, depth + 1));
    text = (await crate.read(`${stem}.rs`)) ?? (await crate.read(`${stem}/mod.rs`)) ?? '';
    gates += text.match(/^#!\[cfg\([^\]]*/gm)?.join('\n') ?? '';
  }
  return gates;
}

interface Target {
  /** Absent for the tests among the sources. */
  readonly name?: string;
  readonly entry: string;
  readonly features: readonly string[];
}

/** The test programs that Cargo builds: those that the manifest lists, and those it finds in `tests`. */
async function targetsOf(crate: Folder, manifest: unknown): Promise<Target[]> {
  const names = (await crate.resolve('tests'))?.names ?? [];
  const found: Target[] = [];
  for (const name of names) {
    const entry = name.endsWith('/') ? `tests/${name}main.rs` : `tests/${name}`;
    if (entry.endsWith('.rs') && (name.endsWith('.rs') || (await crate.read(entry)) !== undefined))
      found.push({ name: name.replace(/\/$|\.rs$/, ''), entry, features: [] });
  }
  const listed = [dig(manifest, 'test') ?? []].flat().map((table): Target => {
    const [name] = stringsOf(dig(table, 'name'));
    const [entry = found.find((one) => one.name === name)?.entry ?? ''] = stringsOf(
      dig(table, 'path'),
    );
    return {
      name,
      entry: posix.normalize(entry),
      features: stringsOf(dig(table, 'required-features')),
    };
  });
  return [...listed, ...(dig(manifest, 'package', 'autotests') === false ? [] : found)];
}

async function targetOf(
  crate: Folder,
  manifest: unknown,
  path: string,
): Promise<Target | undefined> {
  const targets = await crate.remember(targetsOf, () => targetsOf(crate, manifest));
  const own = targets.find(({ entry }) => entry === path);
  if (own) return own;
  for (const target of targets.filter(({ entry }) => isWithin(path, posix.dirname(entry)))) {
    const [module = ''] = posix.relative(posix.dirname(target.entry), path).split('/');
    const text = (await crate.read(target.entry)) ?? '';
    if (declaration(text, stemOf(module)) || text.includes('automod::')) return target;
  }
  if (/^(?:tests|examples|benches)\//.test(path)) return undefined;
  const [entry = 'src/lib.rs'] = stringsOf(dig(manifest, 'lib', 'path'));
  const hasLibrary = (await crate.read(entry)) !== undefined;
  return { entry: hasLibrary ? entry : 'src/main.rs', features: [] };
}

function defaultFeatures(manifest: unknown): Set<string> {
  const features = new Set(['default']);
  for (const name of features)
    for (const more of stringsOf(dig(manifest, 'features', name))) features.add(more);
  return features;
}

export const rust: TestRunner = {
  file: /\.rs$/,
  // A macro may write the tests.
  holdsTests: ({ text }) => /#\[(?:\w+::)*(?:rs)?test\b|^\w+! ?[({]/m.test(text),
  async wayTo(file) {
    const folder = nearest(file.folder, /^Cargo\.toml$/);
    if (!folder) return undefined;
    const manifest = await parseToml((await folder.read('Cargo.toml')) ?? '', 'Cargo.toml');
    const path = below(folder, file.path);
    const target = manifest.package ? await targetOf(folder, manifest, path) : undefined;
    if (!target) return undefined;
    const gates = [
      await gatesOn(folder, target.entry, path),
      ...[TEST_MODULE.exec(file.text)?.[0] ?? '', ...changedTests(file)].map(
        (item) => item.split(/\b(?:fn|mod) /, 1)[0],
      ),
    ];
    const given = defaultFeatures(manifest);
    const features = [...new Set([...target.features, ...featuresIn(gates.join('\n'))])].filter(
      (name) => !given.has(name),
    );
    const flag = features.length > 0 ? ` --features ${argument(features.sort().join(','))}` : '';
    return {
      folder,
      command: `cargo test${flag}`,
      target: target.name,
      naming: eachAfter('--test'),
    };
  },
};
