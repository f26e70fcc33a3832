import type { Clue, Folder } from '../../../project/folder.js';
import { nodeProject, packageJson, YARN_BERRY } from '../../../project/package-managers.js';
import { dig } from '../../../support/formats.js';
import type { Provider, Stack, Tool } from '../stack.js';
import { formatter, linter } from '../stack.js';

/** Programs whose package has another name. */
const PACKAGES: Readonly<Record<string, string>> = {
  biome: '@biomejs/biome',
  markdownlint: 'markdownlint-cli',
  vp: 'vite-plus',
  tsc: 'typescript',
  tsgo: '@typescript/native-preview',
  playwright: '@playwright/test',
};

async function dependenciesOf(folder: Folder): Promise<string[]> {
  const manifest = await packageJson(folder);
  return ['dependencies', 'devDependencies'].flatMap((kind) =>
    Object.keys(dig(manifest, kind) ?? {}),
  );
}

/** The dependencies of a folder's package and of every package above it. */
export async function dependenciesInReach({ lineage }: Folder): Promise<string[]> {
  return (await Promise.all(lineage.map(dependenciesOf))).flat();
}

/** The nearest package that lists the program's package among its dependencies. */
async function dependent(program: string, start: Folder): Promise<Folder | undefined> {
  for (const folder of start.lineage) {
    if ((await dependenciesOf(folder)).includes(PACKAGES[program] ?? program)) return folder;
  }
  return undefined;
}

export const node: Provider = {
  programs: ['node', 'npm', 'npx', 'pnpm', 'yarn', 'bun', 'bunx'],

  async launch(program, folder) {
    const owner = await dependent(program, folder);
    if (!owner) return [program];
    const { manager } = await nodeProject(folder);
    // Yarn 2 and later show a workspace only the programs that it lists itself.
    const fromRoot = manager === YARN_BERRY && owner !== folder && folder.has('package.json');
    return [...manager.exec, ...(fromRoot ? ['--top-level'] : []), program];
  },
};

const FORMATTED =
  /\.(?:[cm]?[jt]sx?|vue|svelte|astro|json[c5]?|css|scss|less|html|graphql|gql|mdx?|ya?ml)$/;
const BIOME: readonly Clue[] = [{ file: /^\.?biome\.jsonc?$/ }];

const biome = {
  files: /\.(?:[cm]?[jt]sx?|vue|svelte|astro|jsonc?|css|graphql|gql)$/,
  writesWith: /^--(?:write|fix|apply|apply-unsafe|unsafe)$/,
  uncapped: ['--max-diagnostics=9999'],
} satisfies Partial<Tool>;

const oxfmt = {
  files: FORMATTED,
  writesByDefault: true,
  writesWith: /^--write$/,
  checksWith: /^--(?:check|list-different)$/,
  checkFlag: '--check',
} satisfies Partial<Tool>;

export const javascript: Stack = {
  name: 'JavaScript',
  sources: /\.(?:[cm]?[jt]sx?|vue|svelte|astro)$/,
  provider: node,
  tools: [
    linter('eslint', {
      command: /^eslint(?! (?:.* )?--(?:init|print-config|inspect-config|env-info)(?: |$))(?: |$)/,
      writesWith: /^--(?:fix|fix-type=.*|prune-suppressions|suppress-all)$/,
      fix: ['eslint', '--fix'],
      implied: {
        clues: [
          { file: /^(?:eslint\.config\.[cm]?[jt]s|\.eslintrc(?:\.\w+)?)$/ },
          { file: 'package.json', holding: /"eslintConfig"\s*:/ },
        ],
        check: ['eslint'],
        keepsExcludes: true,
        nests: /^\.eslintrc/,
        ignoreFile: '.eslintignore',
      },
    }),
    // Programs that run ESLint with settings of their own.
    linter('eslint', {
      command: /^(?:(?:next|ng|expo|gts) lint|xo|(?:ts-|semi)?standard|eslint_d)(?: |$)/,
      writesWith: /^--fix$/,
    }),
    linter('eslint', {
      command: /^vue-cli-service lint(?: |$)/,
      writesByDefault: true,
      writesWith: /^--fix$/,
      checkFlag: '--no-fix',
    }),
    linter('oxlint', {
      writesWith: /^--fix(?:-suggestions|-dangerously)?$/,
      fix: ['oxlint', '--fix'],
      implied: {
        clues: [{ file: /^(?:\.oxlintrc\.jsonc?|oxlint\.config\.ts)$/ }],
        check: ['oxlint'],
        nests: /oxlint/,
      },
    }),
    linter('biome', {
      ...biome,
      command: /^biome lint(?: |$)/,
      fix: ['biome', 'lint', '--write', '--no-errors-on-unmatched'],
      implied: {
        clues: BIOME,
        check: ['biome', 'lint', '--no-errors-on-unmatched'],
        keepsExcludes: true,
      },
    }),
    linter('stylelint', {
      files: /\.(?:css|scss|sass|less)$/,
      writesWith: /^--fix(?:=.*)?$/,
      fix: ['stylelint', '--fix', '--allow-empty-input'],
      implied: {
        clues: [{ file: /^(?:stylelint\.config\.[cm]?[jt]s|\.stylelintrc(?:\.\w+)?)$/ }],
        check: ['stylelint', '--allow-empty-input'],
        whole: ['**/*.{css,scss,sass,less}'],
        nests: /stylelint/,
        ignoreFile: '.stylelintignore',
      },
    }),
    formatter('oxfmt', {
      ...oxfmt,
      fix: ['oxfmt', '--no-error-on-unmatched-pattern'],
      implied: {
        clues: [{ file: /^(?:\.oxfmtrc\.jsonc?|oxfmt\.config\.ts)$/ }],
        check: ['oxfmt', '--check', '--no-error-on-unmatched-pattern'],
      },
    }),
    formatter('prettier', {
      files: FORMATTED,
      writesWith: /^(?:--write|-[a-z]?w[a-z]?)$/,
      checksWith: /^(?:--check|--list-different|-[cl])$/,
      checkFlag: '--check',
      fix: ['prettier', '--write', '--ignore-unknown'],
      print: ['prettier'],
      implied: {
        clues: [
          { file: /^(?:prettier\.config\.[cm]?[jt]s|\.prettierrc(?:\.\w+)?)$/ },
          // As a setting, not as a dependency or a script.
          { file: 'package.json', holding: /"prettier"\s*:\s*(?:\{|"[@.]|"prettier-config)/ },
        ],
        yieldsTo: ['biome', 'oxfmt', 'dprint'],
        doubtful: /\.(?:json[c5]?|html|mdx?|ya?ml)$/,
        check: ['prettier', '--check', '--ignore-unknown'],
        keepsExcludes: true,
        nests: /./,
        ignoreFile: '.prettierignore',
      },
    }),
    formatter('biome', {
      ...biome,
      command: /^biome format(?: |$)/,
      fix: ['biome', 'format', '--write', '--no-errors-on-unmatched'],
      implied: {
        clues: BIOME,
        yieldsTo: ['prettier', 'oxfmt', 'dprint'],
        check: ['biome', 'format', '--no-errors-on-unmatched'],
        keepsExcludes: true,
      },
    }),
    {
      name: 'biome',
      ...biome,
      command: /^biome (?:check|ci)(?: |$)/,
      groups: ['lint', 'format'],
      fix: ['biome', 'check', '--write', '--no-errors-on-unmatched'],
    },
    // Vite+ runs oxlint and oxfmt with settings of its own.
    linter('oxlint', { command: /^vp (?:lint|check)(?: |$)/, writesWith: /^--fix$/ }),
    formatter('oxfmt', { command: /^vp check(?: |$)/, files: FORMATTED, writesWith: /^--fix$/ }),
    formatter('oxfmt', { ...oxfmt, command: /^vp (?:fmt|format)(?: |$)/ }),
    formatter('dprint', {
      command: /^dprint (?:check|fmt)(?: |$)/,
      files: FORMATTED,
      writesWith: /^fmt$/,
      checkFlag: 'check',
      fix: ['dprint', 'fmt', '--allow-no-files'],
    }),
  ],
};
