import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Git } from '../../src/change/git.js';
import { workTree } from '../../src/change/work-tree.js';
import { linguistMarks } from '../../src/project/attributes.js';
import { type Files, Repo } from '../support/repo.js';

const KINDS = ['generated', 'vendored', 'documentation'] as const;
const NAMES = ['a.js', 'b.JS', '.a.js', 'a b', 'é.js', '#a', '!a', '{a,b}.js', '[a', 'gen', 'a*'];
const PATHS = ['', 'a/', 'a/b/', 'a/b/gen/', 'b/a/', '.b/', 'new/gen/'].flatMap((folder) =>
  NAMES.map((name) => folder + name),
);

/** As Linguist reads git's answer. */
function markOf(answer: string | undefined): boolean | undefined {
  return answer === 'unspecified' ? undefined : answer !== 'unset' && answer !== 'false';
}

async function expectSameAsGit(repo: Repo, files: Files): Promise<void> {
  const attributes = KINDS.map((kind) => `linguist-${kind}`);
  const fields = repo
    .write(files)
    .git('check-attr', '-z', ...attributes, '--', ...PATHS)
    .split('\0');
  const tree = workTree(new Git(repo.path));
  for (const [index, path] of PATHS.entries()) {
    const marks = KINDS.map((kind, at) => [kind, markOf(fields[index * 9 + at * 3 + 2])]);
    expect(await linguistMarks(tree, path), path).toEqual(Object.fromEntries(marks));
  }
}

it.each<[string, Files]>([
  [
    'lets the later line win, and the nearer file',
    {
      '.gitattributes': '*.js linguist-generated\na/** -linguist-generated linguist-vendored\n',
      'a/b/.gitattributes': 'a.js !linguist-generated\n/gen/* linguist-generated=true\n',
    },
  ],
  [
    'does not reach into a folder that is only named',
    { '.gitattributes': 'a linguist-generated\na/ linguist-vendored\na/* linguist-documentation' },
  ],
  [
    'expands the macros of the root, where they are set',
    {
      '.gitattributes':
        '[attr]built -diff copied\n[attr]copied linguist-vendored\n*.js built\nb/** -built\n',
      'a/.gitattributes': '[attr]own linguist-generated\n* own\ngen built -linguist-vendored\n',
    },
  ],
  [
    'reads quotes, comments and CRLF, and drops a bad line',
    {
      '.gitattributes':
        '"a b" linguist-generated\r\n"\\303\\251.js" linguist-generated\r\n#a linguist-vendored\n!a linguist-vendored\n*.js linguist-vendored # ours\n',
    },
  ],
])('%s, as git does', (_, files) => expectSameAsGit(Repo.create(), files));

it('agrees with git on any mix of patterns and states', async () => {
  const part = fc.constantFrom(
    ...[
      'a',
      'b',
      'gen',
      '*',
      '**',
      '***',
      '*.js',
      '?.js',
      '??.js',
      '.*',
      '[ab]',
      '[!a].*',
      '.',
      '..',
    ],
    ...['[[:upper:]b].JS', '{a,b}.js', '+(a).js', '\\#a', '\\!a', 'a\\*', 'a[[:space:]]b', '**.js'],
  );
  const pattern = fc
    .tuple(fc.constantFrom('', '', '/'), fc.array(part, { minLength: 1, maxLength: 3 }))
    .map(([lead, parts]) => lead + parts.join('/'));
  const state = fc.constantFrom(
    ...KINDS.flatMap((kind) =>
      ['@', '-@', '!@', '@=false', '@=true'].map((form) => form.replace('@', `linguist-${kind}`)),
    ),
    ...['built', '-built', 'text'],
  );
  const line = fc.tuple(
    fc.oneof({ arbitrary: pattern, weight: 8 }, fc.constant('[attr]built')),
    fc.array(state, { minLength: 1, maxLength: 3 }),
  );
  const file = fc
    .array(line, { maxLength: 6 })
    .map((lines) => lines.map((words) => words.flat().join(' ')).join('\n'));
  const files = fc.record({
    '.gitattributes': file,
    'a/.gitattributes': file,
    'a/b/.gitattributes': file,
  });
  const repo = Repo.create();
  await fc.assert(
    fc.asyncProperty(files, (some) => expectSameAsGit(repo, some)),
    { numRuns: 60, seed: 1 },
  );
}, 120_000);
