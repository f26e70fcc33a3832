import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Git } from '../../../../src/change/git.js';
import { diffFiles, hunksIn } from '../../../../src/groups/commands/baseline/line-map.js';
import { newProblems } from '../../../../src/groups/commands/baseline/match.js';
import { UNFORMATTED } from '../../../../src/groups/commands/output/formats.js';
import { tempFolder } from '../../../support/repo.js';

const folder = tempFolder();

/** The new ones among the lines that start with `bad`, by their numbers. */
async function newLines(before: string[], after: string[], message = 'bad') {
  const file = join(folder, 'a');
  writeFileSync(file, `${before.join('\n')}\n`);
  const diff = await diffFiles(new Git(folder), file, { text: `${after.join('\n')}\n` }, ['-U0']);
  const problems = (lines: string[]) =>
    lines.flatMap((text, at) => {
      const problem = { path: 'a', line: at + 1, message, diff: [`-${text}`] };
      return text.startsWith('bad') ? [{ problem, wording: message }] : [];
    });
  const versions = { hunks: hunksIn(diff), before, after };
  return newProblems(problems(after), problems(before), versions).map(({ line }) => line);
}

const lines = fc.array(fc.constantFrom('bad 1', 'bad 2', 'one', 'two', 'three'), { maxLength: 12 });
const shuffled = lines.chain((all) =>
  fc.tuple(fc.constant(all), fc.shuffledSubarray(all, { minLength: all.length })),
);

it.each([['bad'], [UNFORMATTED]])(
  '"%s" stays old wherever it moves, and excuses no twin',
  (message) =>
    fc.assert(
      fc.asyncProperty(shuffled, fc.nat(12), async ([before, after], at) => {
        expect(await newLines(before, after, message)).toEqual([]);
        expect(await newLines(before, after.toSpliced(at, 0, 'bad 1'), message)).toHaveLength(1);
      }),
      { numRuns: 40 },
    ),
);

it('keeps a problem old when its line is edited, but not when one is mended and another made', async () => {
  expect(await newLines(['bad 1', 'one', 'two'], ['bad 2', 'one', 'two'])).toEqual([]);
  expect(await newLines(['bad 1', 'one', 'two'], ['one', 'two', 'bad 2'])).toEqual([3]);
});

it('holds an edited line to the formatter, though it was unformatted before', async () => {
  expect(await newLines(['bad 1', 'bad 2'], ['bad 1', 'bad 3'], UNFORMATTED)).toEqual([2]);
});

it('keeps a measure of the whole file old, wherever its limit now falls', () => {
  const tooLong = [{ problem: { path: 'a', line: 3, message: '' }, wording: 'Too many lines (0)' }];
  const hunks = [{ old: 1, removed: 0, now: 1, added: 1 }];
  const versions = { hunks, before: ['a', 'b', 'c'], after: ['new', 'a', 'b', 'c'] };
  expect(newProblems(tooLong, tooLong, versions)).toEqual([]);
});
