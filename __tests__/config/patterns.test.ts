import { describe, expect, it } from 'vitest';
import { loadConfig } from '../../src/config/load.js';
import { isListed, matchesWhole } from '../../src/conventions/name-lists.js';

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
    ['\\Aabc\\z', 'Write ^ or $'],
    ['[[:digit:]]+', 'Write \\d'],
    ['\bABC', 'single quotes'],
    ['/^[a-z]/', 'without slashes'],
    ['\\p{Leter}', 'Invalid property name'],
  ])('the pattern %j', refused(PATTERNS));

  it.each([
    ['/(/', 'Unterminated group'],
    ['api\n/a)|(b/\n', 'Unmatched'],
    [['api', ' /(/ '], 'Unterminated group'],
    ['/wip.*/i', 'no flags'],
  ])('the name %j', refused(NAMES));

  it.each([
    ['api, /(/', 'Unterminated group'],
    ['api, /[/', 'Unterminated character class'],
    ['/(a/, /b)/', 'Unterminated group'],
    ['api, /web/i', 'no flags'],
  ])('the list %j', refused(SHORT_NAMES));

  it.each([
    ['docs/[a-z', 'never closed'],
    ['*.{js,ts', 'never closed'],
    ['tests\\fixtures\\**', 'separated by /'],
    [['tests/**', '!tests/real/**'], 'every other file'],
    ['{1..99999999}', 'braces'],
  ])('the glob %j', refused(GLOBS));

  it('a glob that is too long', () => refused(GLOBS)('a'.repeat(70_000), '4096 characters'));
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
