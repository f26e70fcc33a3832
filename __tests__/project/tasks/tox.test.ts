import { describe, expect, it } from 'vitest';
import { Folder } from '../../../src/project/folder.js';
import { declaringFile } from '../../../src/project/tasks/index.js';
import { tox } from '../../../src/project/tasks/tox/index.js';
import { treeOf } from '../../support/stacks.js';
import { scriptsAmong } from './support.js';

describe('tox.ini', () => {
  const run = scriptsAmong({
    'docs/conf.py': '',
    'tox.ini': String.raw`
[tox]
envlist = py{310,311}-{unit,style}, lint
labels =
    static = lint, spell

[vars]
paths = {toxinidir}/src tests

[testenv]
extras = test
deps =
    unit: pytest
    style,docs: black == 24.1  # the last that suits
commands =
    unit: pytest {posargs}
    style-!py310: black --check \
        src
    py310-style: black --check old

[testenv:lint]
skip_install = true
deps =
    ruff==0.4
    -rrequirements/lint.txt
dependency_groups = lint, types
setenv =
    RUFF_OUTPUT_FORMAT = {env:FORMAT:concise}
    CACHE = {envtmpdir}/cache
commands =
    - pylint src
    {envbindir}/ruff check {posargs:{[vars]paths}}

[testenv:{spell,prose}]
labels = words
changedir = {toxinidir}/docs
package = skip
commands = {envpython} -m codespell_lib --config "{toxinidir}/a b.cfg"

[testenv:locked]
runner = uv-venv-lock-runner
dependency_groups = lint
commands = {[testenv:lint]commands}

[testenv:loop]
skip_install = true
commands = flake8 {[testenv:loop]commands} {[testenv:loop]commands}
`,
  });
  const lint = (paths: string) => [
    'pip install ruff==0.4 -r requirements/lint.txt --group lint --group types',
    `RUFF_OUTPUT_FORMAT=concise ruff check ${paths}`,
  ];
  const spell = ["cd docs && python -m codespell_lib --config '../a b.cfg'"];
  const style = (path: string) => [
    "pip install 'black == 24.1'",
    "pip install '.[test]'",
    `black --check ${path}`,
  ];

  it.each([
    ['tox -e lint', lint('./src tests')],
    ['tox -elint -- --diff a.py', lint('--diff a.py')],
    ['tox run -e lint,spell', [...lint('./src tests'), ...spell]],
    ['tox -m static', [...lint('./src tests'), ...spell]],
    ['tox p -m words', [...spell, ...spell]],
    ['tox -e py310-style', style('old')],
    ['tox -e py313-style', style('src')],
    ['tox -f py311 style', style('src')],
    ['tox -e locked', ['uv sync --group lint --extra test', 'ruff check ./src tests']],
    ['tox -e missing', []],
    ['tox -e lint --notest', []],
    ['tox list', []],
    ['tox -c other.ini -e lint', []],
  ])('follows %s', async (line, scripts) => {
    expect(await run(line)).toEqual(scripts);
  });

  it('runs the list of environments by default', async () => {
    const commands = (await run('tox')).filter((script) => !script.startsWith('pip'));
    expect(commands.map((script) => script.split(' ').at(-1))).toEqual(
      'pytest old pytest src tests'.split(' '),
    );
  });

  it('ends a setting that refers to itself', async () => {
    expect((await run('tox -e loop')).join()).toContain('$UNKNOWN');
  });
});

describe('the other files of tox', () => {
  const ini = '[testenv:lint]\nskip_install = true\ndeps = flake8\ncommands = flake8 src\n';
  const toml = (prefix: string) => `
[${prefix}env_run_base]
skip_install = true
deps = ["flake8"]
[${prefix}env.base]
commands = [["flake8", { replace = "posargs", default = ["src"], extend = true }]]
[${prefix}env.lint]
commands = [{ replace = "ref", env = "base", key = "commands", extend = true }]
`;

  it.each([
    ['tox.toml', toml('')],
    ['pyproject.toml', toml('tool.tox.')],
    ['pyproject.toml', `[tool.tox]\nlegacy_tox_ini = """\n${ini}"""\n`],
    ['setup.cfg', `[tox:tox]\n${ini}`.replaceAll('\n', '\r\n')],
  ])('reads %s beside files that say nothing of tox', async (file, text) => {
    const files = { 'tox.ini': '[flake8]\n', 'pyproject.toml': '[project]\n', [file]: text };
    expect(await scriptsAmong(files)('tox -e lint')).toEqual(['pip install flake8', 'flake8 src']);
    expect(await declaringFile(tox, await Folder.root(treeOf(files)))).toBe(file);
  });

  it('shares pyproject.toml with poe and hatch', async () => {
    const run = scriptsAmong({
      'pyproject.toml': `${toml('tool.tox.')}
[tool.poe.tasks]
lint = "pylint src"
[tool.hatch.envs.default]
detached = true
scripts.lint = "ruff check"
`,
    });
    expect(await run('tox -e lint -- a.py')).toContain('flake8 a.py');
    expect(await run('poe lint')).toEqual(['pylint src']);
    expect(await run('hatch run lint')).toEqual(['ruff check']);
  });

  it('names a file that cannot be parsed', async () => {
    await expect(scriptsAmong({ 'tox.toml': 'env = [' })('tox')).rejects.toThrow(/tox\.toml/);
  });
});
