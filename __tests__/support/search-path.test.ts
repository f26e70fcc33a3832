import { symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { withCurrentFolderLast } from '../../src/groups/commands/exec/environment.js';
import { findProgram } from '../../src/groups/commands/exec/invocation.js';
import { runProgram } from '../../src/support/program.js';
import { machineProgram } from '../../src/support/search-path.js';
import { tempFolder } from './repo.js';
import { writeScript } from './ship.js';

function folderWith(...names: string[]): string {
  const folder = tempFolder('my programs');
  for (const name of names) writeScript(join(folder, name), 'echo "$PATH"');
  return folder;
}

const pathOf = (...entries: string[]) => entries.join(delimiter);

describe('on Windows', () => {
  it('git is started by its full path, and looks for nothing in the current folder', () => {
    const folder = folderWith('git.exe');
    expect(machineProgram('git', { Path: pathOf('.', `"${folder}"`) }, 'win32')).toEqual({
      file: join(folder, 'git.exe'),
      env: { Path: folder, NoDefaultCurrentDirectoryInExePath: '1' },
    });
  });

  it('cmd.exe looks in the checkout last', () => {
    expect(withCurrentFolderLast({ Path: pathOf('bin', '/tools') }, 'win32')).toEqual({
      Path: pathOf('bin', '/tools', '.'),
      NoDefaultCurrentDirectoryInExePath: '1',
    });
  });
});

it('starts a program from a folder with a space, and hands it no relative folder', async () => {
  const folder = folderWith('gh');
  const { stdout } = await runProgram('gh', [], { env: { PATH: pathOf('', 'bin', folder) } });
  expect(stdout).toBe(`${folder}\n`);
});

it.each(['.', '', './', 'bin'])('finds no gh or ssh through the entry "%s"', async (entry) => {
  const cwd = folderWith('gh', 'bin/gh');
  const env = { PATH: pathOf(entry, '/nowhere') };
  await expect(runProgram('gh', [], { cwd, env })).rejects.toThrow('not on the PATH');
});

it('finds no git in the workspace, through a link to it either', () => {
  const [workspace, link] = [folderWith('bin/git'), join(tempFolder(), 'link')];
  symlinkSync(workspace, link);
  const PATH = pathOf(join(workspace, 'bin'), join(link, 'bin'));
  for (const GITHUB_WORKSPACE of [workspace, link])
    expect(machineProgram('git', { PATH, GITHUB_WORKSPACE })).toBeUndefined();
});

it("finds the repository's tools in the order of the PATH", () => {
  const [cwd, machine] = [folderWith('bin/ruff', 'black'), folderWith('ruff', 'typos')];
  const find = (name: string) => findProgram(name, cwd, { PATH: pathOf('', 'bin', machine) });
  expect(['ruff', 'typos', 'black'].map(find)).toEqual([
    join(cwd, 'bin/ruff'),
    join(machine, 'typos'),
    undefined,
  ]);
});
