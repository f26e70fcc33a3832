import type { Provider, Stack } from '../stack.js';
import { formatter, linter, providedBy, spellchecker } from '../stack.js';
import { gofmtLike, goToolchain } from './go.js';
import { node } from './javascript.js';
import { pypi } from './python.js';

const SHELL = /\.(?:ba)?sh$/;
const MARKDOWN = /\.(?:md|markdown)$/;
const MARKDOWNLINT = { file: /^\.markdownlint(?:rc|\.(?:jsonc?|ya?ml))$/ };
const CLI2_FILE = /^\.markdownlint-cli2\.(?:jsonc|ya?ml|[cm]js)$/;

function aptPackage(name: string): Provider {
  return providedBy([], { run: `sudo apt-get update && sudo apt-get install --yes ${name}` });
}

/** Tools that suit a repository in any language. */
export const general: Stack = {
  name: 'Any',
  provider: pypi,
  tools: [
    linter('shellcheck', {
      files: SHELL,
      provider: aptPackage('shellcheck'),
      implied: {
        clues: [{ file: /^\.?shellcheckrc$/ }],
        check: ['shellcheck'],
        whole: ['**/*.sh'],
      },
    }),
    linter('yamllint', {
      files: /\.ya?ml$/,
      implied: { clues: [{ file: /^\.yamllint(?:\.ya?ml)?$/ }], check: ['yamllint'] },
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
      },
    }),
    linter('markdownlint', {
      files: MARKDOWN,
      provider: node,
      writesWith: /^(?:--fix|-f)$/,
      fix: ['markdownlint', '--fix'],
      implied: { clues: [MARKDOWNLINT], yieldsTo: ['markdownlint-cli2'], check: ['markdownlint'] },
    }),
    formatter('shfmt', { ...gofmtLike, files: SHELL, provider: goToolchain, fix: ['shfmt', '-w'] }),
    formatter('clang-format', {
      files: /\.(?:[ch](?:pp|xx)?|cc|hh|mm?|proto)$/,
      writesWith: /^-i$/,
      checksWith: /^(?:--?dry-run|-n|--?output-replacements-xml)$/,
      checkFlag: '--dry-run',
      alwaysSucceeds: true,
    }),
    formatter('terraform fmt', {
      command: /^(?:terraform|tofu) fmt(?: |$)/,
      files: /\.tf(?:vars)?$/,
      writesByDefault: true,
      checksWith: /^--?check(?:=true)?$/,
      checkFlag: '-check',
      provider: providedBy(['terraform'], { uses: 'hashicorp/setup-terraform@v3' }),
    }),
    spellchecker('cspell', {
      provider: node,
      implied: {
        clues: [
          { file: /^\.?c[sS]pell(?:(?:\.config)?\.(?:jsonc?|ya?ml|toml)|\.config\.[cm]?[jt]s)$/ },
          { file: '.config/cspell.json' },
          { file: 'package.json', holding: /"cspell"\s*:\s*\{/ },
        ],
        check: ['cspell', '--no-progress', '--no-must-find-files', '--file'],
      },
    }),
    spellchecker('typos', {
      writesWith: /^(?:--write-changes|-w)$/,
      fix: ['typos', '--write-changes'],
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
      },
    }),
    spellchecker('misspell', { provider: goToolchain, writesWith: /^-w$/, alwaysSucceeds: true }),
  ],
};
