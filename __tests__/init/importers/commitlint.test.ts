import { describe, expect, it } from 'vitest';
import { translateCommitlint } from '../../../src/init/importers/commitlint.js';
import { parseCommitlint } from '../../../src/init/importers/commitlint-file.js';
import { mergeImports } from '../../../src/init/importers/merge.js';

async function migrate(config: Record<string, unknown>) {
  const { carried, dropped } = await mergeImports(translateCommitlint('.commitlintrc', config));
  const { 'title.preset': _preset, ...settings } = Object.fromEntries(
    carried.map(({ section, key, value }) => [`${section}.${key}`, value]),
  );
  return { settings, dropped: dropped.map(({ setting }) => setting) };
}

const extend = (rules: object) => migrate({ extends: '@commitlint/config-conventional', rules });

describe('a rule', () => {
  it.each([
    [
      { 'type-enum': [1, 'always', ['a']] },
      { 'title.types': ['a'], 'rules.title/type': 'warning' },
    ],
    [{ 'type-enum': [0] }, { 'title.types': ['/\\w+/'] }],
    [{ 'scope-enum': [2, 'always', { scopes: ['a'] }] }, { 'title.scopes': ['a'] }],
    [{ 'scope-enum': [2, 'never', ['a']] }, { 'title.refused-scopes': ['a'] }],
    [
      { 'scope-empty': [1, 'never'] },
      { 'title.require-scope': true, 'rules.title/scope': 'warning' },
    ],
    [{ 'scope-empty': [2, 'always'] }, { 'title.refused-scopes': ['/.+/'] }],
    [{ 'header-max-length': [2, 'always', 72] }, { 'title.max-length': 72 }],
    [{ 'header-max-length': [2, 'always', Infinity] }, { 'rules.title/length': 'off' }],
    [{ 'subject-case': [0] }, { 'rules.title/strict-case': 'off' }],
    [{ 'subject-full-stop': [1, 'never', '.'] }, { 'rules.title/full-stop': 'warning' }],
    [{ 'body-max-line-length': [0], 'type-empty': [2, 'never'] }, {}],
  ])('%j is carried over', async (rules, settings) => {
    expect(await extend(rules)).toEqual({ settings, dropped: [] });
  });

  it.each([
    ['body-max-line-length', [2, 'always', 200]],
    ['scope-case', [2, 'always', 'kebab-case']],
    ['type-empty', [0]],
    ['header-max-length', [2, 'always', 'long']],
    ['type-enum', 'feat'],
  ])('%s set to %j is reported', async (name, entry) => {
    expect(await extend({ [name]: entry })).toEqual({ settings: {}, dropped: [name] });
  });

  it("that is lost takes the preset's opposite rule with it", async () => {
    expect(await extend({ 'subject-case': [2, 'always', 'sentence-case'] })).toEqual({
      settings: { 'rules.title/strict-case': 'off' },
      dropped: ['subject-case'],
    });
  });
});

it('enforces only the listed rules of a config that extends nothing', async () => {
  expect((await migrate({ rules: { 'type-enum': [2, 'always', ['a']] } })).settings).toEqual({
    'title.types': ['a'],
    'rules.title/length': 'off',
    'rules.title/strict-case': 'off',
    'rules.title/full-stop': 'off',
  });
});

it('knows config-angular, and reports other parents and keys', async () => {
  const { settings, dropped } = await migrate({
    extends: ['@commitlint/config-angular', '@acme/config'],
    parserPreset: './parser.js',
    helpUrl: 'https://example.com',
  });
  expect(settings['title.types']).not.toContain('chore');
  expect(dropped).toEqual(expect.arrayContaining(['extends @acme/config', 'parserPreset']));
  expect(dropped).not.toContain('helpUrl');
});

describe('a script', () => {
  it.each([
    "module.exports = { rules: { 'a': [2, 'it\\'s // fine',], }, };",
    "/** @type {X} */ export default {\n  // why\n  rules: { a: [2, `it's // fine`] } }",
    `import { RuleConfigSeverity, type UserConfig } from '@commitlint/types';
     const config: UserConfig = { rules: { a: [RuleConfigSeverity.Error, "it's // fine"] } };
     export default config;`,
  ])('that is only a literal is read: %s', async (source) => {
    expect(await parseCommitlint(source, 'a.ts')).toEqual({ rules: { a: [2, "it's // fine"] } });
  });

  it.each([
    'module.exports = { rules: { a: [2, scopes] } };',
    'module.exports = { ...base };',
    'module.exports = { ignores: [(text) => true] };',
    'const c = { rules: {} }; c.rules.a = [2]; module.exports = c;',
    'module.exports = { a: `${b}` };',
    '',
  ])('that computes anything is not: %s', async (source) => {
    await expect(parseCommitlint(source, 'a.ts')).rejects.toThrow('It computes its settings');
  });
});
