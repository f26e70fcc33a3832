import { describe, expect, it } from 'vitest';
import { LONGEST_BODY } from '../../src/markdown/parts.js';
import { nodesOf } from '../../src/markdown/structure.js';

const read = (text: string): string[][] =>
  nodesOf(text).map(({ kind, start, end }) => [kind, text.slice(start, end)]);

it.each(['\n', '\r\n', '\r'])('gives offsets into the text as it is, with %j', (newline) => {
  const lines = ['\0😀', '', '\tcode', '#\tTitle', '-\titem', '***', '[a]: b'];
  expect(read(lines.join(newline))).toEqual([
    ['paragraph', '\0😀'],
    ['code', '\tcode'],
    ['heading', '#\tTitle'],
    ['paragraph', '-\titem'],
    ['rule', '***'],
    ['definition', '[a]: b'],
  ]);
});

it.each([
  ['```', true],
  ['```\nlog\n', true],
  ['```\nlog\r', true],
  ['```\nlog\n    ```', true],
  ['```\nlog\n```', false],
  ['- ```\n  log', false],
  ['    log', false],
])('knows whether %j would swallow what follows', (text, open) => {
  expect(nodesOf(text)).toMatchObject([{ kind: 'code', open }]);
});

describe('a hostile body', () => {
  const table = `${'|a'.repeat(181)}\n${'|-'.repeat(181)}\n${'a\n'.repeat(360)}\n`;

  it.each([
    ['nested lists', '- '],
    ['nested quotes', '>'],
    ['quotes that each look ahead', '>#\nb\n'],
    ['tables of padded rows', table],
    ['emphasis', '*a **a '],
  ])('of %s is read to its end, and soon', (_, piece) => {
    const text = `${piece.repeat(LONGEST_BODY / piece.length)}a\n\n## Last`;
    const before = process.cpuUsage();
    expect(read(text).at(-1)).toEqual(['heading', '## Last']);
    expect(process.cpuUsage(before).user).toBeLessThan(3_000_000);
  });
});
