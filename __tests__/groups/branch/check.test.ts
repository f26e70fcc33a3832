import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { configOf, type Layer } from '../../../src/config/config.js';
import { grade } from '../../../src/core/grade.js';
import { checkBranch } from '../../../src/groups/branch/check.js';
import { judgeBranch } from '../../support/naming.js';

const strict = { branch: { preset: 'strict' } } as const;

describe('the presets', () => {
  it.each(['main', 'develop', 'feature/a', 'release/v1.2.0', 'claude/security-patch'])(
    'both pass %s',
    (name) => {
      expect([judgeBranch(name).rules, judgeBranch(name, strict).rules]).toEqual([[], []]);
    },
  );

  it.each([
    'docs/install',
    'feat/ABC-12-export',
    'dependabot/npm_and_yarn/e2e/lodash-4.17.14',
    'renovate/major-node',
    'release-please--branches--main',
    'revert-12-feat/Export',
  ])('only default passes %s', (name) => {
    expect([judgeBranch(name).passes, judgeBranch(name, strict).passes]).toEqual([true, false]);
  });

  it.each([
    ['add-login', 'branch/type', 1, 'feat/add-login'],
    ['fix_close', 'branch/type', 1, 'fix/close'],
    ['Feature/login', 'branch/type', 1, 'feature/login'],
    ['bug/login', 'branch/type', 1, 'fix/login'],
    ['constructor/login', 'branch/type', 1, 'feat/constructor-login'],
    ['feat/useNetwork', 'branch/format', 9, 'feat/use-network'],
    ['feat/ABC-12_export', 'branch/format', 12, 'feat/ABC-12-export'],
    ['feat/api/paging', 'branch/format', 9, 'feat/api-paging'],
    ['fix/café', 'branch/format', 8, 'fix/cafe'],
    ['release/v1.2.0-', 'branch/format', 15, 'release/v1.2.0'],
    ['feat/', 'branch/subject', 6, 'feat/change'],
  ])('fail %s for %s at column %i', (name, rule, column, suggestion) => {
    expect(judgeBranch(name).findings).toMatchObject([{ rule, column, suggestion }]);
  });

  it('name the label that waives a finding, or how to set one up', () => {
    const waivers = { 'old-branch': ['branch'], 'any-title': ['title'] };
    expect(judgeBranch('login', { waivers }).findings[0]?.fix).toContain('label "old-branch",');
    expect(judgeBranch('login').findings[0]?.fix).toContain('waivers: {');
  });

  it('warn that a rename closes the pull request', () => {
    expect(judgeBranch('login').findings[0]?.fix).toContain('closes its pull request');
  });
});

describe('a name that no person chose', () => {
  function severityOf(name: string, origin: object, layer: Layer = {}) {
    const config = configOf([layer]);
    return grade(checkBranch(name, config, origin), config)[0]?.severity ?? 'none';
  }

  it.each([
    ['123-cart-total-is-wrong', 'ada', 'warning'],
    ['7-fix-get_total-in-größe', 'ada', 'warning'],
    ['2026-01-05-notes', 'ada', 'error'],
    ['123-Cart', 'ada', 'error'],
    ['patch-1', 'ada', 'warning'],
    ['Ada-patch-2', 'ada', 'warning'],
    ['security-patch-2', 'ada', 'error'],
    ['revert-12-my_branch', 'ada', 'none'],
    ['claude/round-the-total-Xk3Qz', 'ada', 'warning'],
    ['dependabot/npm_and_yarn/zod-4', 'dependabot[bot]', 'none'],
    ['dependabot-npm_and_yarn-zod-4', 'dependabot[bot]', 'none'],
    ['dependabot/npm_and_yarn/zod-4', 'ada', 'error'],
    ['dependabot/npm_and_yarn/zod-4', 'github-actions[bot]', 'warning'],
    ['renovate/zod', 'acme-deps[bot]', 'none'],
    ['renovate/zod', 'ada', 'error'],
    ['release-please--branches--main', 'github-actions[bot]', 'none'],
    ['release-please--branches--main', 'ada', 'warning'],
    ['my_branch', 'github-actions[bot]', 'error'],
  ])('%s by %s draws %s', (name, author, severity) => {
    expect(severityOf(name, { author })).toBe(severity);
  });

  it("does not block Renovate under a person's token", () => {
    const body = 'Updates zod.\n<!--renovate-debug:e30=-->';
    expect(severityOf('renovate/zod', { author: 'acme-deps', body })).toBe('warning');
  });

  it("knows Renovate's own app by its signature, under any prefix", () => {
    const origins = [{ body: '<!--renovate-debug:e30=-->' }, {}].map((more) => ({
      author: 'renovate[bot]',
      ...more,
    }));
    expect(origins.map((origin) => severityOf('deps/zod', origin))).toEqual(['none', 'error']);
  });

  it("does not take a last word for an agent's random ending", () => {
    const layer = { branch: { types: ['feat'] } };
    expect(severityOf('claude/add-oauth', { author: 'ada' }, layer)).toBe('error');
  });

  it('is a warning under strict', () => {
    expect(severityOf('renovate/zod', { author: 'renovate[bot]' }, strict)).toBe('warning');
  });

  it.each<[string, Layer]>([
    ['staging', { ship: { 'integration-branch': 'staging' } }],
    ['prod', { ...strict, ship: { 'release-branch': 'prod' } }],
    ['trunk', {}],
  ])("passes as the repository's own branch %s", (name, layer) => {
    expect(severityOf(name, { author: 'ada', defaultBranch: 'trunk' }, layer)).toBe('none');
  });
});

describe('settings', () => {
  it.each<[string, Layer, boolean]>([
    ['deps/zod', { title: { types: ['Deps'] } }, true],
    ['task/zod', { branch: { types: ['task'] } }, true],
    ['feat/zod', { branch: { types: ['task'] } }, false],
    ['web/login', { branch: { teams: ['web'] } }, true],
    ['web/feat/login', { branch: { teams: ['web'] } }, true],
    ['web/oops/login', { branch: { teams: ['web'] } }, false],
    ['feat/api/paging', { branch: { 'allow-scope': true } }, true],
    ['feat/api/v2/paging', { branch: { 'allow-scope': true } }, false],
    ['feat/paging', { branch: { 'require-scope': true } }, false],
    ['feat/web/paging', { branch: { scopes: ['api'] } }, false],
    ['feat/tmp/paging', { branch: { 'allow-scope': true, 'refused-scopes': ['tmp'] } }, false],
    ['feat/12-paging', { branch: { 'subject-pattern': '\\d+-.+' } }, true],
    ['feat/v12-paging', { branch: { 'subject-pattern': '\\d+-.+' } }, false],
    ['feat/PAY-1-paging', { branch: { preset: 'strict', 'ticket-pattern': 'PAY-\\d+' } }, true],
    ['feat/paging', { branch: { 'ticket-pattern': 'PAY-\\d+' } }, false],
    ['v2.x', { branch: { ignore: ['/v\\d+\\.x/'] } }, true],
  ])('judge %s under %j', (name, layer, passes) => {
    expect(judgeBranch(name, layer).passes).toBe(passes);
  });

  it('keep a team and a ticket in the suggestion', () => {
    const branch = { teams: ['web'], 'ticket-pattern': 'PAY-\\d+' };
    expect(judgeBranch('web/Fix/pay-7_Refunds', { branch }).suggestion).toBe(
      'web/fix/PAY-7-refunds',
    );
  });
});

it('gives every failing name a suggestion that passes', () => {
  const piece = fc.oneof(
    fc.constantFrom('feat', 'Fix', 'api', 'web', 'main', 'ABC-1', 'useX', '1.2', ...'//-_. é'),
    fc.string({ unit: 'binary', maxLength: 2 }),
  );
  const names = fc.array(piece, { maxLength: 10 }).map((parts) => parts.join(''));
  const settings = fc.record(
    {
      preset: fc.constantFrom('default', 'strict'),
      types: fc.constant(['task', 'bug']),
      teams: fc.constant(['web']),
      scopes: fc.constant(['api', 'UI']),
      'allow-scope': fc.boolean(),
      'require-scope': fc.boolean(),
    },
    { requiredKeys: [] },
  );
  fc.assert(
    fc.property(names, settings, (name, branch) => {
      for (const { suggestion = '' } of judgeBranch(name, { branch }).findings) {
        expect(judgeBranch(suggestion, { branch }).findings).toEqual([]);
      }
    }),
    { seed: 20261221, numRuns: 2000 },
  );
});
