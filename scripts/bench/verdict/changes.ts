import { Repo } from '../../../__tests__/support/repo.js';
import { wordList } from '../../../src/support/word-list.js';
import { namesOf, type PullRequest } from '../compare/pull-requests.js';
import { LANGUAGES } from './languages.js';
import type { Entry } from './table.js';

export interface SourceChange extends PullRequest {
  /** The commit that it left on the default branch. */
  readonly merged: string;
}

const CHANGES = 3;
const LOOK_BACK = 500;

const SIDE_WORDS = new Set(
  wordList('test tests spec it example examples bench benches benchmark docs scripts config'),
);

function sourceFiles(repo: Repo, { language }: Entry, ...gitArguments: string[]): string[] {
  const paths = repo.git(...gitArguments).split('\0');
  return paths.filter((path) => LANGUAGES[language].source.test(path));
}

/** The last three first-parent commits that add or edit a file of the repository's language. */
export function lastSourceChanges(entry: Entry): SourceChange[] {
  const repo = new Repo(entry.clone);
  const format = '--format=%H %P%n%s%n%b';
  const log = repo.git('log', '-z', '--first-parent', '--min-parents=1', `-${LOOK_BACK}`, format);
  const changes: SourceChange[] = [];
  for (const record of log.split('\0').filter(Boolean)) {
    const [ids = '', subject = '', ...body] = record.split('\n');
    const [merged = '', base = '', head = merged] = ids.split(' ');
    const diff = ['diff', '-z', '--name-only', '--diff-filter=d', base, merged];
    if (sourceFiles(repo, entry, ...diff).length === 0) continue;
    const commits = Number(repo.git('rev-list', '--count', `${base}..${head}`));
    changes.push({ merged, base, head, commits, ...namesOf(subject, body.join('\n')) });
    if (changes.length === CHANGES) return changes;
  }
  throw new Error(`${entry.name} has fewer than ${CHANGES} changes to ${entry.language} files.`);
}

/** The file to plant in: the one of the product's own source that was edited most often of late. */
export function busiestSource(entry: Entry, commit: string): { path: string; text: string } {
  const repo = new Repo(entry.clone);
  const log = ['log', '-z', '--no-renames', '--name-only', '--format=', `-${LOOK_BACK}`, commit];
  const edits = sourceFiles(repo, entry, ...log);
  const count = (path: string): number => edits.filter((edited) => edited === path).length;
  const [path] = sourceFiles(repo, entry, 'ls-tree', '-rz', '--name-only', commit)
    .filter((one) => !one.split(/[/._-]/).some((word) => SIDE_WORDS.has(word)))
    .sort((a, b) => count(b) - count(a));
  if (!path) throw new Error(`${entry.name} has no ${entry.language} file to plant an error in.`);
  return { path, text: `${repo.git('show', `${commit}:${path}`)}\n` };
}
