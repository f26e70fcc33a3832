import { expect, it } from 'vitest';
import { chooseTemplate } from '../../../src/markdown/template/choose.js';

const FIX = { path: '.github/PULL_REQUEST_TEMPLATE/bug.md', text: '## Bug\n' };

it.each([
  ['headings in a comment', '<!--\n# A\n# B\n-->', true],
  ['underlined headings', 'A\n---\nB\n---', false],
])('tells a menu from a template by what shows: %s', (_, more, isMenu) => {
  const standard = { path: 'pull_request_template.md', text: `[a](?template=bug.md)\n\n${more}` };
  expect(chooseTemplate([standard, FIX], 'fix')).toBe(isMenu ? FIX : standard);
});
