import { describe, expect, it } from 'vitest';
import { loadConfig } from '../../src/config/load.js';
import { isListed, matchesWhole } from '../../src/conventions/name-lists.js';
import { globMatcher } from '../../src/support/glob.js';

function load(key: string, value: unknown) {
  const text = `${key.replace('.', ':\n  ')}: ${JSON.stringify(value)}`;
  return loadConfig({ read: async () => text }, {});
}

const ofBoth = (...keys: string[]) => keys.flatMap((key) => [`title.${key}`, `branch.${key}`]);
const SHORT_NAMES = ofBoth('types', 'scopes', 'refused-scopes');
const NAMES = [...SHORT_NAMES, 'branch.teams', 'branch.ignore', 'commits.ignore'];
const PATTERNS = [...ofBoth('subject-pattern', 'ticket-pattern'), 'secrets.allow-values'];
const GLOBS = ['secrets.allow-paths', 'spelling.allow-paths'];

describe('is refused at load, with its line', () => {
  const refused = (keys: string[]) => async (value: unknown, reason: string) => {
    for (const key of keys) {
      const message = await load(key, value).then(() => 'loaded', String);
      expect(message).toContain(`line 2: ${key}`);
      expect(message).toContain(reason);
    }
  };

  it.each([
    ['(', 'Unterminated group'],
    ['a)|(b', 'Unmatched'],
    ['(?i)wip', 'Flags such as (?i)'],
  ])('the pattern %j', refused(PATTERNS));

  it.each([
    ['/(/', 'Unterminated group'],
    ['api\n/a)|(b/\n', 'Unmatched'],
    [['api', ' /(/ '], 'Unterminated group'],
  ])('the name %j', refused(NAMES));

  it.each([
    ['api, /(/', 'Unterminated group'],
    ['api, /[/', 'Unterminated character class'],
    ['/(a/, /b)/', 'Unterminated group'],
  ])('the list %j', refused(SHORT_NAMES));

  it('a glob of endless braces', () => refused(GLOBS)('{1..99999999}', 'braces'));

  it('a glob that is too long', () => refused(GLOBS)('a'.repeat(70_000), '65536 characters'));
});

it.each([
  ['title.subject-pattern', '\\A[[:alpha:]].*'],
  ['title.subject-pattern', '[\\p{L}\\_]+'],
  ['branch.ignore', '/wip.*/i'],
  ['spelling.allow-paths', ['docs\\old', '*.{js,ts']],
])('still loads the %s %j, which misleads but runs', async (key, value) => {
  await expect(load(key, value)).resolves.toBeDefined();
});

it('takes a ! glob out of the others, and does not let it allow every other file', async () => {
  const { secrets } = await load('secrets.allow-paths', ['tests/**', '!tests/real/**']);
  const isAllowed = await globMatcher(secrets['allow-paths'], '');
  expect(['tests/a', 'tests/real/a', 'src/a'].map(isAllowed)).toEqual([true, false, false]);
});

it('keeps the commas of a pattern in a list, and tells two patterns apart', async () => {
  const { title } = await load('title.scopes', 'api, /a{1,2}/, /b[/,]c/ ,ui/web,/d/e/');
  expect(title.scopes).toEqual(['api', '/a{1,2}/', '/b[/,]c/', 'ui/web', '/d/e/']);
});

it('reads \\p as a Unicode class', async () => {
  const { title } = await load('title.scopes', '/\\p{Ll}+/');
  expect(['métier', 'p{Ll}'].map((name) => isListed(name, title.scopes, ''))).toEqual([
    true,
    false,
  ]);
});

it('reads a pattern and globs from a YAML block', async () => {
  const { title } = await load('title.subject-pattern', '[a-z].+\n');
  expect(matchesWhole(title['subject-pattern'], 'add it', '')).toBe(true);
  const { secrets } = await load('secrets.allow-paths', 'app/\\[id/**\n*.{a,b}\n');
  expect(secrets['allow-paths']).toEqual(['app/\\[id/**', '*.{a,b}']);
});

it('runs a pattern in Unicode mode despite a needless escape', () => {
  expect(matchesWhole('\\p{Ll}[\\w ]*\\-?\\.?', 'élan', '')).toBe(true);
});

it.each([
  ['subject-pattern', '^[^\u3000\u00a0]+$'],
  ['subject-hint', '“add export”, not “Added export”'],
])('keeps the look-alikes that an unquoted %s means', async (key, value) => {
  const { title } = await loadConfig({ read: async () => `title:\n  ${key}: ${value}\n` }, {});
  expect(title[key]).toBe(value);
});
