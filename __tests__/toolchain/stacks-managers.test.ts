import { execSync } from 'node:child_process';
import { expect, it, vi } from 'vitest';
import { Repo } from '../support/repo.js';
import { checkStacks, scripts } from '../support/stacks.js';

vi.setConfig({ testTimeout: 900_000 });

const PROJECT = '[project]\nname = "shop"\nversion = "1"\nrequires-python = ">=3.10"\n';
/** Any other ruff, such as the one on the PATH, refuses to run with this. */
const RUFF = '[tool.ruff]\nrequired-version = "==0.14.1"\n[tool.ruff.format]\n';
const PYTHON = { path: 'a.py', clean: 'ONE = 1\n', fault: 'print(missing)\nTWO   = 2\n' };

it.each([
  {
    ...PYTHON,
    lock: 'uv lock',
    files: { 'pyproject.toml': `${PROJECT}[dependency-groups]\ndev = ["ruff==0.14.1"]\n${RUFF}` },
  },
  {
    ...PYTHON,
    lock: 'poetry lock',
    files: {
      'poetry.toml': '[virtualenvs]\nin-project = true\n',
      'pyproject.toml': `${PROJECT}[tool.poetry]\npackage-mode = false\n[tool.poetry.group.dev.dependencies]\nruff = "0.14.1"\n${RUFF}`,
    },
  },
  {
    lock: 'yarn install --ignore-engines',
    files: {
      'eslint.config.mjs': 'export default [{ rules: { "no-debugger": "error" } }];\n',
      '.prettierrc': '{}\n',
      'package.json': scripts(
        { lint: 'eslint .' },
        { devDependencies: { eslint: '10.16.0', prettier: '3.10.2' } },
      ),
    },
    path: 'a.js',
    clean: 'export const one = 1;\n',
    fault: 'debugger;\nexport const two   = 2;\n',
  },
])(
  'runs the tools that `$lock` has locked, in a fresh checkout',
  async ({ lock, files, path, clean, fault }) => {
    const repo = Repo.create({ '.gitignore': 'node_modules\n.venv\n', ...files });
    execSync(lock, { cwd: repo.path, stdio: 'pipe' });
    repo.commit('chore: lock the dependencies');
    repo.git('clean', '-fdx');
    repo.branch('feat/sample').commit('feat: add a number', { [path]: clean });
    const passing = await checkStacks(repo);
    expect(passing.places).toEqual([]);
    expect(passing.passed).toHaveLength(2);

    repo.commit('feat: add a fault', { [path]: clean + fault });
    const { places } = await checkStacks(repo);
    expect(places).toEqual([`error lint/command ${path}:2`, `error format/command ${path}:3`]);
    expect(repo.git('status', '--porcelain')).toBe('');
  },
);
