import { expect, it } from 'vitest';
import { runStacks } from '../../../src/groups/commands/run.js';
import { contextOf } from '../../support/context.js';
import type { Repo } from '../../support/repo.js';
import { changeTo, localProgram } from '../../support/stacks.js';

const FAILS_ON_A_MISSING_FILE =
  'for (const file of process.argv.slice(2)) if (file[0] !== "-") require("fs").readFileSync(file)';

async function ran(repo: Repo, tool: string) {
  localProgram(repo, tool, FAILS_ON_A_MISSING_FILE);
  const runs = await runStacks(await contextOf(repo), ['lint', 'spelling']);
  expect(runs.flatMap(({ violations }) => violations)).toEqual([]);
  return runs.filter(({ command }) => command).map(({ command, cwd }) => [cwd, command]);
}

// https://github.com/super-linter/super-linter/issues/978
it('gives a linter no deleted or renamed path', async () => {
  const repo = changeTo(
    { '.yamllint': '', 'old.yml': 'a: 1\n', 'before.yml': 'b: 2\n' },
    { 'old.yml': null, 'before.yml': null, 'after.yml': 'b: 2\n' },
  );
  expect(await ran(repo, 'yamllint')).toEqual([['.', 'yamllint after.yml']]);
});

// https://github.com/super-linter/super-linter/issues/119
it("runs each package's linter in its own folder, beside its own config", async () => {
  const repo = changeTo(
    { 'a/.eslintrc': '{}', 'b/.eslintrc': '{}' },
    { 'a/x.js': '', 'b/src/y.js': '' },
  );
  expect(await ran(repo, 'eslint')).toEqual([
    ['a', 'eslint x.js'],
    ['b', 'eslint src/y.js'],
  ]);
});

// https://github.com/slint-ui/slint/pull/12034
it('gives a spellchecker changed tracked files, and never widens to everything', async () => {
  const repo = changeTo({ 'cspell.json': '{}', 'old.md': 'a\n' }, { 'new.md': 'b\n' }).write({
    'target/built.md': '',
  });
  expect(await ran(repo, 'cspell')).toEqual([
    ['.', 'cspell --no-progress --no-must-find-files --file new.md'],
  ]);
  repo.git('rm', '--quiet', 'new.md', 'old.md');
  repo.git('commit', '--quiet', '-m', 'docs: remove the pages');
  expect(await ran(repo, 'cspell')).toEqual([]);
});
