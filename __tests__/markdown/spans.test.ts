import { expect, it } from 'vitest';
import { proseOf, spansOf, visibleText } from '../../src/markdown/spans.js';

const read = (text: string): string[] =>
  spansOf(text).map(({ kind, start, end }) => `${kind} ${text.slice(start, end)}`);

it.each([
  ['a code span', 'a ``b ` c`` d', ['code ``b ` c``']],
  ['a wrapped code span', 'a `b\nc` d', ['code `b\nc`']],
  ['no code span across paragraphs', 'a `b\n\nc` d', []],
  ['no code span across rows', '|a|\n|-|\n|`b|\n|c`|', []],
  ['no code span after a backslash', 'a \\`b`', []],
  ['no code span in HTML', '<p>`<!-- a -->`', ['comment <!-- a -->']],
  ['indented code', 'a\n\n    <!-- b -->', ['code     <!-- b -->']],
  ['no code in an indented list item', '- a\n\n    b', []],
  ['a fence after a bullet', '- ```\n  a\n  ```\nb', ['code - ```\n  a\n  ```']],
  ['a fence in a quote', '> ~~~\n> a\n\nb', ['code > ~~~\n> a']],
  ['no comment in code', '`<!-- a -->`', ['code `<!-- a -->`']],
  ['no code in a comment', '<!--\n```\n\n`a`\n-->', ['comment <!--\n```\n\n`a`\n-->']],
  ['no comment that its paragraph does not close', 'a <!-- b\n- c -->', []],
  ['a comment that outlasts its HTML', '<p>\n<!-- a\n\nb -->', ['comment <!-- a\n\nb -->']],
])('finds %s', (_, text, spans) => {
  expect(read(text)).toEqual(spans);
});

it('lets a comment that is never closed run to the end', () => {
  expect(spansOf('a\n<!-- b\n\nc')).toEqual([{ kind: 'comment', start: 2, end: 11, open: true }]);
});

it('keeps offsets and line endings in the prose', () => {
  expect(proseOf('😀 `a\r\nb` c')).toBe('😀 \0\0\r\n\0\0 c');
});

it('shows a comment that is quoted in code, and no other', () => {
  expect(visibleText('<!-- a -->\nUse `<!-- b -->`.\n\n<!-- c -->\n\nd')).toBe(
    'Use `<!-- b -->`.\n\nd',
  );
});
