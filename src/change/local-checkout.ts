import { resolve } from 'node:path';
import { UserError } from '../support/errors.js';
import { wordList } from '../support/word-list.js';
import { Git } from './git.js';

/** The repository that a command was started in. */
export interface Checkout {
  /** Runs at the root of the work tree, or in a bare repository. */
  readonly git: Git;
  /** Absent in a bare repository. */
  readonly root?: string;
  /** Absent before the first commit. */
  readonly head?: string;
  /** Absent on a detached HEAD. */
  readonly branch?: string;
}

/** A commit, and the branch that named it if one did. */
export interface Revision {
  readonly sha: string;
  readonly branch?: string;
  /** What a person would call it, such as `origin/main`. */
  readonly name?: string;
}

function branchOf(ref: string | undefined): string | undefined {
  return /^refs\/(?:heads|remotes\/[^/]+)\/(?!HEAD$)(.+)/.exec(ref ?? '')?.[1];
}

function revisionOf(sha: string, ref: string | undefined): Revision {
  const name = /^refs\/(?:heads|remotes|tags)\/(.+)/.exec(ref ?? '')?.[1];
  return { sha, branch: branchOf(ref), name };
}

/** One git process answers all of it; on an unborn HEAD git fails after the first two answers. */
export async function localCheckout(cwd: string): Promise<Checkout> {
  const questions = wordList('--is-inside-work-tree --show-cdup HEAD --symbolic-full-name HEAD');
  const { code, stdout, stderr } = await new Git(cwd).attempt(['rev-parse', ...questions]);
  const [inside = '', ...answers] = stdout.trimEnd().split('\n');
  if (inside === '') {
    throw new UserError(
      `git finds no usable repository in ${cwd}: ${stderr.trim().replace(/^fatal: /, '')}`,
      'Run pr-ship inside a git repository.',
    );
  }
  const root = inside === 'true' ? resolve(cwd, answers[0] ?? '') : undefined;
  const [head, ref] = code === 0 ? answers.slice(-2) : [];
  return { git: new Git(root ?? cwd), root, head, branch: branchOf(ref) };
}

async function lookUp(git: Git, name: string): Promise<Revision | undefined> {
  if (/^[-^]/.test(name)) return undefined;
  const answer = await git.maybe([
    'rev-parse',
    `${name}^{commit}`,
    '--symbolic-full-name',
    name,
    '--',
  ]);
  const [sha = '', ref, ...more] = answer?.split('\n') ?? [];
  return /^[\da-f]+$/.test(sha) && more.length < 2 ? revisionOf(sha, ref) : undefined;
}

/** What `--base` or `--head` names. A branch that exists only on `origin` counts too. */
export async function resolveRevision(git: Git, name: string, flag: string): Promise<Revision> {
  const revision = (await lookUp(git, name)) ?? (await lookUp(git, `origin/${name}`));
  if (revision) return revision;
  throw new UserError(
    `--${flag} "${name}" is not a branch, tag or commit of this repository.`,
    'Check its spelling, or fetch it first.',
  );
}

/** The remote branch that a local one follows. */
export async function upstreamOf(git: Git, branch: string): Promise<Revision | undefined> {
  return lookUp(git, `${branch}@{upstream}`);
}

const USUAL_TRUNKS = ['main', 'master', 'trunk', 'develop'];
const DEFAULT_BRANCH_REFS = [
  ...['upstream', 'origin'].flatMap((remote) =>
    ['HEAD', ...USUAL_TRUNKS].map((name) => `refs/remotes/${remote}/${name}`),
  ),
  ...USUAL_TRUNKS.map((name) => `refs/heads/${name}`),
];

/** The one named, else the remote's default branch, else a usual trunk. `upstream` comes first, for forks. */
export async function findBase(git: Git, named?: string): Promise<Revision | undefined> {
  if (named) return resolveRevision(git, named, 'base');
  const format = '--format=%(refname) %(objectname) %(symref)';
  const listing = await git.maybe(['for-each-ref', format, ...DEFAULT_BRANCH_REFS]);
  const refs = (listing ?? '').split('\n').map((line) => line.split(' '));
  for (const wanted of DEFAULT_BRANCH_REFS) {
    const [, sha, target] = refs.find(([name]) => name === wanted) ?? [];
    if (sha) return revisionOf(sha, target || wanted);
  }
  return undefined;
}
