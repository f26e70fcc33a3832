import { describe, expect, it } from 'vitest';
import { analyseScript } from '../../../src/groups/commands/script/analyse.js';
import { Folder } from '../../../src/project/folder.js';
import { treeOf } from '../../support/stacks.js';
import { scriptsAmong } from './support.js';

describe('hatch', () => {
  const run = scriptsAmong({
    'hatch.toml': `
[envs.default]
dependencies = ["pytest"]
features = ["cli"]
scripts.spell = "codespell {root}/docs"
[envs.docs]
extra-dependencies = ["codespell"]
[envs.lint]
detached = true
dependencies = ["ruff==0.4"]
env-vars = { NO_COLOR = "1" }
[envs.lint.scripts]
style = ["ruff check {args:.}", "- pylint src"]
all = ["style src", "mypy"]
ruff = "ruff --quiet {args}"
`,
  });
  const install = 'pip install ruff==0.4';

  it.each([
    ['hatch run lint:style', [install, 'NO_COLOR=1 ruff --quiet check .']],
    ['hatch -e lint run style a.py', [install, 'NO_COLOR=1 ruff --quiet check a.py']],
    [
      'hatch run +py=3.12 lint:all',
      [install, 'NO_COLOR=1 ruff --quiet check src', 'NO_COLOR=1 mypy'],
    ],
    ['hatch env run -e lint -- black --check .', [install, 'NO_COLOR=1 black --check .']],
    [
      'hatch run docs:spell',
      ['pip install pytest codespell', "pip install '.[cli]'", 'codespell ./docs'],
    ],
    [
      'hatch fmt --check -f',
      ['pip install ruff', 'ruff format --line-length=120 --check --diff .'],
    ],
    ['hatch run missing:style', []],
    ['hatch build', []],
  ])('follows %s', async (line, scripts) => {
    expect(await run(line)).toEqual(scripts);
  });

  it("keeps the project's own ruff and line length in hatch fmt", async () => {
    const own = scriptsAmong({
      'pyproject.toml': `[tool.ruff]\nline-length = 99
[tool.hatch.envs.hatch-static-analysis]\ndependencies = ["ruff==0.4"]\n`,
    });
    expect(await own('hatch fmt')).toEqual([install, 'ruff check --fix .', 'ruff format .']);
  });
});

describe('Rake', () => {
  const run = scriptsAmong({
    'rakelib/docs.rake': 'task(:spell) { sh "codespell", "read me.md" }\n',
    Rakefile: `
require "standard/rake"
begin
  RuboCop::RakeTask.new(:style) do |t|
    t.options = %w[
      --config .ci.yml
    ]
    t.patterns = ['lib/**/*.rb'] # no specs
  end
rescue LoadError
end
RSpec::Core::RakeTask.new

namespace :lint do
  task :yaml do
    puts "Checking"
    sh 'yamllint .'
  end
  task all: [:yaml,
             :style] do
    Rake::Task["spell"].invoke
  end
  task :own do
    sh "shellcheck #{scripts}"
    Checker.run
  end
end
task :default => %i[spec standard]
`,
  });
  const style = "bundle exec rubocop --config .ci.yml 'lib/**/*.rb'";

  it.each([
    ['rake', ['bundle exec rspec', 'bundle exec standardrb']],
    ['rake style:autocorrect', [`${style} --autocorrect`]],
    ['rake lint:all', ['yamllint .', style, "codespell 'read me.md'"]],
    ['rake lint:own', ['shellcheck $UNKNOWN', 'ruby -e $UNKNOWN']],
    ['rake -T', []],
  ])('follows %s', async (line, scripts) => {
    expect(await run(line)).toEqual(scripts);
  });
});

describe('mise', () => {
  const run = scriptsAmong({
    'mise-tasks/lint/shell.sh': 'shellcheck a.sh\n',
    '.config/mise.toml': `
[vars]
config = "ci.toml"
[tasks]
lint.depends = ["lint:*"]
"lint:py" = "ruff check --config {{vars.config}}"
[tasks."lint:web"]
alias = "w"
dir = "{{config_root}}/web"
env = { NODE_ENV = "test" }
run = ["eslint . && stylelint .", "prettier -c ."]
`,
  });
  const web = [
    'cd web && export NODE_ENV=test && eslint . && stylelint .',
    'cd web && NODE_ENV=test prettier -c .',
  ];

  it.each([
    ['mise run lint', ['./mise-tasks/lint/shell.sh', 'ruff check --config ci.toml', ...web]],
    ['mise lint:py -- a.py ::: w', ['ruff check --config ci.toml a.py', ...web]],
    ['mise install', []],
  ])('follows %s', async (line, scripts) => {
    expect(await run(line)).toEqual(scripts);
  });

  it('installs the tools at their pinned or locked versions', async () => {
    const pinned = scriptsAmong({
      'mise.lock': '[[tools."npm:prettier"]]\nversion = "3.3.3"\n',
      'mise.toml': `[tools]
node = "22"
ruff = "0.4"
"pipx:black" = { version = "24.1.0" }
"npm:prettier" = "latest"
"aqua:golangci/golangci-lint" = "v1.64.8"
`,
    });
    expect(await pinned('mise exec -- ruff check')).toEqual([
      "pip install 'ruff==0.4.*'",
      'pip install black==24.1.0',
      'npm install --global prettier@3.3.3',
      'go install github.com/golangci/golangci-lint/cmd/golangci-lint@v1.64.8',
      'ruff check',
    ]);
  });
});

describe('lefthook', () => {
  const run = scriptsAmong({
    'lefthook.yml': `
colors: false
pre-commit:
  commands:
    eslint:
      root: web/
      glob: "web/*.{js,ts}"
      exclude: ["*.min.js"]
      run: npx eslint {staged_files}
    off: { skip: true, run: black . }
  jobs:
    - name: go
      root: api
      group:
        jobs:
          - { run: go vet ./..., tags: slow, env: { CGO_ENABLED: 0 } }
`,
  });
  const eslint = "cd web && npx eslint $(git ls-files -- '*.js' '*.ts' ':!*.min.js')";
  const vet = 'cd api && CGO_ENABLED=0 go vet ./...';

  it.each([
    ['lefthook run pre-commit --all-files', [eslint, vet]],
    ['lefthook run pre-commit --command eslint', [eslint]],
    ['lefthook run pre-commit --tag=slow', [vet]],
    ['lefthook install', []],
  ])('follows %s', async (line, scripts) => {
    expect(await run(line)).toEqual(scripts);
  });
});

it('finds the tool, its folder and its version behind a runner that is only read', async () => {
  const tree = treeOf({
    Makefile: 'lint:\n\tpython -m tox -e style -- app\n',
    'src/app/a.py': '',
    'tox.ini': `[testenv:style]
skip_install = true
changedir = src
deps = ruff==0.4
commands = ruff check {posargs}
`,
  });
  const { uses, installs, extras } = await analyseScript('make lint', await Folder.root(tree));
  expect(uses.map(({ tool, folder }) => [tool.name, folder.path])).toEqual([['ruff', 'src']]);
  expect(uses[0]?.command.map(({ text }) => text)).toEqual(['ruff', 'check', 'app']);
  expect(installs.map(({ words }) => words)).toEqual([['pip', 'install', 'ruff==0.4']]);
  expect(extras).toContain('indirect');
});
