import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PROJECT_ROOT } from '../../../__tests__/support/cli.js';
import { Repo } from '../../../__tests__/support/repo.js';

export interface Size {
  readonly commits: number;
  readonly files: number;
  readonly lines: number;
  /** Commits on the base before the branch starts. */
  readonly history?: number;
}

export const TITLE = 'feat: add the validators';

/** Real code that every install has, pinned by the lockfile. */
function realLines(): string[] {
  return ['classic', 'core'].flatMap((part) => {
    const folder = join(PROJECT_ROOT, 'node_modules/zod/src/v4', part);
    const names = readdirSync(folder).filter((name) => name.endsWith('.ts'));
    return names.sort().flatMap((name) => readFileSync(join(folder, name), 'utf8').split('\n'));
  });
}

function data(text: string): string {
  return `data ${Buffer.byteLength(text)}\n${text}\n`;
}

/** One commit in the language of `git fast-import`, which makes 50,000 of them in seconds. */
function commit(branch: string, time: number, message: string, from?: string): string {
  const committer = `committer Test <test@example.com> ${time} +0000`;
  return `commit refs/heads/${branch}\n${committer}\n${data(message)}${from ? `from ${from}\n` : ''}`;
}

/** A repository on a branch of the given size. It has no linters, so only built-in checks run. */
export function sampleRepo({ commits, files, lines, history = 1 }: Size): Repo {
  const repo = Repo.create();
  const source = realLines();
  const start = Math.floor(Date.now() / 1000);
  const script: string[] = [];
  for (let n = 0; n < history; n++) {
    script.push(commit('main', start + n, `chore: step ${n}`, n === 0 ? repo.sha() : undefined));
    script.push(`M 644 inline log/${n % 20}.txt\n${data(`step ${n}\n`)}`);
  }
  const [filesEach, linesEach] = [files / commits, lines / files];
  for (let file = 0; file < files; file++) {
    const n = file / filesEach;
    if (Number.isInteger(n)) {
      const from = n === 0 ? 'refs/heads/main' : undefined;
      script.push(commit('feat/validators', start + history + n, `feat: add validator ${n}`, from));
    }
    const first = (file * linesEach) % (source.length - linesEach);
    const text = `${source.slice(first, first + linesEach).join('\n')}\n`;
    script.push(`M 644 inline src/part${Math.floor(n)}/file${file}.ts\n${data(text)}`);
  }
  execFileSync('git', ['fast-import', '--quiet'], { cwd: repo.path, input: script.join('') });
  repo.git('checkout', '--quiet', '--force', 'feat/validators');
  return repo;
}
