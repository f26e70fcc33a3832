import { execFileSync } from 'node:child_process';
import { delimiter, join, posix } from 'node:path';
import fc from 'fast-check';
import { beforeAll, expect, it, vi } from 'vitest';
import { cli, run } from '../support/cli.js';
import { type Files, Repo, tempFolder } from '../support/repo.js';
import { SUBJECTS, type Subject } from './stacks-by-name.subjects.js';

vi.setConfig({ testTimeout: 900_000, hookTimeout: 900_000 });

const NODE_TOOLS = [
  '@biomejs/biome@2.6.11',
  'cspell@9.8.0',
  'deno@2.9.6',
  'eslint@10.16.0',
  'oxfmt@0.83.0',
  'oxlint@1.98.0',
  'prettier@3.10.2',
  'stylelint@17.16.0',
];
const env: NodeJS.ProcessEnv = { NO_COLOR: '1', DENO_NO_UPDATE_CHECK: '1' };

beforeAll(() => {
  const cwd = tempFolder();
  execFileSync('npm', ['install', '--prefix=.', '--ignore-scripts', ...NODE_TOOLS], {
    cwd,
    stdio: 'pipe',
  });
  env.PATH = join(cwd, 'node_modules/.bin') + delimiter + process.env.PATH;
});

const EXCLUDABLE = ['legacy', 'src/legacy', 'pkg/deep'];
/** Tools leave some of these out by default. Git ignores `ignored`, but its files are tracked. */
const FOLDERS = [...EXCLUDABLE, '.', 'src', 'pkg', 'build', '.hidden', '_old', 'ignored'];

const file = fc.record({
  folder: fc.constantFrom(...FOLDERS),
  prefix: fc.constantFrom('', '', '', '.'),
  suffix: fc.constantFrom('', '', '_pb'),
  state: fc.constantFrom('faulty', 'faulty', 'clean', 'old'),
});
const sample = fc.record({
  files: fc.array(file, { minLength: 20, maxLength: 20 }),
  folders: fc.subarray(EXCLUDABLE, { minLength: 1 }),
  names: fc.subarray(['*_pb.*']),
});
type Sample = typeof sample extends fc.Arbitrary<infer Value> ? Value : never;

/** Every folder holds a new fault, beside what chance puts there. */
function filesOf({ ending, clean, faulty }: Subject, { files }: Sample) {
  const certain = FOLDERS.map((folder) => ({ folder, prefix: '', suffix: '', state: 'faulty' }));
  return [...certain, ...files].map(({ folder, prefix, suffix, state }, index) => {
    const name = `f${10 + index}`;
    return {
      name,
      path: posix.join(folder, `${prefix}${name}${suffix}.${ending}`),
      text: (state === 'clean' ? clean : faulty).replaceAll('NAME', name),
      isOld: state === 'old',
    };
  });
}

function commit(repo: Repo, files: Files) {
  repo.write(files).git('add', '--force', '--', ...Object.keys(files));
  repo.git('commit', '--quiet', '--message=feat: add files');
}

/** A report lists only so many problems, so they are mended until it has no more. */
async function blockedFiles(repo: Repo, { group, clean }: Subject): Promise<string[]> {
  const blocked: string[] = [];
  for (;;) {
    const args = ['check', '--only', group, '--format', 'json'];
    const { code, stdout } = await cli(args, { cwd: repo.path, env });
    if (code === 0) return blocked.sort();
    const findings: { severity: string; path?: string }[] = JSON.parse(stdout).findings;
    const paths = findings.flatMap(({ severity, path }) => (severity === 'error' && path) || []);
    const fresh = [...new Set(paths)].filter((path) => !blocked.includes(path));
    expect(fresh, stdout).not.toEqual([]);
    blocked.push(...fresh);
    commit(repo, Object.fromEntries(fresh.map((path) => [path, clean])));
  }
}

/** What `pr-ship fix` changes. It is undone again. */
async function fixedFiles(repo: Repo): Promise<string[]> {
  await cli(['fix'], { cwd: repo.path, env });
  const paths = repo.git('diff', '--name-only').split('\n');
  repo.git('checkout', '.');
  return paths.sort();
}

it.each(SUBJECTS)(
  '$name blocks in just the changed files that its plain run faults',
  async (subject) => {
    const property = fc.asyncProperty(sample, async (drawn) => {
      const files = filesOf(subject, drawn);
      // Its cache would give the paths of an earlier repository that had the same text.
      env.GOLANGCI_LINT_CACHE = tempFolder();
      // Clean files are new. A crate's modules must all be there, so those of Rust are not.
      const before = files
        .filter(({ text }) => text !== subject.clean || subject.ending === 'rs')
        .map(({ path, text, isOld }) => [path, isOld ? text : subject.clean]);
      const nested = Object.entries(subject.nested ?? {}).map(([name, text]) => [
        `pkg/${name}`,
        text,
      ]);
      const repo = Repo.create({ '.gitignore': 'ignored\nCargo.lock\n' });
      commit(repo, {
        ...subject.config(
          drawn,
          files.map(({ path }) => path),
        ),
        ...Object.fromEntries(nested),
        ...Object.fromEntries(before),
      });
      commit(
        repo.branch('feat/sample'),
        Object.fromEntries(files.map(({ path, text }) => [path, text])),
      );

      const { stdout, stderr } = await run('sh', ['-c', subject.plain], { cwd: repo.path, env });
      const faulted = files.filter(
        ({ name, isOld }) => !isOld && new RegExp(`${name}(?:_pb)?\\.`).test(stdout + stderr),
      );
      expect(faulted, stdout + stderr).not.toEqual([]);
      const expected = faulted.map(({ path }) => path).sort();
      if (subject.group === 'format') expect(await fixedFiles(repo)).toEqual(expected);
      expect(await blockedFiles(repo, subject)).toEqual(expected);
    });
    await fc.assert(property, { seed: 11, numRuns: 2, endOnFailure: true });
  },
);
