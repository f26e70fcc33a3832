import { join } from 'node:path';
import { expect, it } from 'vitest';
import { PROJECT_ROOT, run } from './support/cli.js';
import { Repo, tempFolder } from './support/repo.js';

/** The importer, what it imports, and the rule that refuses that. */
const IMPORTS = [
  ['src/core/a.ts', 'src/gate/a.ts', 'only-down'],
  ['src/ship/a.ts', 'src/init/a.ts', 'only-down'],
  ['src/groups/one/a.ts', 'src/groups/two/index.ts', 'no-sibling'],
  ['src/forges/one/a.ts', 'src/forges/two/a.ts', 'no-sibling'],
  ['src/cli/a.ts', 'src/groups/two/inner.ts', 'group-by-its-index'],
  ['src/ship/b.ts', 'src/forges/two/a.ts', 'forge-by-its-port'],
  ['src/support/a.ts', 'src/support/b.ts', 'no-cycle'],
  ['src/support/b.ts', 'src/support/a.ts', 'no-cycle'],
  ['src/stray/a.ts', 'src/core/b.ts', 'no-layer'],
  ['src/groups/one/index.ts', 'src/groups/one/settings.ts', undefined],
  ['src/cli/b.ts', 'src/groups/two/index.ts', undefined],
  ['src/cli/c.ts', 'src/forges/two/a.ts', undefined],
  ['src/groups/one/b.ts', 'src/core/b.ts', undefined],
];

function specifier(from: string, to: string) {
  return '../'.repeat(from.split('/').length - 1) + to.replace(/\.ts$/, '.js');
}

it('refuses each import that goes against the layers, even of a type alone', async () => {
  const declaration = 'export type Thing = string;\n';
  const { path } = new Repo(tempFolder()).write({
    ...Object.fromEntries(IMPORTS.map(([, to]) => [to, declaration])),
    ...Object.fromEntries(
      IMPORTS.map(([from, to]) => [
        from,
        `import type { Thing as Other } from '${specifier(from, to)}';\n${declaration}`,
      ]),
    ),
    'src/groups/two/eager.ts': "import { schema } from './settings.js';\nexport default schema;\n",
    'src/groups/two/settings.ts': 'export const schema = {};\n',
  });
  const tool = join(PROJECT_ROOT, 'node_modules/dependency-cruiser/bin/dependency-cruise.mjs');
  const config = join(PROJECT_ROOT, '.dependency-cruiser.js');
  const args = [tool, 'src', '--config', config, '--output-type', 'json'];
  const { modules } = JSON.parse((await run(process.execPath, args, { cwd: path })).stdout);
  const refused = modules.flatMap(({ source, dependencies }) =>
    dependencies.flatMap(({ rules = [] }) => rules.map(({ name }) => `${source} ${name}`)),
  );

  const expected = IMPORTS.flatMap(([from, , rule]) => (rule ? `${from} ${rule}` : []));
  expect(refused.sort()).toEqual([...expected, 'src/groups/two/eager.ts lazy-schema'].sort());
});
