import type { Clue, Folder } from '../../../project/folder.js';
import { manifestsOf } from '../../../project/manifests/index.js';
import { dig, parseToml, parseYaml, stringsOf } from '../../../support/formats.js';
import { wordList } from '../../../support/word-list.js';
import { formatter, linter, type Provider, type Stack, type Tool } from '../stack.js';

const MODULE = manifestsOf('Go');

const GOLANGCI: readonly Clue[] = [{ file: /^\.golangci\.(?:ya?ml|toml|json)$/ }];

/** `./...` leaves out `testdata`, folders that start with `_` or `.`, and those with another build tag. */
function packages(tags: readonly string[] = []): string[] {
  return [
    'go',
    'list',
    '-e',
    '-find',
    ...(tags.length > 0 ? [`-tags=${tags.join(',')}`] : []),
    '-f',
    '{{.Dir}}',
    './...',
  ];
}

async function golangciPackages(module: Folder): Promise<string[]> {
  const path = (await module.findAbove(GOLANGCI))?.path;
  if (!path) return packages();
  const parse = path.endsWith('.toml') ? parseToml : parseYaml;
  // golangci-lint says best what is wrong with a config that cannot be read.
  const config = await parse((await module.tree.read(path)) ?? '', path).catch(() => undefined);
  return packages(stringsOf(dig(config, 'run', 'build-tags')));
}

export const goToolchain: Provider = {
  programs: ['go'],
};

/** gofmt and the tools that copy its flags. */
export const gofmtLike = {
  writesWith: /^(?:-[a-z]?w[a-z]?|--write)$/,
  checksWith: /^(?:-[a-z]?[ld][a-z]?|--list|--diff)$/,
  checkFlag: '-d',
  alwaysSucceeds: true,
} satisfies Partial<Tool>;

export const go: Stack = {
  name: 'Go',
  sources: /\.go$/,
  provider: goToolchain,
  tools: [
    linter('golangci-lint', {
      command: /^golangci-lint (?:.* )?run(?: |$)/,
      writesWith: /^--fix(?:=true)?$/,
      writesByDefault: [{ file: /^\.golangci\.ya?ml$/, holding: /^ +fix: *true/m }],
      checkFlag: '--fix=false',
      uncapped: ['--max-issues-per-linter=0', '--max-same-issues=0'],
      fix: ['golangci-lint', 'run', '--fix'],
      fixTakes: 'folders',
      fixSpreads: true,
      implied: {
        clues: GOLANGCI,
        home: MODULE,
        check: ['golangci-lint', 'run'],
        takes: 'folders',
        lists: golangciPackages,
      },
    }),
    linter('go vet', {
      writesWith: /^-fix$/,
      implied: {
        home: MODULE,
        customary: true,
        yieldsTo: ['golangci-lint'],
        check: ['go', 'vet'],
        takes: 'folders',
        lists: packages(),
      },
    }),
    ...wordList('staticcheck revive golint errcheck').map((name) => linter(name)),
    formatter('golangci-lint', {
      command: /^golangci-lint (?:.* )?fmt(?: |$)/,
      writesByDefault: true,
      checksWith: /^(?:--diff(?:-colored)?|-d)$/,
      checkFlag: '--diff',
      fix: ['golangci-lint', 'fmt'],
      diff: ['golangci-lint', 'fmt', '--diff'],
    }),
    formatter('gofumpt', { ...gofmtLike, fix: ['gofumpt', '-w'], print: ['gofumpt'] }),
    formatter('goimports', { ...gofmtLike, fix: ['goimports', '-w'], print: ['goimports'] }),
    formatter('gofmt', {
      ...gofmtLike,
      fix: ['gofmt', '-w'],
      print: ['gofmt'],
      implied: {
        // All Go code is held to it, so the module itself is the clue.
        clues: MODULE,
        yieldsTo: ['gofumpt', 'goimports', 'golangci-lint'],
        check: ['gofmt', '-l', '-d'],
      },
    }),
    formatter('gofmt', { command: /^go fmt(?: |$)/, writesByDefault: true, fix: ['gofmt', '-w'] }),
  ],
};
