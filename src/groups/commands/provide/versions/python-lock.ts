// The lockfiles of uv, Poetry and PDM. They run to megabytes of hashes, so they are not parsed as TOML.

import type { Folder } from '../../../../project/folder.js';
import type { Package } from '../packages.js';
import { compareVersions } from './range.js';
import { parseSpecs, pythonName } from './specs.js';

export interface PythonLock {
  readonly packages: readonly Package[];
  /** The locked packages that these depend on, however indirectly. */
  below(names: readonly string[]): Package[];
}

/** A package of the same name in a registry would be somebody else's. */
const FROM_ELSEWHERE =
  /^source = \{ (?!registry)|^type = "(?:git|directory|file|url)"|^(?:git|path|url) = /m;

function readLock(text: string): PythonLock {
  const entries = new Map<string, { versions: string[]; text: string }>();
  for (const block of text.split(/^\[\[package\]\]/m).slice(1)) {
    const [name, version] = [/^name = "(.+)"/m, /^version = "(.+)"/m].map(
      (key) => key.exec(block)?.[1],
    );
    if (!name || !version || FROM_ELSEWHERE.test(block)) continue;
    const known = entries.get(pythonName(name)) ?? { versions: [], text: '' };
    entries.set(pythonName(name), {
      versions: [...known.versions, version],
      text: known.text + block,
    });
  }
  const packages = [...entries].flatMap(([name, { versions }]) => {
    // A lock has several versions for several Pythons. pip takes the highest that suits its own.
    const [lowest, ...higher] = [...new Set(versions)].sort(compareVersions);
    const range = higher.length > 0 ? `>=${lowest},<=${higher.at(-1)}` : `==${lowest}`;
    return parseSpecs('pypi', [name + range]);
  });
  return {
    packages,
    below(names) {
      const reached = new Set(names);
      for (const name of reached) {
        const own = (entries.get(name)?.text ?? '').split(/^\[package\.(?:extras|optional)/m, 1)[0];
        for (const [, word = ''] of own?.matchAll(/^\s*(?:\{ name = )?"?([\w.-]+)/gm) ?? []) {
          if (entries.has(pythonName(word))) reached.add(pythonName(word));
        }
      }
      return packages.filter(({ name }) => reached.has(name) && !names.includes(name));
    },
  };
}

export function pythonLock(folder: Folder): Promise<PythonLock> {
  return folder.remember(pythonLock, async () => {
    const file = ['uv.lock', 'poetry.lock', 'pdm.lock'].find((name) => folder.has(name));
    return readLock((file && (await folder.read(file))) ?? '');
  });
}
