import { describe, expect, it } from 'vitest';
import { judgeTitle } from '../../support/naming.js';

describe('the conventional preset', () => {
  it.each([
    'feat(api)!: drop v1',
    'fix(api): handle parse(x): null',
    'fix(parse()): accept null',
    'docs(api, cli): explain paging',
    'fix: API keys leak into logs',
    'fix: Safari ignores the touch event',
    'fix: Date Picker loses focus',
    'feat: Stepper を追加',
    'fix: tests fail on Windows',
    'fix: disabled button has no outline',
    'fix: updated value is not stored',
    'docs: updates to the install guide',
    'feat: wait for the lock...',
    'docs: fix typo',
    'Revert "Bump pulsar from 2.3.2 to 2.4.0 in /modules/puls…',
  ])('has nothing to say about %s', (title) => {
    expect(judgeTitle(title).findings).toEqual([]);
  });

  it.each([
    ['feat:add export', 'title/format', 6, 'feat: add export'],
    ['feat:  add export', 'title/format', 7, 'feat: add export'],
    ['feat : add export', 'title/format', 5, 'feat: add export'],
    [' feat: add export', 'title/format', 1, 'feat: add export'],
    ['feat (api): add export', 'title/format', 5, 'feat(api): add export'],
    ['feat!(api): drop v1', 'title/format', 5, 'feat(api)!: drop v1'],
    ['feat[api]: add export', 'title/format', 5, 'feat(api): add export'],
    ['feat(api) add export', 'title/format', 10, 'feat(api): add export'],
    ['feat(api: add export', 'title/format', 9, 'feat(api): add export'],
    ['feat(api)): add export', 'title/format', 10, 'feat(api): add export'],
    ['feat(a)(b): add export', 'title/format', 7, 'feat(a,b): add export'],
    ['feat:: add export', 'title/format', 6, 'feat: add export'],
    ['fix:/api hangs', 'title/format', 5, 'fix: /api hangs'],
    ['feat：add export', 'title/format', 5, 'feat: add export'],
    ['[feat] add export', 'title/format', 1, 'feat: add export'],
    ['[ABC-12] feat: add export', 'title/format', 1, 'feat: add export (ABC-12)'],
    ['feat: add export\nand more', 'title/format', 17, 'feat: add export and more'],
    ['Feat: add export', 'title/type', 1, 'feat: add export'],
    ['feature: add export', 'title/type', 1, 'feat: add export'],
    ['faet: add export', 'title/type', 1, 'feat: add export'],
    ['core: add export', 'title/type', 1, 'feat(core): add export'],
    ['Add export', 'title/type', 1, 'feat: add export'],
    ['Fix crash on exit', 'title/type', 1, 'fix: crash on exit'],
    ['Fix typo in README', 'title/type', 1, 'docs: fix typo in README'],
    ['BREAKING CHANGE: remove v1', 'title/type', 1, 'chore!: remove v1'],
    ['Revert the new cache', 'title/type', 1, 'revert: revert the new cache'],
    ['feat(): add export', 'title/scope', 6, 'feat: add export'],
    ['feat:', 'title/subject', 6, 'feat: describe the change'],
    ['', 'title/subject', 1, 'chore: describe the change'],
    ['feat: add export.', 'title/full-stop', 17, 'feat: add export'],
  ])('fails %j for %s at column %i', (title, rule, column, suggestion) => {
    expect(judgeTitle(title).findings).toMatchObject([
      { rule, severity: 'error', column, suggestion },
    ]);
  });

  it.each([
    ['feat: Add export', 'title/case', 'feat: add export'],
    ['feat: added export', 'title/imperative', 'feat: add export'],
    ['refactor: simplifies the parser', 'title/imperative', 'refactor: simplify the parser'],
    ['feat: dropping Node 18', 'title/imperative', 'feat: drop Node 18'],
    ['fix: 修复类型。', 'title/full-stop', 'fix: 修复类型'],
    ['chore: minor changes', 'title/vague', undefined],
  ])('only warns about %s', (title, rule, suggestion) => {
    const judged = judgeTitle(title);
    expect(judged.findings).toMatchObject([{ rule, severity: 'warning' }]);
    expect(judged.suggestion).toBe(suggestion);
  });

  it.each([
    [72, []],
    [73, ['title/long']],
    [100, ['title/long']],
    [101, ['title/length']],
  ])('at %i characters reports %j, counting an emoji as one', (length, rules) => {
    expect(judgeTitle(`feat: 🎉${'y'.repeat(length - 7)}`).rules).toEqual(rules);
  });

  it('shortens a long title between phrases and keeps its ticket', () => {
    const start = 'fix: retry the upload of large build artefacts on a timeout';
    const title = `${start} because the storage service drops idle connections (ABC-12)`;
    expect(judgeTitle(title).suggestion).toBe(`${start} (ABC-12)`);
  });

  it('underlines the wrong part, under wide characters too', () => {
    expect(judgeTitle('feature: add x').findings[0]?.detail).toBe('feature: add x\n^^^^^^^');
    expect(judgeTitle('fix: 修复.').findings[0]?.detail).toBe('fix: 修复.\n         ^');
  });

  it('suggests a title that also passes a warning raised to an error', () => {
    const judged = judgeTitle('Feat: Added export.', { rules: { title: 'error' } });
    expect(judged.errors.map(({ suggestion }) => suggestion)).toEqual(
      Array(4).fill('feat: add export'),
    );
  });
});

describe('the other presets', () => {
  it.each([
    ['commitlint', 'feat():  add export'],
    ['commitlint', 'feat: `Api` gets paging'],
    ['commitlint', 'Merge branch main'],
    ['commitlint', 'Revert the cache'],
    ['commitlint', 'v1.2.3-rc.1'],
    ['commitlint', 'fix: added stuff'],
    ['capitalized', 'Feat: add x'],
    ['capitalized', 'Hotfix(api): stop the leak'],
    ['capitalized', 'Release: version 2'],
    ['capitalized', 'CI: cache modules'],
    ['upper', 'FEAT: add x'],
    ['bracket', '[Feat][GEMV] Add kernel'],
    ['bracket', '[Fix] Stop the leak'],
    ['bracket', '[Feat][API]! Drop v1'],
    ['plain', 'Add dark mode'],
    ['plain', 'iOS builds use the new SDK'],
    ['plain', '[ABC-12] Add dark mode'],
    ['plain', 'Revert "Add dark mode."'],
  ] as const)('%s passes %s', (preset, title) => {
    expect(judgeTitle(title, { title: { preset } }).findings).toEqual([]);
  });

  it.each([
    ['commitlint', 'feat: Add export', 'title/strict-case', 'feat: add export'],
    ['commitlint', 'fix: API keys leak', 'title/strict-case', 'fix: `API` keys leak'],
    ['commitlint', 'feat: add export ', 'title/format', 'feat: add export'],
    ['commitlint', 'v1.2', 'title/type', 'chore: v1.2'],
    ['capitalized', 'feat: add x', 'title/type', 'Feat: add x'],
    ['upper', 'Feat: add x', 'title/type', 'FEAT: add x'],
    ['upper', 'HOTFIX: stop the leak', 'title/type', 'FIX: stop the leak'],
    ['bracket', '[Feat] [GEMV] Add kernel', 'title/format', '[Feat][GEMV] Add kernel'],
    ['bracket', '[Feat]Add kernel', 'title/format', '[Feat] Add kernel'],
    ['bracket', 'Feat(GEMV): Add kernel', 'title/format', '[Feat][GEMV] Add kernel'],
    ['bracket', '[GEMV] Add kernel', 'title/type', '[Feat][GEMV] Add kernel'],
    ['bracket', '[Feat][] Add kernel', 'title/scope', '[Feat] Add kernel'],
    ['plain', 'add dark mode', 'title/strict-case', 'Add dark mode'],
    ['plain', 'feat: add dark mode', 'title/strict-case', 'Add dark mode'],
    ['plain', 'feat(ui)!: add dark mode', 'title/strict-case', 'Add dark mode'],
    ['plain', 'Add dark mode.', 'title/full-stop', 'Add dark mode'],
    ['plain', 'Added dark mode', 'title/imperative', 'Add dark mode'],
  ] as const)('%s reports %j for %s', (preset, title, rule, suggestion) => {
    expect(judgeTitle(title, { title: { preset } }).findings).toMatchObject([{ rule, suggestion }]);
  });
});

describe('settings', () => {
  it('replaces the types, by name or pattern', () => {
    const title = { types: ['feature', 'bug', '/JIRA-\\d+/'] };
    expect(judgeTitle('JIRA-7: add export', { title }).passes).toBe(true);
    expect(judgeTitle('feat: add export', { title }).suggestion).toBe('feature: add export');
  });

  it("spells lower-case types in the preset's case", () => {
    const title = { preset: 'upper', types: ['deps'] } as const;
    expect(judgeTitle('DEPS: bump zod', { title }).passes).toBe(true);
  });

  it('points at the one scope of several that is not allowed', () => {
    const title = { scopes: ['api', 'client'] };
    expect(judgeTitle('fix(api, clinet): stop the leak', { title }).findings).toMatchObject([
      { rule: 'title/scope', column: 10, suggestion: 'fix(api,client): stop the leak' },
    ]);
  });

  it('splits a scope at slashes only for commitlint', () => {
    const scopes = ['api', 'cli'];
    const title = 'fix(api/cli): stop the leak';
    expect(judgeTitle(title, { title: { scopes } }).passes).toBe(false);
    expect(judgeTitle(title, { title: { scopes, preset: 'commitlint' } }).passes).toBe(true);
  });

  it('takes a required scope from the subject', () => {
    const title = { scopes: ['api', 'cli'], 'require-scope': true };
    expect(judgeTitle('fix: stop CLI hangs', { title }).suggestion).toBe(
      'fix(cli): stop CLI hangs',
    );
  });

  it('refuses a scope that a pattern matches whole', () => {
    const title = { 'refused-scopes': ['/[A-Z]+/'] };
    expect(judgeTitle('fix(API): stop the leak', { title }).suggestion).toBe('fix: stop the leak');
    expect(judgeTitle('fix(Api): stop the leak', { title }).passes).toBe(true);
  });

  it("matches the whole subject, and gives the repository's hint", () => {
    const title = { 'subject-pattern': '[A-Z].+', 'subject-hint': 'Capitalise "{subject}".' };
    expect(judgeTitle('feat: Add export', { title }).findings).toEqual([]);
    expect(judgeTitle('feat: add CSV', { title }).findings).toMatchObject([
      { rule: 'title/subject', fix: 'Capitalise "add CSV".', suggestion: 'feat: Add CSV' },
    ]);
  });

  it('asks for a ticket without making one up', () => {
    const title = { 'ticket-pattern': 'ABC-\\d+' };
    expect(judgeTitle('feat: add export (ABC-1)', { title }).passes).toBe(true);
    expect(judgeTitle('feat: add export', { title })).toMatchObject({
      rules: ['title/ticket'],
      suggestion: undefined,
    });
  });

  it('lets a ticket that the rules ask for lead the title', () => {
    const title = { 'ticket-pattern': '^\\[ABC-\\d+\\]' };
    expect(judgeTitle('[ABC-1] feat: add export', { title }).findings).toEqual([]);
    expect(judgeTitle('[ABC-1] Feat: add export', { title }).suggestion).toBe(
      '[ABC-1] feat: add export',
    );
  });
});

describe('a title that is only a prefix', () => {
  it.each(['feat:', 'Feat:', 'fix(cart):', 'Fix(cart)!: ', '[Docs]'])(
    '%j fails under plain',
    (title) => {
      expect(judgeTitle(title, { title: { preset: 'plain' } }).errors).toMatchObject([
        { rule: 'title/subject' },
      ]);
    },
  );
});

describe('the tags of the bracket preset', () => {
  const bracket = { preset: 'bracket' } as const;

  it.each(['BugFix', 'Bugfix', 'Doc', 'Enhancement', 'Feature', 'Testing', 'Bench', 'Misc'])(
    'include %s',
    (tag) => {
      expect(judgeTitle(`[${tag}][CUDA] Add a kernel`, { title: bracket }).rules).toEqual([]);
    },
  );

  it('are only those listed, once some are', () => {
    const title = { ...bracket, types: ['feat', 'fix'] };
    expect(judgeTitle('[BugFix] Round the total', { title }).suggestion).toBe(
      '[Fix] Round the total',
    );
  });
});
