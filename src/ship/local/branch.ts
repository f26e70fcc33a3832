import type { Git } from '../../change/git.js';
import type { Redactor } from '../../core/redactor.js';
import { UserError } from '../../support/errors.js';
import type { Refs } from '../refs.js';

/** Those of this clone and of the remote. */
export async function branchNames(git: Git, remote: Refs): Promise<string[]> {
  const local = await git.text(['for-each-ref', '--format=%(refname:lstrip=2)', 'refs/heads']);
  return [...local.split('\n'), ...remote.branches.keys()];
}

/** Some file systems ignore case, and git cannot have both `a` and `a/b`. */
function isTaken(name: string, names: readonly string[]): boolean {
  return names.some((other) => `${other}/`.toLowerCase().startsWith(`${name}/`.toLowerCase()));
}

/** The name, or the first of `name-2`, `name-3` and so on that is free. */
export function freeName(name: string, names: readonly string[]): string {
  let candidate = name;
  for (let suffix = 2; isTaken(candidate, names); suffix++) candidate = `${name}-${suffix}`;
  return candidate;
}

/** A push publishes the name. While all text is withheld nothing is pushed, and the gate says why. */
export function refuseSecretName(name: string, redactor: Redactor): void {
  if (redactor.fault() || redactor.redact(name) === name) return;
  throw new UserError(
    `The name of the branch ${name} holds a secret, so nothing was pushed.`,
    'Rename it with `git branch --move`, or give another name with --branch.',
  );
}

/** A name that the person chose is used as it is, or not at all. */
export async function checkChosenName(
  git: Git,
  name: string,
  names: readonly string[],
): Promise<void> {
  if ((await git.maybe(['check-ref-format', '--branch', name])) !== name) {
    throw new UserError(`git allows no branch named "${name}".`, 'Give --branch another name.');
  }
  if (isTaken(name, names)) {
    throw new UserError(
      `The branch ${name} already exists.`,
      `Switch to it, or use a free name such as ${freeName(name, names)}.`,
    );
  }
}
