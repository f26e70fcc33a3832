import type { Clue } from '../../../project/folder.js';
import { pythonCommand } from '../../../project/package-managers.js';
import { wordList } from '../../../support/word-list.js';
import type { Provider, Stack, Tool } from '../stack.js';
import { formatter, linter } from '../stack.js';

export const pypi: Provider = {
  programs: wordList(
    'python python3 uv uvx poetry pdm hatch tox nox poe pre-commit prek just task',
  ),

  launch: pythonCommand,
};

/** A Python regular expression on one line. One of several lines, or with `(?x)`, ignores white space. */
export function fromPythonPattern(source: string): string {
  return /\n|^\(\?x\)/.test(source) ? source.replace(/^\s*\(\?x\)|#.*|\s/g, '') : source;
}

const RUFF_FILE = /^\.?ruff\.toml$/;
const RUFF: readonly Clue[] = [
  { file: RUFF_FILE },
  { file: 'pyproject.toml', holding: /^\[tool\.ruff[\].]/m },
];

const WITH_NOTEBOOKS = /\.(?:pyi?|ipynb)$/;

const blackLike = {
  writesByDefault: true,
  checksWith: /^(?:--check(?:-only)?|--diff|-c)$/,
  checkFlag: '--check',
} satisfies Partial<Tool>;

export const python: Stack = {
  name: 'Python',
  sources: /\.pyi?$/,
  provider: pypi,
  tools: [
    linter('ruff', {
      files: WITH_NOTEBOOKS,
      command:
        /^ruff(?: (?!(?:.* )?format(?: |$)|(?:version|clean|rule|linter|config|server|analyze|help)(?: |$)|--version)|$)/,
      writesWith: /^--(?:fix|fix-only|add-noqa)$/,
      writesByDefault: [
        { file: RUFF_FILE, holding: /^fix *= *true/m },
        { file: 'pyproject.toml', holding: /^\[tool\.ruff\].*\n(?:(?!\[).*\n)*?fix *= *true/m },
      ],
      checksWith: /^--(?:no-fix|diff)$/,
      checkFlag: '--no-fix',
      fix: ['ruff', 'check', '--fix', '--force-exclude'],
      implied: { clues: RUFF, check: ['ruff', 'check', '--no-fix', '--force-exclude'], nests: /./ },
    }),
    linter('flake8', {
      implied: {
        clues: [
          { file: '.flake8' },
          { file: /^(?:setup\.cfg|tox\.ini)$/, holding: /^\[flake8\]/m },
        ],
        yieldsTo: ['ruff'],
        check: ['flake8'],
      },
    }),
    ...wordList('pylint pyflakes pycodestyle pydocstyle bandit').map((name) => linter(name)),
    formatter('black', {
      ...blackLike,
      fix: ['black'],
      diff: ['black', '--diff', '--quiet'],
      implied: {
        clues: [{ file: 'pyproject.toml', holding: /^\[tool\.black\]/m }],
        yieldsTo: ['ruff'],
        check: ['black', '--check', '--diff'],
      },
    }),
    formatter('ruff', {
      ...blackLike,
      command: /^ruff (?:.* )?format(?: |$)/,
      files: WITH_NOTEBOOKS,
      fix: ['ruff', 'format', '--force-exclude'],
      diff: ['ruff', 'format', '--diff', '--quiet'],
      implied: {
        clues: [
          { file: RUFF_FILE, holding: /^\[format\]/m },
          { file: 'pyproject.toml', holding: /^\[tool\.ruff\.format\]/m },
        ],
        home: RUFF,
        customary: true,
        yieldsTo: ['black', 'yapf'],
        check: ['ruff', 'format', '--check', '--diff', '--force-exclude'],
        nests: /./,
      },
    }),
    formatter('isort', {
      ...blackLike,
      fix: ['isort', '--filter-files'],
      diff: ['isort', '--diff'],
    }),
    formatter('yapf', {
      writesWith: /^(?:--in-place|-r?ir?)$/,
      checksWith: /^(?:--diff|--quiet|-r?[dq]r?)$/,
      checkFlag: '--diff',
      fix: ['yapf', '--in-place'],
      print: ['yapf'],
    }),
  ],
};
