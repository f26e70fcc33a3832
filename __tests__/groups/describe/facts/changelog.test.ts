import { expect, it } from 'vitest';
import { madeUpToken } from '../../../support/credentials.js';
import type { Files } from '../../../support/repo.js';
import { branchWith, described, part } from '../support.js';

const TITLE = 'fix: round the total';
const ENTRY = 'Totals with `tax` no longer lose a cent to @media';
const QUOTED = ENTRY.replace('@', '@&#8203;');
const BASE = {
  'CHANGELOG.md': '# Changes\n',
  'NEWS.md': '- Totals no longer lose a cent\n',
  'CHANGES.rst': 'Changes\n',
  'cart.txt': '1\n',
};

function bodyWith(files: Files, message = TITLE, template?: string) {
  const repo = branchWith([[message, { 'cart.txt': '2\n', ...files }]], BASE);
  return described(repo, { proposal: { title: TITLE }, template });
}

function logged(...entries: string[]): Files {
  return { 'CHANGELOG.md': `# Changes\n\n## Fixed\n\n${entries.map((e) => `- ${e}\n`).join('')}` };
}

it.each<[string, Files]>([
  ['Keep a Changelog', logged(`${ENTRY} ([#7](https://example.com/7)) _@ann_`)],
  ['a changeset', { '.changeset/a.md': `---\n"shop": patch\n---\n\nfix(cart): ${ENTRY}\n` }],
  ['a fragment', { 'changelog/fix_a.md': `* [#7](https://example.com/7): ${ENTRY} ([@ann][])\n` }],
  [
    'reStructuredText',
    {
      'CHANGES.rst':
        'Changes\n-   Totals with ``tax`` no longer\n    lose a cent to @media :pr:`7`\n',
    },
  ],
])('takes the summary from %s when the commit has no body', async (_, files) => {
  expect(part(await bodyWith(files), 'summary')).toBe(QUOTED);
});

it('puts the entry before a short remark, and gives the entry to a template that asks for a note', async () => {
  const message = `${TITLE}\n\nRound once, at the end.`;
  const body = await bodyWith(logged(ENTRY), message, '## Summary\n## Release note\n');
  expect([part(body, 'summary'), part(body, 'release-note')]).toEqual([
    `${QUOTED}\n\nRound once, at the end.`,
    QUOTED,
  ]);
});

it.each<[string, Files]>([
  ['repeats the title', logged('Fixed: round the total now')],
  ['is one of a whole release', logged(...[1, 2, 3, 4, 5, 6, 7, 8, 9].map((n) => `${ENTRY} ${n}`))],
  ['rewords an older one', { 'NEWS.md': `- ${ENTRY}\n` }],
])('leaves out an entry that %s', async (_, files) => {
  expect(part(await bodyWith(files), 'summary')).toBeUndefined();
});

it('keeps a major changeset of three words, as a break (D7)', async () => {
  const changeset = { '.changeset/a.md': "---\n'@acme/shop': major\n---\n\nDrop Node 18\n" };
  expect(part(await bodyWith(changeset), 'breaking')).toBe('Drop Node 18');
});

it('refers to the issue that an entry names', async () => {
  const body = await bodyWith({ 'CHANGES.rst': `Changes\n-   ${ENTRY}. :issue:\`7\` :pr:\`8\`\n` });
  expect(part(body, 'issues')).toBe('Refs #7');
});

it('takes no entry from a release, whichever hunk has its heading', async () => {
  const log = (heading: string, more: string) =>
    `## ${heading}\n\n- Keep one\n- Keep two\n${more}- Keep three\n`;
  const repo = branchWith(
    [[TITLE, { 'CHANGELOG.md': log('0.26.0', `- ${ENTRY}\n`), 'v.py': 'v = "0.26.0"\n' }]],
    { 'CHANGELOG.md': log('Unreleased', ''), 'v.py': 'v = "0.25.0"\n' },
  );
  expect(await described(repo)).not.toContain('Totals');
});

it('leaves braces inside code spans alone', async () => {
  const entry = 'Lines can be made of the tokens `{pr}`, `{summary}` and `{authors}`';
  expect(part(await bodyWith(logged(entry)), 'summary')).toBe(entry);
});

it('carries no secret out of an entry', async () => {
  const token = madeUpToken();
  const summary = part(await bodyWith(logged(`Uploads now sign in with ${token}`)), 'summary');
  expect(summary).toMatch(/^Uploads now sign in with /);
  expect(summary).not.toContain(token.slice(-20));
});
