import fc from 'fast-check';
import { expect, it } from 'vitest';
import type { ChangedFile } from '../../../src/change/change.js';
import { knownTools } from '../../../src/groups/commands/ecosystems/index.js';
import { PRE_COMMIT_FILE } from '../../../src/groups/commands/plan/pre-commit.js';
import { MARKER, mayHaveStack } from '../../../src/groups/commands/run.js';
import { RUNNERS } from '../../../src/project/tasks/index.js';
import { type Files, Repo, tempFolder } from '../../support/repo.js';

it('knows the name of every file that detection starts from', () => {
  const clues = knownTools().flatMap(({ implied }) => [
    ...(implied?.clues ?? []),
    ...(implied?.home ?? []),
  ]);
  const names = clues.flatMap(({ file }) =>
    typeof file === 'string'
      ? file.replace(/^\.(?:github|config)\//, '')
      : fc.sample(fc.stringMatching(file), { numRuns: 50, seed: 4 }),
  );
  const all = [...names, ...RUNNERS.flatMap(({ files }) => files), PRE_COMMIT_FILE];
  expect(all.filter((name) => !MARKER.test(name))).toEqual([]);
});

it.each<[Files, boolean]>([
  [{ 'README.md': '', '.github/CODEOWNERS': '', 'other/go.mod': '' }, false],
  [{ 'src/go.mod': '' }, true],
  [{ '.github/actionlint.yml': '' }, true],
])('looks only above the changed files: %j', (files, expected) => {
  const { path } = new Repo(tempFolder()).write(files);
  expect(mayHaveStack(path, [{ path: 'src/gone/a.go' } as ChangedFile])).toBe(expected);
});
