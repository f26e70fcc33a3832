import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { commandLine } from '../../src/support/shell.js';
import { commandsIn } from '../../src/support/shell-parser.js';

const read = (script: string) =>
  commandsIn(script).map(({ words }) => words.map(({ text }) => text));

describe('commandsIn', () => {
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
    ['A="b c" d', [['A=b c', 'd']]],
    ['case $1 in x) a ;; *) b ;; esac', [['a'], ['b']]],
    ['if [[ a && b ]]; then\r\n c\r\nfi\r\n', [['c']]],
    ['a {{root()}} {{.B | c}} -w', [['a', '{{root', '}}', '{{.B', 'c}}', '-w']]],
    ['node_modules\\.bin\\eslint .', [['node_modules\\.bin\\eslint', '.']]],
  ])('reads %j', (script, commands) => {
    expect(read(script)).toEqual(commands);
  });

  it.each([
    ['a "unclosed', [['a', 'unclosed']]],
    ['a; ;; b --fix # c', [['a'], ['b', '--fix']]],
    ['a $(b (c))', [['a', '$'], ['b'], ['c']]],
    ['for x in y; do if a; then b 2>&1', [['a'], ['b']]],
    ['sh <<E\n(\nblack .\nE', [['sh', '<<E'], ['black', '.'], ['E']]],
  ])('loses no command of %j, which is not valid', (script, commands) => {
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

  it.each(['$(', '(', '{ ', '"$(', 'sh <<E\n', '$((1+', 'f() '])(
    'comes to an end on endless %j',
    (open) => {
      expect(read(`${open.repeat(5000)}\nlast`).at(-1)).toEqual(['last']);
      expect(read(`${open.repeat(50_000)}\nlast`).at(-1)).toEqual(['last']);
    },
  );

  it('makes no commands of endless nesting', () => {
    expect(read('$('.repeat(50_000)).length).toBeLessThan(10);
  });
});
