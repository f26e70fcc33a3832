import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { programName, splitCommands } from '../../../src/groups/commands/script/shell.js';
import { commandLine } from '../../../src/support/shell.js';

const read = (script: string) =>
  splitCommands(script).map((words) => words.map(({ text }) => text));

describe('splitCommands', () => {
  it.each([
    ['a 1 && b || c; d | e\nf', [['a', '1'], ['b'], ['c'], ['d'], ['e'], ['f']]],
    [`a "b && c" 'd; e' f\\ g`, [['a', 'b && c', 'd; e', 'f g']]],
    ['a \\\n  b', [['a', 'b']]],
    ['a >out 2>&1 <in', [['a']]],
    ['a # b --fix\nc', [['a'], ['c']]],
    ['a b#c', [['a', 'b#c']]],
    ['(cd x && a)', [['cd', 'x'], ['a']]],
    ['a $(b c) `d`', [['b', 'c'], ['d'], ['a', '$(b c)', '`d`']]],
    [
      'test -z "$(gofmt -l .)"',
      [
        ['gofmt', '-l', '.'],
        ['test', '-z', '$(gofmt -l .)'],
      ],
    ],
    ['cat <<END\nblack .\nEND\na', [['cat'], ['a']]],
    ['a "unclosed', [['a', '"unclosed']]],
  ])('reads %j', (script, commands) => {
    expect(read(script)).toEqual(commands);
  });

  it('reads back any words that commandLine has quoted', () => {
    const words = fc.array(fc.string({ minLength: 1 }), { minLength: 1 });
    fc.assert(
      fc.property(words, (some) => {
        expect(read(commandLine(some))).toEqual([some]);
      }),
      { seed: 4 },
    );
  });

  it('comes to an end on endless nesting', () => {
    expect(splitCommands('$('.repeat(50_000)).length).toBeLessThan(10);
  });
});

describe('commandLine', () => {
  it('gives a real shell each word as it is', () => {
    const words = ["it's", '$(exit 1)', 'a b', '*', '~'];
    const printed = execFileSync('sh', ['-c', commandLine(['printf', '%s\\n', ...words])]);
    expect(printed.toString().trimEnd().split('\n')).toEqual(words);
  });
});

describe('programName', () => {
  it.each([
    ['./node_modules/.bin/eslint', 'eslint'],
    ['mvdan.cc/gofumpt@latest', 'gofumpt'],
    ['@biomejs/biome', 'biome'],
    ['.\\gradlew.bat', 'gradle'],
    ['tools/phpstan.phar', 'phpstan'],
  ])('takes %s for %s', (word, name) => {
    expect(programName(word)).toBe(name);
  });
});
