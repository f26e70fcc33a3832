import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { branchWith, filesAt } from '../groups/labels/harness.js';
import { CORPUS } from '../support/corpus.js';

const lists: Record<string, string[]> = JSON.parse(
  readFileSync(join(CORPUS, 'labels.json'), 'utf8'),
);

// Model-labelled: for each repository, the right label for each title. Any other title gets none.
const TITLES =
  'feat fix docs style refactor perf test build ci chore revert chore(deps) build!'.split(' ');
const RIGHT: Record<string, Record<string, string>> = {
  't3-oss/create-t3-app': { feat: '🌟 enhancement', docs: '📚 documentation', ci: '📌 area: ci' },
  'commitizen-tools/commitizen': {
    feat: 'type: feature',
    fix: 'type: bug',
    docs: 'type: documentation',
    'chore(deps)': 'dependencies',
  },
  'frenck/python-wled': {
    feat: 'new-feature',
    fix: 'bugfix',
    docs: 'documentation',
    refactor: 'refactor',
    perf: 'performance',
    ci: 'ci',
    chore: 'maintenance',
    'chore(deps)': 'dependencies',
    'build!': 'breaking-change',
  },
  'gofiber/fiber': {
    feat: '✏️ Feature',
    fix: '☢️ Bug',
    docs: '📒 Documentation',
    perf: '⚡️ Performance',
    'chore(deps)': '🤖 Dependencies',
    'build!': '❗ BreakingChange',
  },
  'spf13/cobra': {},
  'qdm12/gluetun': {
    docs: 'Category: Documentation ✒️',
    perf: 'Category: Performance 🚀',
    chore: 'Category: Maintenance ⛓️',
  },
  'tokio-rs/tokio': { fix: 'C-bug' },
  'Alexhuszagh/rust-lexical': { feat: 'enhancement', fix: 'bug', docs: 'documentation' },
  'testcontainers/testcontainers-java': {
    feat: 'type/feature',
    fix: 'type/bug',
    docs: 'type/docs',
    test: 'type/test-improvement',
    chore: 'type/housekeeping',
    'chore(deps)': 'dependencies',
    'build!': 'type/breaking-api-change',
  },
  'solidusio/solidus': {},
  'psf/black': {
    feat: 'T: enhancement',
    fix: 'T: bug',
    docs: 'T: documentation',
    style: 'T: style',
    chore: 'C: maintenance',
    'chore(deps)': 'C: dependencies',
  },
  'apache/arrow-rs': { feat: 'enhancement', fix: 'bug' },
  'helm/helm': { feat: 'kind/feature', fix: 'kind/bug', docs: 'kind/documentation' },
  'trpc/trpc': { feat: '✨ enhancement', docs: '📚 documentation / examples' },
  'testcontainers/testcontainers-go': {
    feat: 'feature',
    fix: 'bug',
    docs: 'documentation',
    chore: 'chore',
    'chore(deps)': 'dependencies',
    'build!': 'breaking change',
  },
};

describe('real label lists', () => {
  it.each(Object.entries(lists))(
    'of %s give each type its label or none',
    async (name, existing) => {
      const plan = await branchWith();
      const given: Record<string, string> = {};
      for (const prefix of TITLES) {
        const { add } = await plan({ title: `${prefix}: change it`, existing });
        if (add.length > 0) given[prefix] = add.join(' and ');
      }
      expect(given).toEqual(RIGHT[name]);
    },
  );

  it.each([
    ['testcontainers/testcontainers-java', 'kafka', ['modules/kafka']],
    ['testcontainers/testcontainers-go', 'compose', ['compose']],
    ['qdm12/gluetun', 'wireguard', ['Category: Wireguard 🔐']],
    ['qdm12/gluetun', 'protonvpn', ['☁️ ProtonVPN']],
    ['trpc/trpc', 'react-query', ['@trpc/react-query']],
    ['spf13/cobra', 'flags', ['area/flags']],
    ['solidusio/solidus', 'skip', []],
    ['frenck/python-wled', 'major', []],
    ['frenck/python-wled', 'no-stale', []],
    ['tokio-rs/tokio', 'loom-sync', []],
  ])('of %s give the scope %s the labels %j', async (name, scope, labels) => {
    const plan = await branchWith();
    const { add } = await plan({
      title: `revert(${scope}): change it`,
      existing: lists[name] ?? [],
    });
    expect(add).toEqual(labels);
  });
});

const CASES: [file: string, paths: string[], labels: string[], warns?: RegExp][] = [
  ['commitizen-tools+commitizen', ['.gitignore'], ['pr-status: wait-for-review']],
  ['gofiber+fiber', ['app.go'], []],
  ['helm+helm', ['main.go'], ['v4.x']],
  [
    'solidusio+solidus',
    ['core/a.rb', 'api/a.rb'],
    ['changelog:solidus_core', 'changelog:solidus_api'],
  ],
  ['solidusio+solidus', ['.rubocop.yml'], ['changelog:repository']],
  ['solidusio+solidus', ['.rubocop.yml', 'README.md'], ['changelog:solidus']],
  ['solidusio+solidus+v4', ['core/a.rb'], [], /no effect: "changed_files"/],
  ['spf13+cobra', ['doc/man.go', '.github/x.yml'], ['area/docs-generation', 'area/github']],
  ['spf13+cobra', ['args.go'], [], /"\.\/args\*\.go" fits no file/],
  ['spf13+cobra+v4', ['doc/man.go', '.github/x.yml'], ['area/docs-generation', 'area/github']],
  [
    't3-oss+create-t3-app',
    ['cli/template/a.md'],
    ['📌 area: cli', '📌 area: t3-app', '📚 documentation'],
  ],
  ['t3-oss+create-t3-app', ['.changeset/a.md'], []],
  [
    'testcontainers+testcontainers-java',
    ['gradlew', 'modules/k6/a.java'],
    ['gradle-wrapper', 'modules/k6'],
  ],
  [
    'tokio-rs+tokio',
    ['tokio/src/runtime/task/a.rs'],
    ['R-loom-current-thread', 'R-loom-multi-thread'],
  ],
  ['tokio-rs+tokio+v4', ['tokio/src/sync/mpsc/a.rs'], ['R-loom-sync']],
  ['trpc+trpc', ['packages/server/a.ts', 'packages/client/package.json'], ['@trpc/server']],
  ['trpc+trpc', ['www/docs/a.md'], ['🕸 www']],
];

describe('real labeler configs', () => {
  it('are all tried', () => {
    const tried = new Set(CASES.map(([file]) => `${file}.yml`));
    expect([...tried].sort()).toEqual(readdirSync(join(CORPUS, 'labeler')).sort());
  });

  it.each(CASES)('of %s give %j the labels %j', async (file, paths, labels, warns) => {
    const base = { '.github/labeler.yml': readFileSync(join(CORPUS, 'labeler', `${file}.yml`)) };
    const plan = await branchWith({ base, files: filesAt(...paths) });
    const { add, violations } = await plan({ existing: lists[file.split('+', 2).join('/')] ?? [] });
    expect(add).toEqual(labels);
    expect(violations.map(({ message }) => message)).toEqual(
      warns ? [expect.stringMatching(warns)] : [],
    );
  });
});
