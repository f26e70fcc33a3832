import type { Clue } from '../../../project/folder.js';
import type { Stack } from '../stack.js';
import { formatter, linter, spellchecker } from '../stack.js';
import { gofmtLike, goToolchain } from './go.js';
import { node } from './javascript.js';
import { pypi } from './python.js';

const SHELL = /\.(?:ba)?sh$/;
const TOML = /\.toml$/;
const YAML = /\.ya?ml$/;
const MARKDOWN = /\.(?:md|markdown)$/;
const MARKDOWNLINT = { file: /^\.markdownlint(?:rc|\.(?:jsonc?|ya?ml))$/ };
const CLI2_FILE = /^\.markdownlint-cli2\.(?:jsonc|ya?ml|[cm]js)$/;
/** A list that starts with `!` only narrows the globs of the command line. */
const OWN_GLOBS: readonly Clue[] = [
  { file: CLI2_FILE, holding: /\bglobs["']?:\s*[[-]\s*["']?[\w*./{]/ },
];
const OWN_FILES: readonly Clue[] = [
  { file: /^\.?c[sS]pell/, holding: /^[ \t]{0,4}["']?files["']? *[:=]/m },
];

/** Tools that suit a repository in any language. */
export const general: Stack = {
  name: 'Any',
  provider: pypi,
  tools: [
    linter('shellcheck', {
      files: SHELL,
      provider: { programs: [] },
      implied: {
        clues: [{ file: /^\.?shellcheckrc$/ }],
        // A run on all scripts follows those that source each other.
        check: ['shellcheck', '--external-sources'],
        keepsExcludes: true,
        whole: ['**/*.sh'],
      },
    }),
    linter('yamllint', {
      files: YAML,
      implied: {
        clues: [{ file: /^\.yamllint(?:\.ya?ml)?$/ }],
        check: ['yamllint'],
        lists: ['yamllint', '--list-files', '.'],
      },
    }),
    linter('actionlint', {
      files: /(?:^|\/)\.github\/workflows\/[^/]+\.ya?ml$/,
      provider: goToolchain,
      implied: {
        clues: [{ file: '.github/actionlint.yaml' }, { file: '.github/actionlint.yml' }],
        check: ['actionlint'],
        whole: [],
      },
    }),
    linter('markdownlint-cli2', {
      files: MARKDOWN,
      provider: node,
      writesWith: /^--fix$/,
      writesByDefault: [{ file: CLI2_FILE, holding: /\bfix"?: *true/ }],
      fix: ['markdownlint-cli2', '--fix', '--no-globs'],
      implied: {
        clues: [{ file: CLI2_FILE }, { file: 'package.json', holding: /"markdownlint-cli2"\s*:/ }],
        yieldsTo: ['markdownlint'],
        check: ['markdownlint-cli2', '--no-globs'],
        literal: ':',
        whole: ['**/*.md'],
        plain: async (folder) => [
          'markdownlint-cli2',
          ...((await folder.find(OWN_GLOBS)) ? [] : ['**/*.{md,markdown}']),
          '#**/node_modules',
        ],
        nests: CLI2_FILE,
      },
    }),
    linter('markdownlint', {
      files: MARKDOWN,
      provider: node,
      writesWith: /^(?:--fix|-f)$/,
      fix: ['markdownlint', '--fix'],
      implied: {
        clues: [MARKDOWNLINT],
        yieldsTo: ['markdownlint-cli2'],
        check: ['markdownlint'],
        ignoreFile: '.markdownlintignore',
        plain: ['markdownlint', '--ignore', '**/node_modules/**', '.'],
      },
    }),
    formatter('shfmt', {
      ...gofmtLike,
      files: SHELL,
      provider: goToolchain,
      fix: ['shfmt', '--apply-ignore', '-w'],
      print: ['shfmt'],
    }),
    formatter('taplo', {
      command: /^taplo (?:fmt|format)(?: |$)/,
      files: TOML,
      writesByDefault: true,
      checkFlag: '--check',
      fix: ['taplo', 'fmt'],
      diff: ['taplo', 'fmt', '--check', '--diff'],
    }),
    linter('taplo', { command: /^taplo (?:lint|check)(?: |$)/, files: TOML }),
    formatter('mdformat', {
      files: MARKDOWN,
      writesByDefault: true,
      checkFlag: '--check',
      fix: ['mdformat'],
    }),
    formatter('yamlfmt', {
      files: YAML,
      provider: goToolchain,
      writesByDefault: true,
      checksWith: /^--?(?:lint|dry)$/,
      checkFlag: '-lint',
      fix: ['yamlfmt'],
    }),
    formatter('clang-format', {
      files: /\.(?:[ch](?:pp|xx)?|cc|hh|mm?|proto)$/,
      writesWith: /^-i$/,
      checksWith: /^(?:--?dry-run|-n|--?output-replacements-xml)$/,
      checkFlag: '--dry-run',
      fix: ['clang-format', '-i'],
      print: ['clang-format'],
      alwaysSucceeds: true,
    }),
    formatter('terraform fmt', {
      command: /^(?:terraform|tofu) fmt(?: |$)/,
      files: /\.tf(?:vars)?$/,
      writesByDefault: true,
      checksWith: /^--?check(?:=true)?$/,
      checkFlag: '-check',
      fix: ['terraform', 'fmt'],
      diff: ['terraform', 'fmt', '-check', '-diff'],
      provider: { programs: ['terraform'] },
    }),
    spellchecker('cspell', {
      command: /^cspell(?:-cli)?(?! (?:link|init|trace|suggestions|dictionaries)(?: |$))(?: |$)/,
      provider: node,
      implied: {
        clues: [
          { file: /^\.?c[sS]pell(?:(?:\.config)?\.(?:jsonc?|ya?ml|toml)|\.config\.[cm]?[jt]s)$/ },
          { file: '.config/cspell.json' },
          { file: 'package.json', holding: /"cspell"\s*:\s*\{/ },
        ],
        check: ['cspell', '--no-progress', '--no-must-find-files', '--file'],
        plain: async (folder) => [
          'cspell',
          '--no-progress',
          '--no-must-find-files',
          ...((await folder.find(OWN_FILES)) ? [] : ['.']),
        ],
        nests: /c[sS]pell/,
      },
    }),
    spellchecker('typos', {
      writesWith: /^(?:--write-changes|-w)$/,
      fix: ['typos', '--write-changes', '--force-exclude'],
      implied: {
        clues: [
          { file: /^[._]?typos\.toml$/ },
          {
            file: /^(?:pyproject|Cargo)\.toml$/,
            holding: /^\[(?:tool|\w+\.metadata)\.typos[\].]/m,
          },
        ],
        check: ['typos', '--force-exclude'],
      },
    }),
    spellchecker('codespell', {
      command: /^codespell(?:_lib)?(?: |$)/,
      writesWith: /^(?:--write-changes|-w)$/,
      writesByDefault: [
        {
          file: /^(?:\.codespellrc|setup\.cfg|pyproject\.toml)$/,
          holding: /^write-changes *=(?! *false)/m,
        },
      ],
      fix: ['codespell', '--write-changes'],
      implied: {
        clues: [
          { file: '.codespellrc' },
          { file: /^(?:setup\.cfg|pyproject\.toml)$/, holding: /^\[(?:tool\.)?codespell\]/m },
        ],
        check: ['codespell'],
        plain: ['codespell', '--skip=node_modules'],
      },
    }),
    spellchecker('misspell', {
      provider: goToolchain,
      writesWith: /^-w$/,
      alwaysSucceeds: true,
      fix: ['misspell', '-w'],
    }),
  ],
};
