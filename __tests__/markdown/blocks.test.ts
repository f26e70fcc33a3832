import fc from 'fast-check';
import { expect, it } from 'vitest';
import { blocksOf } from '../../src/markdown/blocks.js';
import { readMarkers, writeRegion } from '../../src/markdown/markers.js';
import { MARKERS, noise, SEED, SYNTAX } from './noise.js';

const REGION = writeRegion('why', '## Ours', {});

const read = (body: string): string[] =>
  blocksOf(body, readMarkers(body).regions).map(
    ({ kind, level = '', text }) => `${kind}${level} ${text}`,
  );

it.each([
  ['headings', '## A <!-- b --> ##\nB\n=\n<h3>C</h3>', ['heading2 A', 'heading1 B', 'heading3 C']],
  ['an underlined bold line', '**Why**\n---', ['heading2 **Why**']],
  ['a heading after a bullet', '1. ### Why', ['heading3 Why']],
  ['no heading in HTML', '<img src="a">\n## Why', ['text <img src="a">\n## Why']],
  ['no heading without its space', '##\u3000Why', ['text ##\u3000Why']],
  ['no heading in a quote', '> ## Why\n>\n> a', ['text > ## Why\n>\n> a']],
  ['no heading without words', '#', ['text #']],
  ['prose above a rule', 'a\nb\n---', ['text a\nb', 'furniture ---']],
  ['prose above a bare bullet', 'a\n-', ['text a', 'text -']],
  ['labels', '**Why:**\na\nTest plan:', ['heading7 Why:', 'text a', 'heading7 Test plan']],
  ['a notice in bold', '**Read this.**', ['text **Read this.**']],
  ['tasks', '- [ ] a\n  - b\n- [x] c\nd', ['task - [ ] a\n- b', 'task - [x] c', 'text d']],
  ['items', '- a\n  b\n- c', ['text - a\nb', 'text - c']],
  ['an empty reference in a paragraph', 'a\nFixes #', ['text a', 'text Fixes #']],
  ['a table without outer pipes', 'a | b\n-|-', ['table a | b', 'table -|-']],
  ['no table without its second row', '| a |', ['text | a |']],
  ['code', '    ## a\n```js\nb\n```', ['code ## a', 'code b']],
  ['definitions', '[a]: b\n\n[^1]: c d', ['furniture [a]: b', 'furniture [^1]: c d']],
  ['prose that resembles a definition', '[Note]: it is slow', ['text [Note]: it is slow']],
  ['front matter', '---\nname: a\n---\nb', ['furniture ', 'text b']],
  ['comments', '<!--\n## a\n-->\nb <!-- c -->', ['comment ## a', 'text b']],
  ['an intact region', REGION, ['region ## Ours']],
  ['an edited region', REGION.replace('Ours', 'Mine'), ['heading2 Mine']],
])('reads %s, with any line ending', (_, body, blocks) => {
  expect(read(body)).toEqual(blocks);
  expect(read(body.replaceAll('\n', '\r\n'))).toEqual(blocks);
});

it('ends a line at a lone carriage return', () => {
  expect(read('## A\rb\rc')).toEqual(['heading2 A', 'text b\nc']);
});

it('puts each word of any text in just one block', () => {
  const pieces = noise([...SYNTAX, ...MARKERS, REGION, '\r', '\t', '> ', '\n---\n', '<p>', 'word']);
  const property = fc.property(fc.array(pieces), (parts) => {
    const body = parts.join('');
    const blocks = blocksOf(body, readMarkers(body).regions);
    const bounds = blocks.flatMap(({ start, end }) => [start, end]);
    expect(bounds).toEqual(bounds.toSorted((a, b) => a - b));
    // A line that opens with a marker and shows nothing is in no block.
    if (body.includes('pr-ship:')) return;
    const held = blocks.map(({ start, end }) => body.slice(start, end)).join(' ');
    expect(held.match(/word/g)).toEqual(body.match(/word/g));
  });
  fc.assert(property, { seed: SEED, numRuns: 2000 });
});
