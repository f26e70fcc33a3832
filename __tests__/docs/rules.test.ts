import { expect, it } from 'vitest';
import { rulesPage } from '../../scripts/docs/rules-page.js';
import { DEFAULT_CONFIG } from '../../src/config/config.js';
import { CHAPTERS, GROUP_NAMES, RULES } from '../../src/gate/groups.js';
import { branch } from '../../src/groups/branch/index.js';
import { title } from '../../src/groups/title/index.js';
import { readPage } from '../support/docs.js';

const rules = Object.entries(RULES).map(([id, rule]) => ({ id, ...rule }));

it('the rules page is what `npm run docs` writes', () => {
  expect(readPage('docs/rules.md')).toBe(rulesPage());
});

it('each group is in one chapter, so that no rule is left off the page', () => {
  expect(CHAPTERS.flatMap(({ names }) => names).sort()).toEqual([...GROUP_NAMES, 'run'].sort());
});

it('a summary is one sentence, with no link', () => {
  expect(rules.filter(({ summary }) => /\. |\]\(|[^.]$/.test(summary))).toEqual([]);
});

it.each(rules.filter(({ example }) => example))('the example of $id is true', ({ id, example }) => {
  const { check } = id.startsWith('title/') ? title : branch;

  expect(check(example.before, DEFAULT_CONFIG).map(({ rule }) => rule)).toContain(id);
  expect(check(example.after, DEFAULT_CONFIG)).toEqual([]);
});
