import { describe, expect, it } from 'vitest';
import { analyseScript } from '../../../src/groups/commands/script/analyse.js';
import { Folder } from '../../../src/project/folder.js';
import { scripts, treeOf } from '../../support/stacks.js';

describe('a script of a workspace', () => {
  const root = Folder.root(
    treeOf({
      'package.json': scripts({}, { workspaces: ['packages/*'] }),
      'packages/a/package.json': scripts({ lint: 'eslint .' }, { name: '@shop/cart' }),
      'packages/b/package.json': scripts({ lint: 'eslint .' }, { name: 'site' }),
    }),
  );

  it.each([
    ['pnpm --filter cart lint', 'a'],
    ['pnpm -F ./packages/b run lint', 'b'],
    ['npm run lint -w packages/a', 'a'],
    ['yarn workspace site lint', 'b'],
    ['turbo run lint --filter=@shop/cart', 'a'],
    ['pnpm --filter site... lint', 'a b'],
    ['pnpm -r lint', 'a b'],
  ])('runs with %s in %s', async (line, names) => {
    const { uses } = await analyseScript(line, await root);
    expect(uses.map(({ folder }) => folder.path.at(-1)).join(' ')).toBe(names);
  });
});
