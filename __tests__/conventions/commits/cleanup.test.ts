import { expect, it } from 'vitest';
import { cleanMessage, isWrittenByGit } from '../../../src/conventions/commits/cleanup.js';

const CUT = '------------------------ >8 ------------------------';

it.each([
  ['drops comments and blank lines at the ends', '\n \n# a\nfeat: x  \n\n# b\n', {}, 'feat: x'],
  ['drops the diff below the scissors', `feat: x\n# ${CUT}\n-old\n`, {}, 'feat: x'],
  ['keeps an indented hash', 'feat: x\n\n #1\n', {}, 'feat: x\n\n #1'],
  ['follows the comment character', `#1 x\n; a\n; ${CUT}\n+b`, { comment: ';' }, '#1 x'],
  ['follows a comment string', '// a\n/ x\n', { comment: '//' }, '/ x'],
  ['finds the character that git chose', '#1 x\n\n; a\n;\n', { comment: 'auto' }, '#1 x'],
  ['finds it above a diff too', `#1 x\n; ${CUT}\n@@ -1\n`, { comment: 'auto' }, '#1 x'],
  [
    'keeps all where no editor was opened',
    `#1 x\n# ${CUT}\ny`,
    { edited: false },
    `#1 x\n# ${CUT}\ny`,
  ],
  ['strips even then if told to', '# a\nx', { edited: false, mode: 'strip' }, 'x'],
  [
    'keeps comments above the scissors in that mode',
    `#1 x\n# ${CUT}\n# a`,
    { mode: 'scissors' },
    '#1 x',
  ],
])('%s', (_, text, settings, message) => {
  expect(cleanMessage(text, { edited: true, ...settings })).toBe(message);
});

it.each([
  ["Merge branch 'main' into feat/x", true],
  ["Merge remote-tracking branch 'origin/main'", true],
  ["Merge branches 'a' and 'b'", true],
  ["Merge tag 'v1'", true],
  ['Merge pull request #1 from acme/x', true],
  ['Merge ../other', true],
  ['Squashed commit of the following:', true],
  ['fixup! Anything', true],
  ['amend! squash! feat: x', true],
  ['Merge the two lists', false],
  ['Merge branch handling into the parser', false],
  ['fixup', false],
])('knows whether git wrote "%s"', (subject, expected) => {
  expect(isWrittenByGit(subject)).toBe(expected);
});
