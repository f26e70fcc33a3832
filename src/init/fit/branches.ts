import type { Config } from '../../config/config.js';
import { conventionOf } from '../../conventions/branch/convention.js';
import { meaningOf } from '../../conventions/types.js';
import { branch } from '../../groups/branch/index.js';
import { listOf } from '../../support/words.js';
import type { UsedBranch } from '../history.js';
import { habitual, type IsDecided, Trial } from './trial.js';

/** A branch that is merged this often outlives its pull requests. */
const LONG_LIVED = 3;

function prefixOf(name: string): string | undefined {
  return /^([a-z][a-z\d-]*)\//.exec(name)?.[1];
}

/** `ada/export` has the shape of `task/export`, but a list of people would block the next one to join. */
function isPersonal(prefix: string, used: readonly UsedBranch[]): boolean {
  if (meaningOf(prefix)) return false;
  const own = used.filter((one) => prefixOf(one.branch) === prefix);
  const users = new Set(own.map(({ author }) => author));
  const isNamed = (user: string): boolean => user.includes(prefix) || prefix.includes(user);
  if ([...users].some((user) => isNamed(user.toLowerCase()))) return true;
  const theirs = used.filter(({ author }) => users.has(author));
  return users.size === 1 && theirs.length < used.length && own.length * 2 > theirs.length;
}

function withOwnTypes(trial: Trial, used: readonly UsedBranch[]): Trial {
  const prefixes = trial.breaking('branch/type').flatMap((name) => prefixOf(name) ?? []);
  const own = habitual(prefixes).filter((prefix) => !isPersonal(prefix, used));
  const layer = { branch: { types: [...conventionOf(trial.config).types, ...own] } };
  return trial.ifItHelps({ layer, says: `Your own types pass: ${listOf(own, 8)}.` });
}

function withLongLived(trial: Trial): Trial {
  const names = habitual(
    trial.refused.map(({ name }) => name),
    LONG_LIVED,
  );
  const layer = { branch: { ignore: [...trial.config.branch.ignore, ...names] } };
  return trial.ifItHelps({ layer, says: `Long-lived branches pass: ${listOf(names, 8)}.` });
}

/** The configured convention, with what it takes to fit these branches. */
export function branchTrial(
  used: readonly UsedBranch[],
  config: Config,
  isDecided: IsDecided,
): Trial {
  const names = used.map((one) => one.branch);
  const start = new Trial({ names, check: branch.check, isDecided }, config);
  return withOwnTypes(withLongLived(start), used)
    .ifItHelps({ layer: { branch: { 'allow-scope': true } }, says: 'A scope may follow the type.' })
    .forgiving('branch/format', 'A capital or an underscore in the description');
}
