import { execFileSync } from 'node:child_process';
import { type Files, Repo } from './repo.js';

/** A merged pull request. With a `branch` it is a merge commit, and otherwise a squash. */
export interface Landed {
  title: string;
  branch?: string;
  /** The account that holds the branch. */
  owner?: string;
  author?: string;
  /** Pushed, or rebased: nothing marks it as a pull request. */
  unmarked?: boolean;
  files?: Record<string, string>;
}

export function times<T>(count: number, make: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => make(index + 1));
}

const data = (text: string) => `data ${Buffer.byteLength(text)}\n${text}\n`;

function commitOn(ref: string, author: string, message: string, rest: string): string {
  const person = `${author} <${author}@users.noreply.github.com> ${Math.floor(Date.now() / 1000)} +0000`;
  return `commit ${ref}\nauthor ${person}\ncommitter ${person}\n${data(message)}${rest}\n`;
}

function commitsOf(landed: Landed, number: number): string {
  const { title, branch, owner = 'acme', author = 'ada', unmarked } = landed;
  const files = Object.entries(landed.files ?? { [`notes/${number}.txt`]: `${number}\n` })
    .map(([path, text]) => `M 100644 inline ${path}\n${data(text)}`)
    .join('');
  const main = 'refs/heads/main';
  if (!branch) return commitOn(main, author, unmarked ? title : `${title} (#${number})`, files);
  const message = `Merge pull request #${number} from ${owner}/${branch}\n\n${title}`;
  return (
    commitOn('refs/work/side', author, title, `from ${main}\n${files}`) +
    commitOn(main, 'hubot', message, `merge refs/work/side\n${files}`)
  );
}

/** A repository of acme's with these changes on `main`, oldest first. */
export function repoWithHistory(changes: readonly Landed[], files?: Files): Repo {
  const repo = Repo.create(files);
  const stream = changes.map((landed, index) => commitsOf(landed, index + 1)).join('');
  const input = `reset refs/heads/main\nfrom ${repo.sha()}\n\n${stream}`;
  execFileSync('git', ['fast-import', '--quiet'], { cwd: repo.path, input });
  repo.git('reset', '--quiet', '--hard');
  repo.git('remote', 'add', 'origin', 'http://127.0.0.1:9/acme/shop.git');
  return repo;
}
