import type { Clue } from '../../../project/folder.js';
import { node } from '../providers/node.js';
import type { Stack, Tool } from '../stack.js';

const SCRIPTS = /\.(?:[cm]?[jt]sx?|vue|svelte|astro)$/;
const FORMATTED =
  /\.(?:[cm]?[jt]sx?|vue|svelte|astro|json[c5]?|css|scss|less|html|graphql|gql|mdx?|ya?ml)$/;
const BIOME: readonly Clue[] = [{ file: /^\.?biome\.jsonc?$/ }];

const biome = {
  name: 'biome',
  files: /\.(?:[cm]?[jt]sx?|vue|svelte|astro|jsonc?|css|graphql|gql)$/,
  writesWith: /^--(?:write|fix|apply|apply-unsafe|unsafe)$/,
} satisfies Partial<Tool>;

export const javascript: Stack = {
  name: 'JavaScript',
  sources: SCRIPTS,
  provider: node,
  tools: [
    {
      name: 'eslint',
      groups: ['lint'],
      files: SCRIPTS,
      writesWith: /^--(?:fix|fix-type=.*|prune-suppressions|suppress-all)$/,
      fix: ['eslint', '--fix'],
      implied: {
        clues: [
          { file: /^(?:eslint\.config\.[cm]?[jt]s|\.eslintrc(?:\.\w+)?)$/ },
          { file: 'package.json', holding: /"eslintConfig"\s*:/ },
        ],
        check: ['eslint'],
      },
    },
    {
      // Programs that run ESLint with settings of their own.
      name: 'eslint',
      command: /^(?:(?:next|ng|expo) lint|xo|standard|ts-standard|eslint_d)(?: |$)/,
      groups: ['lint'],
      files: SCRIPTS,
      writesWith: /^--fix$/,
    },
    {
      name: 'eslint',
      command: /^vue-cli-service lint(?: |$)/,
      groups: ['lint'],
      files: SCRIPTS,
      writesByDefault: true,
      writesWith: /^--fix$/,
      checksWith: /^--no-fix$/,
      checkFlag: '--no-fix',
    },
    {
      name: 'oxlint',
      groups: ['lint'],
      files: SCRIPTS,
      writesWith: /^--fix(?:-suggestions|-dangerously)?$/,
      fix: ['oxlint', '--fix'],
      implied: {
        clues: [{ file: /^(?:\.oxlintrc\.jsonc?|oxlint\.config\.ts)$/ }],
        check: ['oxlint'],
      },
    },
    {
      ...biome,
      command: /^biome lint(?: |$)/,
      groups: ['lint'],
      fix: ['biome', 'lint', '--write'],
      implied: { clues: BIOME, check: ['biome', 'lint', '--no-errors-on-unmatched'] },
    },
    {
      name: 'stylelint',
      groups: ['lint'],
      files: /\.(?:css|scss|sass|less)$/,
      writesWith: /^--fix(?:=.*)?$/,
      fix: ['stylelint', '--fix'],
      implied: {
        clues: [{ file: /^(?:stylelint\.config\.[cm]?[jt]s|\.stylelintrc(?:\.\w+)?)$/ }],
        check: ['stylelint', '--allow-empty-input'],
      },
    },
    {
      name: 'oxfmt',
      groups: ['format'],
      files: FORMATTED,
      writesByDefault: true,
      writesWith: /^--write$/,
      checksWith: /^--(?:check|list-different)$/,
      checkFlag: '--check',
      fix: ['oxfmt'],
      implied: {
        clues: [{ file: /^(?:\.oxfmtrc\.jsonc?|oxfmt\.config\.ts)$/ }],
        check: ['oxfmt', '--check', '--no-error-on-unmatched-pattern'],
      },
    },
    {
      name: 'prettier',
      groups: ['format'],
      files: FORMATTED,
      writesWith: /^(?:--write|-[a-z]?w[a-z]?)$/,
      checksWith: /^(?:--check|--list-different|-[cl])$/,
      checkFlag: '--check',
      fix: ['prettier', '--write'],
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
      },
    },
    {
      ...biome,
      command: /^biome format(?: |$)/,
      groups: ['format'],
      fix: ['biome', 'format', '--write'],
      implied: {
        clues: BIOME,
        yieldsTo: ['prettier', 'oxfmt', 'dprint'],
        check: ['biome', 'format', '--no-errors-on-unmatched'],
      },
    },
    {
      ...biome,
      command: /^biome (?:check|ci)(?: |$)/,
      groups: ['lint', 'format'],
      fix: ['biome', 'check', '--write'],
    },
    {
      name: 'dprint',
      command: /^dprint (?:check|fmt)(?: |$)/,
      groups: ['format'],
      files: FORMATTED,
      writesWith: /^fmt$/,
      checksWith: /^check$/,
      checkFlag: 'check',
    },
  ],
};
