import type { Clue, Folder } from '../../../project/folder.js';
import { dig, parseToml, stringsOf } from '../../../support/formats.js';
import { fromPythonPattern, pypi } from '../providers/python.js';
import type { Stack, Tool } from '../stack.js';

const SOURCES = /\.pyi?$/;
const RUFF_FILE = /^\.?ruff\.toml$/;
const RUFF: readonly Clue[] = [
  { file: RUFF_FILE },
  { file: 'pyproject.toml', holding: /^\[tool\.ruff[\].]/m },
];

const formatter = {
  groups: ['format'],
  files: SOURCES,
  writesByDefault: true,
  checksWith: /^(?:--check(?:-only)?|--diff|-c)$/,
  checkFlag: '--check',
} satisfies Partial<Tool>;

/** Black applies only `force-exclude` to files that it is given, so the other two are added to it. */
async function blackCheck(folder: Folder): Promise<string[]> {
  const text = (await folder.read('pyproject.toml')) ?? '';
  const settings = dig(await parseToml(text, folder.pathOf('pyproject.toml')), 'tool', 'black');
  const patterns = ['exclude', 'extend-exclude', 'extend_exclude', 'force-exclude', 'force_exclude']
    .flatMap((name) => stringsOf(dig(settings, name)))
    .map(fromPythonPattern)
    .filter(Boolean);
  const exclusion = patterns.length > 0 ? [`--force-exclude=${patterns.join('|')}`] : [];
  return ['black', '--check', '--diff', ...exclusion];
}

export const python: Stack = {
  name: 'Python',
  sources: SOURCES,
  provider: pypi,
  tools: [
    {
      name: 'ruff',
      command: /^ruff(?: (?!(?:.* )?format(?: |$)|version|--version|clean)|$)/,
      groups: ['lint'],
      files: SOURCES,
      writesWith: /^--(?:fix|fix-only|add-noqa)$/,
      writesByDefault: [
        { file: RUFF_FILE, holding: /^fix *= *true/m },
        { file: 'pyproject.toml', holding: /^\[tool\.ruff\].*\n(?:(?!\[).*\n)*?fix *= *true/m },
      ],
      checksWith: /^--(?:no-fix|diff)$/,
      checkFlag: '--no-fix',
      fix: ['ruff', 'check', '--fix'],
      implied: { clues: RUFF, check: ['ruff', 'check', '--no-fix', '--force-exclude'] },
    },
    {
      name: 'flake8',
      groups: ['lint'],
      files: SOURCES,
      implied: {
        clues: [
          { file: '.flake8' },
          { file: /^(?:setup\.cfg|tox\.ini)$/, holding: /^\[flake8\]/m },
        ],
        yieldsTo: ['ruff'],
        check: ['flake8'],
      },
    },
    { name: 'pylint', groups: ['lint'], files: SOURCES },
    {
      ...formatter,
      name: 'black',
      fix: ['black'],
      implied: {
        clues: [{ file: 'pyproject.toml', holding: /^\[tool\.black\]/m }],
        yieldsTo: ['ruff'],
        check: blackCheck,
      },
    },
    {
      ...formatter,
      name: 'ruff',
      command: /^ruff (?:.* )?format(?: |$)/,
      fix: ['ruff', 'format'],
      implied: {
        clues: [
          { file: RUFF_FILE, holding: /^\[format\]/m },
          { file: 'pyproject.toml', holding: /^\[tool\.ruff\.format\]/m },
        ],
        home: RUFF,
        customary: true,
        yieldsTo: ['black', 'yapf'],
        check: ['ruff', 'format', '--check', '--diff', '--force-exclude'],
      },
    },
    { ...formatter, name: 'isort', fix: ['isort'] },
    {
      name: 'yapf',
      groups: ['format'],
      files: SOURCES,
      writesWith: /^(?:--in-place|-r?ir?)$/,
      checksWith: /^(?:--diff|--quiet|-r?[dq]r?)$/,
      checkFlag: '--diff',
    },
  ],
};
