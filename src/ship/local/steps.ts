// The steps that change the user's repository. Each runs git as the person would, so that their
// hooks, signing and credential helpers apply, and can talk to them: @actions/exec cannot hand a
// program the terminal.

import { spawn } from 'node:child_process';
import { type Git, gitProgram } from '../../change/git.js';
import { UserError } from '../../support/errors.js';
import { listOf } from '../../support/words.js';
import type { Base } from '../base/choose.js';

export const SYNC_MODES = ['merge', 'rebase'] as const;
export type SyncMode = (typeof SYNC_MODES)[number];

/** Whether git succeeded. All that it prints goes to stderr, since stdout is for the result. */
function perform(git: Git, args: readonly string[]): Promise<boolean> {
  return new Promise((resolve, reject) => {
    const { file, env } = gitProgram();
    spawn(file, args, { cwd: git.directory, env, stdio: ['inherit', 2, 2] })
      .on('error', reject)
      .on('close', (code) => resolve(code === 0));
  });
}

function stopped(what: string): UserError {
  return new UserError(what, 'Mend what git or its hook reports above, then run pr-ship again.');
}

export async function makeBranch(git: Git, name: string): Promise<void> {
  if (await perform(git, ['switch', '--no-track', `--create=${name}`])) return;
  throw stopped(`The branch ${name} could not be made.`);
}

export async function commitStaged(git: Git, message: string): Promise<void> {
  if (await perform(git, ['commit', `--message=${message}`])) return;
  throw stopped('The commit was refused, so nothing was pushed. The changes are still staged.');
}

export function conflict(mode: SyncMode, base: Base, files: readonly string[]): UserError {
  return new UserError(
    `The ${mode} of ${base.name} conflicts in ${listOf(files, 20)}. The branch is as it was, and nothing was pushed.`,
    `Run the ${mode} yourself and resolve the conflicts, or leave out --sync.`,
  );
}

/** Brings in the base, or leaves the branch as it was. No tracked file may have changes. */
export async function sync(
  git: Git,
  mode: SyncMode,
  { remote, base, branch }: { remote: string; base: Base; branch: string },
): Promise<void> {
  if (!(await perform(git, ['fetch', '--quiet', '--', remote, `refs/heads/${base.name}`]))) {
    throw stopped(`${base.name} could not be fetched.`);
  }
  const command = {
    merge: ['merge', '--ff', '--no-edit', `--message=Merge branch '${base.name}' into ${branch}`],
    // The user's settings must not move other branches along with this one.
    rebase: ['-c', 'rebase.updateRefs=false', 'rebase'],
  }[mode];
  if (await perform(git, ['-c', 'advice.mergeConflict=false', ...command, base.sha])) return;
  const files = await git.fields(['diff', '--name-only', '-z', '--diff-filter=U']);
  await perform(git, [mode, '--abort']);
  throw files.length > 0
    ? conflict(mode, base, files)
    : stopped(`The ${mode} of ${base.name} failed. The branch is as it was.`);
}

/** Pushes the commit that was checked and nothing else: no later commit, and no tag. */
export async function push(
  git: Git,
  { local, remote, branch }: { local: string; remote: string; branch: string },
  checked: string,
): Promise<void> {
  const ref = `refs/heads/${local}`;
  if ((await git.text(['rev-parse', ref])) !== checked) {
    throw new UserError(`${local} changed while it was checked.`, 'Run pr-ship again.');
  }
  const options = ['--set-upstream', '--no-follow-tags', '--recurse-submodules=check'];
  if (await perform(git, ['push', ...options, '--', remote, `${ref}:refs/heads/${branch}`])) return;
  throw stopped('The push was refused, so no pull request was opened or updated.');
}
