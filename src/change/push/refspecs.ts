// The refs that the arguments of `git push` name.

import { parseArgs } from 'node:util';
import { piecesOf } from '../../support/text.js';
import { wordList } from '../../support/word-list.js';
import type { Git } from '../git.js';
import type { PushedRef } from './refs.js';

type Named = Pick<PushedRef, 'name' | 'to'>;

const OPTIONS = {
  ...Object.fromEntries(
    wordList('receive-pack exec recurse-submodules').map((name) => [name, { type: 'string' }]),
  ),
  repo: { type: 'string' },
  'push-option': { type: 'string', short: 'o' },
  delete: { type: 'boolean', short: 'd' },
} as const;
const SWEEPS = {
  all: 'refs/heads/*',
  branches: 'refs/heads/*',
  tags: 'refs/tags/*',
  mirror: 'refs/*',
};
/** Every branch that the remote has too. */
const MATCHING = ':';

async function configured(git: Git, remote: string): Promise<string[]> {
  const [specs = '', mirrors, mode] = await Promise.all([
    git.maybe(['config', '--get-all', `remote.${remote}.push`]),
    git.maybe(['config', '--type=bool', `remote.${remote}.mirror`]),
    git.maybe(['config', 'push.default']),
  ]);
  if (mirrors === 'true') return [SWEEPS.mirror];
  return specs === '' && mode === 'matching' ? [MATCHING] : piecesOf(specs, '\n');
}

/** Where a push goes that names no remote. */
async function defaultRemote(git: Git): Promise<string> {
  const format = '--format=%(HEAD)%(push:remotename)';
  const listing = await git.text(['for-each-ref', format, 'refs/heads']);
  return /^\*(.+)/m.exec(listing)?.[1] ?? 'origin';
}

/** What the pattern's `*` stands for in the ref, or `''` if the two are the same. */
function matchOf(pattern: string, ref: string): string | undefined {
  const [before = '', after] = pattern.split('*');
  if (after === undefined) return [pattern, `refs/heads/${pattern}`].includes(ref) ? '' : undefined;
  const fits = ref.startsWith(before) && ref.endsWith(after);
  return fits ? ref.slice(before.length, ref.length - after.length) : undefined;
}

async function expand(git: Git, spec: string, refs: string[], remote: string): Promise<Named[]> {
  if (spec === MATCHING) {
    return refs
      .filter((ref) => refs.includes(ref.replace('refs/heads/', `refs/remotes/${remote}/`)))
      .flatMap((ref) => (ref.startsWith('refs/heads/') ? { name: ref, to: ref } : []));
  }
  const [, source = spec, target] = /^(.*):(.+)$/.exec(spec) ?? [];
  if (source.includes('*')) {
    return refs.flatMap((ref) => {
      const part = matchOf(source, ref);
      return part ? { name: (target ?? source).replace('*', () => part), to: ref } : [];
    });
  }
  if (source === '') return [];
  const full = await git.maybe(['rev-parse', '--verify', '--symbolic-full-name', source]);
  const kind = full?.startsWith('refs/tags/') ? 'tags' : 'heads';
  const name = target?.replace(/^(?!refs\/)/, `refs/${kind}/`) ?? (full || source);
  return [{ name, to: full || source }];
}

/** Some of them may be up to date. `byDefault` are the refspecs of a push that names none. */
export async function refsInArguments(
  git: Git,
  args: readonly string[],
  byDefault: readonly string[] = [],
): Promise<Named[]> {
  const { values, positionals } = parseArgs({ args: [...args], options: OPTIONS, strict: false });
  // Git takes any start of a long option that is not ambiguous.
  const has = (flag: string): boolean =>
    Object.keys(values).some((given) => given.length > 1 && flag.startsWith(given));
  if (has('delete')) return [];
  const remote = positionals[0] ?? String(values.repo ?? (await defaultRemote(git)));
  const given = [
    // `tag v1` is short for that tag, which its name alone finds too.
    ...positionals.slice(1).filter((spec, index, all) => spec !== 'tag' || !all[index + 1]),
    ...Object.entries(SWEEPS).flatMap(([flag, spec]) => (has(flag) ? spec : [])),
  ];
  const named = given.length > 0 ? given : await configured(git, remote);
  const specs = named.length > 0 ? named : byDefault;
  if (specs.length === 0) return [];
  const excluded = specs.filter((spec) => spec.startsWith('^')).map((spec) => spec.slice(1));
  const refs = piecesOf(await git.text(['for-each-ref', '--format=%(refname)']), '\n');
  const found: Named[] = [];
  for (const spec of specs.filter((each) => !each.startsWith('^'))) {
    found.push(...(await expand(git, spec.replace(/^\+/, ''), refs, remote)));
  }
  return found.filter(({ name }) => excluded.every((spec) => matchOf(spec, name) === undefined));
}
