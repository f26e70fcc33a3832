import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Folder } from '../../../src/project/folder.js';
import { nox } from '../../../src/project/tasks/nox/index.js';
import { treeOf } from '../../support/stacks.js';
import { scriptsAmong } from './support.js';

const NOXFILE = `
"""Sessions. Not a call: session.run("rm")"""
import nox

VERSION = "24.1"
PATHS = ["src", 'tests']
PATHS += ["noxfile.py"]
nox.options.sessions = ["lint"]

def black(session, *flags, paths=PATHS):
    session.install(f"black=={VERSION}")
    session.run("black", *flags, *paths)

@nox.session(python=["3.11", "3.12"], tags=["style"])
def lint(session: nox.Session) -> None:
    session.install(
        "-r", "requirements.txt",  # pinned
        *nox.project.dependency_groups(PYPROJECT, "lint"),
    )
    args = session.posargs or PATHS
    session.run("flake8", *args, env={"COLOR": "0"})
    session.run("pylint", "src", success_codes=[0, 4])

@nox.session(name="format-check", tags=["style"])
@nox.parametrize("x", [1])
def format_check(s, x):
    flags = ["--check"]
    if "--fix" in s.posargs: flags = []
    elif s.posargs:
        flags.append("--diff")
    black(s, *flags)

@nox.session
def docs(session):
    with session.chdir("docs"):
        session.run("codespell", *glob.glob("*.md"))
    if os.environ.get("CI"):
        session.run("twine", "check")
        return
    session.notify("format-check")
`;
const run = scriptsAmong({ 'noxfile.py': NOXFILE });
const lint = (paths: string) => [
  'pip install -r requirements.txt --group lint',
  `COLOR=0 flake8 ${paths}`,
];
const ALL = 'src tests noxfile.py';
const black = (flags: string) => ['pip install black==24.1', `black ${flags}${ALL}`];

it.each([
  ['nox', lint(ALL)],
  ['nox -s lint-3.12 -- a.py', lint('a.py')],
  ['nox -Rs format-check', black('--check ')],
  ['nox --session=format-check -- --fix', black('')],
  ['nox -s format-check -- -v', black('--check --diff ')],
  ['nox -t style', [...lint(ALL), ...black('--check ')]],
  ['nox -s docs', ["cd docs && codespell '$UNKNOWN'", 'twine check', ...black('--check ')]],
  ['nox -s black', []],
  ['nox --list', []],
])('follows %s', async (line, scripts) => {
  expect(await run(line)).toEqual(scripts);
});

it('reads a damaged file as far as it goes', async () => {
  const folder = await Folder.root(treeOf({}));
  const cut = fc.nat(NOXFILE.length);
  await fc.assert(
    fc.asyncProperty(cut, cut, async (from, to) => {
      const tasks = await nox.read(NOXFILE.slice(0, from) + NOXFILE.slice(to), '', folder);
      expect(tasks?.size).toBeLessThanOrEqual(5);
    }),
    { seed: 1 },
  );
});
