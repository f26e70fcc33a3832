import { execFileSync } from 'node:child_process';
import { appendFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

/** Content by path; `null` deletes the file. */
export type Files = Record<string, string | Uint8Array | null>;

export function tempFolder(name = 'folder'): string {
  return mkdtempSync(join(tmpdir(), `${name}-`));
}

/** A real git repository in a temporary folder. */
export class Repo {
  readonly path: string;

  constructor(path: string) {
    this.path = path;
  }

  /** A repository with one commit on its first branch. */
  static create(
    files: Files = { 'README.md': '# Sample\n' },
    branch = 'main',
    format = 'sha1',
  ): Repo {
    const repo = new Repo(tempFolder('repo'));
    repo.git('init', '--quiet', `--initial-branch=${branch}`, `--object-format=${format}`);
    repo.identify().commit('chore: start the project', files);
    return repo;
  }

  /** Gives the repository an author, and switches off what would make commits slow or signed. */
  identify(): this {
    appendFileSync(
      join(this.path, '.git/config'),
      '[user]\nname = Test\nemail = test@example.com\n[commit]\ngpgsign = false\n[maintenance]\nauto = false\n',
    );
    return this;
  }

  git(...args: string[]): string {
    const options = {
      cwd: this.path,
      encoding: 'utf8',
      stdio: 'pipe',
      maxBuffer: 2 ** 28,
    } as const;
    return execFileSync('git', args, options).trimEnd();
  }

  write(files: Files): this {
    for (const [path, content] of Object.entries(files)) {
      const target = join(this.path, path);
      mkdirSync(dirname(target), { recursive: true });
      if (content === null) rmSync(target);
      else writeFileSync(target, content);
    }
    return this;
  }

  /** Commits the files, and anything else in the work tree. Gives the commit id. */
  commit(message: string, files: Files = {}, author?: string): string {
    this.write(files).git('add', '--all');
    const by = author ? [`--author=${author}`] : [];
    this.git('commit', '--quiet', '--allow-empty', '--cleanup=verbatim', ...by, '-m', message);
    return this.sha();
  }

  /** Creates a branch and switches to it. */
  branch(name: string, from = 'HEAD'): this {
    this.git('checkout', '--quiet', '-b', name, from);
    return this;
  }

  checkout(name: string): this {
    this.git('checkout', '--quiet', name);
    return this;
  }

  sha(ref = 'HEAD'): string {
    return this.git('rev-parse', ref);
  }
}
