// The base, the head and a work tree may each have their own gitleaks config. One judges. The
// redactor knows them all, so that a branch gains nothing by dropping a rule.

import type { Tree } from '../../../change/tree.js';
import type { Violation } from '../../../core/finding.js';
import type { Redactor } from '../../../core/redactor.js';
import type { ChangeContext } from '../allow/policy.js';
import { CONFIG_FILES, firstOf } from './names.js';
import type { Version } from './read.js';
import type { RuleSet } from './rule-set.js';

export interface Versions {
  /** The tree whose allow-lists count. */
  readonly judge: Tree;
  /** Its config, if it has one that can be read. */
  readonly own?: RuleSet;
  /** Others whose rules add findings, but excuse none. */
  readonly extra: readonly RuleSet[];
  readonly problems: readonly Violation[];
}

const HOW_TO_MEND =
  'A pull request that mends it can pass and be opened. The others must wait for it.';

async function versionIn(
  tree: Pick<Tree, 'list' | 'read'>,
  redactor: Redactor,
): Promise<Version | undefined> {
  const file = await firstOf(tree, CONFIG_FILES);
  if (!file) return undefined;
  const version = await (await import('./read.js')).readVersion(tree, file);
  redactor.addRules(version.rules.finder);
  return version;
}

function faultOf(version: Version | undefined, where: string, how = ''): Violation | undefined {
  if (!version?.error) return undefined;
  const { message, fix } = version.error;
  return {
    rule: 'run/config',
    message: `The secret rules ${where} cannot be read, so no text of the change is shown, copied or pushed. ${message}`,
    fix: `${fix} ${how}`.trimEnd(),
    path: version.file,
  };
}

function mendedOf(version: Version | undefined): Violation[] {
  if (!version?.error) return [];
  const message = `The secret rules on the base cannot be read, so those of this change stand in, without its allow-lists. ${version.error.message}`;
  const fix = 'Merge this change.';
  return [{ rule: 'run/config', atMost: 'warning', message, fix, path: version.file }];
}

/** For a command that has no change, or none yet. */
export async function learnRules(workTree: Tree, redactor: Redactor): Promise<void> {
  const fault = faultOf(await versionIn(workTree, redactor), 'in the work tree');
  if (fault) redactor.withhold(fault);
}

/** `head` is read only if the change touches the config, since it is otherwise an older base's. */
async function readAll({ change, trusted, purpose, redactor }: ChangeContext) {
  // A config may extend a file that git does not track, as in node_modules. Only a work tree has it.
  const untracked: Tree['read'] = async (path) =>
    (await change.after.read(path)) === undefined && trusted !== change.target
      ? trusted.read(path)
      : undefined;
  const read = (tree: Tree): Promise<Version | undefined> =>
    versionIn(
      {
        list: (folder) => tree.list(folder),
        read: async (path) => (await tree.read(path)) ?? untracked(path),
      },
      redactor,
    );
  // What an old change had for rules is of no account today.
  if (purpose === 'replay') return { local: await read(trusted) };
  const [base, local] = await Promise.all([
    read(change.target),
    trusted === change.target ? undefined : read(trusted),
  ]);
  const files = [...CONFIG_FILES, ...(base?.files ?? []), ...(local?.files ?? [])];
  const isChanged = change.files.some(
    ({ path, previousPath = path }) => files.includes(path) || files.includes(previousPath),
  );
  return { base, local, isChanged, head: isChanged ? await read(change.after) : undefined };
}

/** Tells the redactor every version's rules, and to withhold all text if one cannot be read. */
export async function readVersions(context: ChangeContext): Promise<Versions> {
  const { change, trusted, purpose, redactor } = context;
  const { base, head, local, isChanged } = await readAll(context);
  const fault =
    faultOf(head, 'of this change', 'Then commit it.') ??
    (isChanged ? undefined : faultOf(base, 'on the base', HOW_TO_MEND)) ??
    (local === base ? undefined : faultOf(local, 'in the work tree'));
  if (fault) redactor.withhold(fault);

  // A push cannot be taken back, so the branch may add rules to the base's but excuse nothing.
  const tree = purpose === 'push' ? change.target : trusted;
  const judge = tree === change.target ? base : local;
  const own = judge?.error ? undefined : judge?.rules;
  const standIns = judge?.error ? [head] : [];
  const others = (purpose === 'push' ? [base, head, local] : standIns).flatMap(
    (version) => version?.rules ?? [],
  );
  // The base's rules have judged a change that breaks them, and nothing is about to be published.
  const atMost = purpose || judge?.error || base?.error ? undefined : 'warning';
  return {
    judge: tree,
    own,
    extra: [...new Set(others)].filter((rules) => rules !== own),
    problems: fault ? [{ ...fault, atMost }] : mendedOf(judge),
  };
}
