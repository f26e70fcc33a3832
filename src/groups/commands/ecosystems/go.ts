import type { Clue } from '../../../project/folder.js';
import type { Provider, Stack, Tool } from '../stack.js';

const SOURCES = /\.go$/;
const MODULE: readonly Clue[] = [{ file: 'go.mod' }];

const INSTALLS: Readonly<Record<string, string>> = {
  gofumpt: 'mvdan.cc/gofumpt',
  goimports: 'golang.org/x/tools/cmd/goimports',
  staticcheck: 'honnef.co/go/tools/cmd/staticcheck',
  actionlint: 'github.com/rhysd/actionlint/cmd/actionlint',
  shfmt: 'mvdan.cc/sh/v3/cmd/shfmt',
  misspell: 'github.com/golangci/misspell/cmd/misspell',
};

export const goToolchain: Provider = {
  programs: ['go'],
  async setup(program, folder) {
    const module = await folder.findAbove(MODULE);
    const version = module ? { 'go-version-file': module.path } : { 'go-version': 'stable' };
    const toolchain = { uses: 'actions/setup-go@v6', with: version };
    if (program === 'golangci-lint') {
      return [
        toolchain,
        { uses: 'golangci/golangci-lint-action@v9', with: { 'install-only': true } },
      ];
    }
    const path = INSTALLS[program];
    return path ? [toolchain, { run: `go install ${path}@latest` }] : [toolchain];
  },
};

/** gofmt and the tools that copy its flags. */
export const gofmtLike = {
  groups: ['format'],
  writesWith: /^(?:-[a-z]?w[a-z]?|--write)$/,
  checksWith: /^(?:-[a-z]?[ld][a-z]?|--list|--diff)$/,
  checkFlag: '-d',
  alwaysSucceeds: true,
} satisfies Partial<Tool>;

export const go: Stack = {
  name: 'Go',
  sources: SOURCES,
  provider: goToolchain,
  tools: [
    {
      name: 'golangci-lint',
      command: /^golangci-lint (?:.* )?run(?: |$)/,
      groups: ['lint'],
      files: SOURCES,
      writesWith: /^--fix(?:=true)?$/,
      writesByDefault: [{ file: /^\.golangci\.ya?ml$/, holding: /^ +fix: *true/m }],
      checksWith: /^--fix=false$/,
      checkFlag: '--fix=false',
      fix: ['golangci-lint', 'run', '--fix'],
      implied: {
        clues: [{ file: /^\.golangci\.(?:ya?ml|toml|json)$/ }],
        home: MODULE,
        check: ['golangci-lint', 'run'],
        takes: 'folders',
      },
    },
    {
      name: 'go vet',
      command: /^go vet(?: |$)/,
      groups: ['lint'],
      files: SOURCES,
      writesWith: /^-fix$/,
      implied: {
        home: MODULE,
        customary: true,
        yieldsTo: ['golangci-lint'],
        check: ['go', 'vet'],
        takes: 'folders',
      },
    },
    { name: 'staticcheck', groups: ['lint'], files: SOURCES },
    {
      name: 'golangci-lint',
      command: /^golangci-lint (?:.* )?fmt(?: |$)/,
      groups: ['format'],
      files: SOURCES,
      writesByDefault: true,
      checksWith: /^(?:--diff(?:-colored)?|-d)$/,
      checkFlag: '--diff',
    },
    { ...gofmtLike, name: 'gofumpt', files: SOURCES, fix: ['gofumpt', '-w'] },
    { ...gofmtLike, name: 'goimports', files: SOURCES, fix: ['goimports', '-w'] },
    {
      ...gofmtLike,
      name: 'gofmt',
      files: SOURCES,
      fix: ['gofmt', '-w'],
      implied: {
        // All Go code is held to it, so the module itself is the clue.
        clues: MODULE,
        yieldsTo: ['gofumpt', 'goimports', 'golangci-lint'],
        check: ['gofmt', '-l', '-d'],
      },
    },
    {
      name: 'gofmt',
      command: /^go fmt(?: |$)/,
      groups: ['format'],
      files: SOURCES,
      writesByDefault: true,
    },
  ],
};
