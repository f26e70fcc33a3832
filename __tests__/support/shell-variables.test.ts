import { expect, it } from 'vitest';
import { commandsIn } from '../../src/support/shell-parser.js';
import { Variables } from '../../src/support/shell-variables.js';

function lastCommand(script: string) {
  const variables = new Variables({ GIVEN: 'one two' });
  return commandsIn(script)
    .map((command) => variables.read(command).map(({ text }) => text))
    .at(-1);
}

it.each([
  ['a $GIVEN "$GIVEN" \'$GIVEN\'', ['a', 'one', 'two', 'one two', '$GIVEN']],
  ['X=1; export X=2$X; a ${X}', ['a', '21']],
  ['X=; a $X ${X:-b} ${Y:-c} $Y', ['a', 'b', 'c', '$Y']],
  ['X=1; if b; then X=2; fi; a $X', ['a', '1']],
  ['b || X=2; a ${X:-3}', ['a', '${X:-3}']],
  ['X=$(b); a $X', ['a', '$X']],
  ['X=1 b; a $X', ['a', '$X']],
  [`X=ab\n${'X=$X$X\n'.repeat(60)}a $X`, ['a', '$X']],
])('reads %j', (script, words) => {
  expect(lastCommand(script)).toEqual(words);
});
