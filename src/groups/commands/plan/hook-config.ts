// pre-commit's config file: its hooks, their versions and the files that they take.

import { posix } from 'node:path';
import type { Place } from '../../../project/ci/step.js';
import { below, type Folder } from '../../../project/folder.js';
import { dig, isRecord, parseYaml, stringsOf } from '../../../support/formats.js';
import { memoize } from '../../../support/once.js';
import { type UserPattern, userPattern } from '../../../support/pattern.js';
import { fromPythonPattern } from '../ecosystems/python.js';

export const PRE_COMMIT_FILE = '.pre-commit-config.yaml';

type Filter = (path: string, ending?: string) => boolean;
export type HookSettings = Readonly<Record<string, unknown>>;

export interface HookEntry {
  readonly id: string;
  /** An address, or `local`. */
  readonly repo: string;
  /** The version that `rev` stands for, if it tells. */
  readonly version?: string;
  readonly source: Place;
  readonly settings: HookSettings;
  /** `defaults` are those of the published hook, which the config overrides key by key. */
  filter(defaults?: HookSettings): Filter;
}

/** pre-commit's file types whose ending is not their name. */
const ENDINGS = new Map(
  Object.entries({
    python: 'py',
    jupyter: 'ipynb',
    javascript: 'js mjs cjs',
    ts: 'ts mts cts',
    markdown: 'md',
    yaml: 'yml yaml',
    shell: 'sh bash',
    bash: 'sh bash',
    ruby: 'rb',
    rust: 'rs',
    kotlin: 'kt kts',
    'c++': 'cc cpp cxx hh hpp',
    'c#': 'cs',
    terraform: 'tf tfvars',
  }),
);
const ANY_TYPE = /^(?:file|text|non-executable)$/;
/** A tag, or the comment that names the tag of a commit. */
const VERSION = /^\s*(?:frozen: )?v?(\d{1,4}(?:\.\d[\w.-]*)?)(?:\s|$)/;

/** `files` and `exclude`, of the hook and of the whole file. One that cannot be read narrows nothing. */
function filterOf(owners: readonly unknown[], folder: Folder): Filter {
  const patterns = (name: string): UserPattern[] =>
    owners
      .flatMap((owner) => stringsOf(dig(owner, name)))
      .flatMap((source) => {
        try {
          return [userPattern(fromPythonPattern(source), PRE_COMMIT_FILE)];
        } catch {
          return [];
        }
      });
  const [wanted, unwanted] = [patterns('files'), patterns('exclude')];
  return memoize((path: string) => {
    const inside = below(folder, path);
    return wanted.every((one) => one.test(inside)) && !unwanted.some((one) => one.test(inside));
  });
}

/** `types`, `types_or` and `exclude_types`, as far as a file's ending or interpreter tells. */
function typeFilterOf(hook: HookSettings): Filter {
  const [all = [], some = [], none = []] = ['types', 'types_or', 'exclude_types'].map((name) =>
    stringsOf(hook[name]),
  );
  return (path, ending = posix.extname(path).slice(1)) => {
    const hasEnding = (type: string): boolean =>
      (ENDINGS.get(type) ?? type).split(' ').includes(ending);
    const is = (type: string): boolean => ANY_TYPE.test(type) || hasEnding(type);
    return all.every(is) && (some.length === 0 || some.some(is)) && !none.some(hasEnding);
  };
}

async function read(folder: Folder): Promise<HookEntry[]> {
  const [text = '', path] = [await folder.read(PRE_COMMIT_FILE), folder.pathOf(PRE_COMMIT_FILE)];
  const config = await parseYaml(text, path);
  // Only the syntax tree has lines and comments, and `24.10` as it was written.
  const { isScalar, parseDocument } = await import('yaml');
  const document = parseDocument(text, { uniqueKeys: false });
  const scalarAt = (...keys: (string | number)[]) =>
    [document.getIn(['repos', ...keys], true)].find(isScalar);

  return [dig(config, 'repos')].flat().flatMap((repo, at) => {
    const rev = scalarAt(at, 'rev');
    const version = [rev?.source, rev?.comment]
      .map((one) => VERSION.exec(one ?? '')?.[1])
      .find(Boolean);
    return [dig(repo, 'hooks')].flat().flatMap((settings, index): HookEntry[] => {
      const [id] = stringsOf(dig(settings, 'id'));
      const stages = stringsOf(
        dig(settings, 'stages') ?? dig(config, 'default_stages') ?? 'commit',
      );
      if (!id || !isRecord(settings) || !stages.some((stage) => /^(?:pre-)?commit$/.test(stage)))
        return [];
      const offset = scalarAt(at, 'hooks', index, 'id')?.range?.[0] ?? 0;
      const source = { path, line: text.slice(0, offset).split('\n').length };
      const filter = (defaults: HookSettings = {}): Filter => {
        const hook = { ...defaults, ...settings };
        const [isNamed, isOfType] = [filterOf([config, hook], folder), typeFilterOf(hook)];
        return (file, ending) => isOfType(file, ending) && isNamed(file);
      };
      return [{ id, repo: String(dig(repo, 'repo')), version, source, settings, filter }];
    });
  });
}

/** The hooks that run before a commit, and so with `pre-commit run`. */
export function hookEntries(folder: Folder): Promise<HookEntry[]> {
  return folder.remember(hookEntries, async () =>
    folder.has(PRE_COMMIT_FILE) ? read(folder) : [],
  );
}
