import { shortSha } from '../support/words.js';
import type { Commit } from './change.js';
import type { Git } from './git.js';

const FIELDS = ['%P', '%an', '%ae', '%B'];

/** The commits of `head` that none of `excluded` can reach, parents first. */
export function readCommits(
  git: Git,
  head: string,
  excluded: readonly string[],
): Promise<Commit[]> {
  return listCommits(
    git,
    ['--reverse', '--topo-order'],
    [head, ...excluded.map((sha) => `^${sha}`)],
  );
}

/** The commits that `git rev-list` gives with these options. */
export async function listCommits(
  git: Git,
  options: readonly string[],
  revisions: readonly string[],
): Promise<Commit[]> {
  const format = `--format=%x00${FIELDS.join('%x00')}%x00`;
  const output = await git.text(['rev-list', ...options, '--encoding=UTF-8', format, '--stdin'], {
    input: [...revisions, ''].join('\n'),
  });
  const values = output.split('\0');
  const commits: Commit[] = [];
  for (let at = 0; at + FIELDS.length < values.length; at += FIELDS.length + 1) {
    const [header = '', parents = '', name = '', email = '', message = ''] = values.slice(
      at,
      at + FIELDS.length + 1,
    );
    const [subject = '', ...body] = message.trim().split(/\r?\n/);
    commits.push({
      sha: header.trim().slice('commit '.length),
      parents: parents === '' ? [] : parents.split(' '),
      author: { name, email },
      subject: subject.trimEnd(),
      body: body.join('\n').trim(),
    });
  }
  return commits;
}

/** How far back a repository's habits are read. */
export const MOST_PRECEDENTS = 300;

export async function readPrecedents(git: Git, tip: string): Promise<string[]> {
  const commits = await listCommits(git, [`--max-count=${MOST_PRECEDENTS}`], [tip]);
  return commits.filter((commit) => !isMerge(commit)).map(({ subject }) => subject);
}

/** The parents of these commits that are not among them. */
export function boundaryOf(commits: readonly Commit[]): string[] {
  const own = new Set(commits.map(({ sha }) => sha));
  return [...new Set(commits.flatMap(({ parents }) => parents))].filter((sha) => !own.has(sha));
}

/** What a finding calls it. */
export function nameOf({ sha, staged }: Commit): string {
  return staged ? 'the new commit' : `commit ${shortSha(sha)}`;
}

export function isMerge(commit: Commit): boolean {
  return commit.parents.length > 1;
}
