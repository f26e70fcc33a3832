import { named } from '../../../../../project/file-kinds.js';
import { below, type Clue, type Folder } from '../../../../../project/folder.js';
import { pythonProject } from '../../../../../project/package-managers.js';
import { RUNNERS, tasksOf } from '../../../../../project/tasks/index.js';
import { dig, isRecord, parseToml, stringsOf } from '../../../../../support/formats.js';
import { commandLine } from '../../../../../support/shell.js';
import { argument, byPath, type TestFile, type TestRunner, textsIn, type Way } from './runner.js';

const PROJECT = named('pyproject.toml setup.cfg setup.py pytest.ini tox.ini manage.py');
const SETTINGS = named(`
  pyproject.toml setup.cfg setup.py tox.ini pytest.ini .pytest.ini pytest.toml noxfile.py Pipfile
  Makefile *requirements*.txt *requirements*.in`);
const USES_PYTEST: readonly Clue[] = [
  { file: named('conftest.py') },
  { file: SETTINGS, holding: /^[^#\n]*\bpy\.?test\b(?![_"']*\s*(?:style|cache))/m },
];
/** The standard library's runner finds no such test. */
const PYTEST_STYLE = /^(?:import pytest|from pytest |(?:async )?def test|class Test\w*:)/m;
const DJANGO = /^\s*(?:from|import) (?:django|rest_framework)\b/m;
const OWN_RUNNER = /\b(?:django|django-admin|manage\.py) test\b|\bruntests\b/;

/** What `uv run` leaves out unless it is asked: an extra or a group that alone brings pytest. */
async function uvFlags(folder: Folder): Promise<string> {
  const data = await parseToml((await folder.read('pyproject.toml')) ?? '', 'pyproject.toml');
  const lists = (table: unknown): [string, unknown][] =>
    Object.entries(isRecord(table) ? table : {});
  const groups = lists(data['dependency-groups']);
  const hasPytest = (list: unknown): boolean => stringsOf(list).some((one) => /^pytest/.test(one));
  const defaults = stringsOf(dig(data, 'tool', 'uv', 'default-groups') ?? 'dev');
  const usual = groups.filter(([name]) => defaults.includes(name) || defaults.includes('all'));
  const given = JSON.stringify([usual, dig(data, 'tool', 'uv', 'dev-dependencies')]);
  const homes = [
    ...groups.map(([name, list]) => ({ flag: '--group', name, list })),
    ...lists(dig(data, 'project', 'optional-dependencies')).map(([name, list]) => ({
      flag: '--extra',
      name,
      list,
    })),
  ].filter(({ list }) => hasPytest(list));
  const isGiven =
    given.includes('"pytest') ||
    homes.some(({ name }) => given.includes(`"include-group":"${name}"`));
  const home = homes.find(({ name }) => /^(?:tests?|testing|dev)$/.test(name)) ?? homes[0];
  return home && !isGiven ? `${home.flag} ${argument(home.name)} ` : '';
}

async function prefixIn(folder: Folder): Promise<string> {
  const project = await pythonProject(folder);
  if (!project) return '';
  const { name } = project.manager;
  return `${name} run ${name === 'uv' ? await uvFlags(folder) : ''}`;
}

/** The settings may deselect a marker that the whole file carries. */
async function markerFlag({ text }: TestFile, folder: Folder): Promise<string> {
  const marks = /^pytestmark = (?:\[[^\]]*|.*)/m.exec(text)?.[0].match(/(?<=mark\.)\w+/g) ?? [];
  const options = /^addopts *= *(?:\[[^\]]*|.*(?:\n[ \t].*)*)/m.exec(
    await textsIn(folder, SETTINGS),
  );
  const mark = marks.find((one) => new RegExp(`\\bnot ${one}\\b`).test(options?.[0] ?? ''));
  return mark ? ` -m ${mark}` : '';
}

/** Django's tests need settings, which only the project's own entry gives. */
async function djangoWay(file: TestFile, folder: Folder): Promise<Way | undefined> {
  const site = file.folder.lineage.find((one) => one.has('manage.py'));
  if (site) {
    const target = below(site, file.path).replace(/\.py$/, '').replaceAll('/', '.');
    return { folder: site, command: `${await prefixIn(site)}python manage.py test`, target };
  }
  for (const runner of RUNNERS.filter(({ indirect }) => !indirect)) {
    const scripts = (await tasksOf(runner, folder)).get('test') ?? [];
    if (scripts.some((script) => OWN_RUNNER.test(script)))
      return { folder, command: commandLine(await runner.command('test', folder)) };
  }
  return undefined;
}

export const python: TestRunner = {
  file: /(?<!conftest|__init__)\.py$/,
  holdsTests: ({ text }) => /^[ \t]*(?:async )?def test/m.test(text),
  async wayTo(file) {
    const { lineage } = file.folder;
    const isProject = (one: Folder): boolean =>
      one.mayHold([{ file: PROJECT }]) && !/(?:^|\/)tests?$/.test(one.path);
    const folder = lineage.find(isProject) ?? lineage.at(-1) ?? file.folder;
    const isPytest = PYTEST_STYLE.test(file.text) || (await file.folder.findAbove(USES_PYTEST));
    const isDjango = DJANGO.test(file.text) || lineage.some((one) => one.has('manage.py'));
    if (!isPytest && isDjango) return djangoWay(file, folder);
    const prefix = await prefixIn(folder);
    if (isPytest)
      return byPath(folder, `${prefix}pytest${await markerFlag(file, folder)}`, file.path);
    if (!/^class \w+\([^)]*Test/m.test(file.text)) return undefined;
    const command = `${prefix}python -m unittest`;
    return { folder, command, target: below(folder, file.path), wider: () => undefined };
  },
};
