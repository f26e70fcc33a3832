import { delimiter, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { withMachineFirst } from '../../src/groups/commands/exec/environment.js';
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
    expect(withMachineFirst({ Path: pathOf('.', 'bin', '/tools') }, 'win32')).toEqual({
      Path: pathOf('/tools', 'bin', '.'),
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

it('finds a tool in a relative folder only if the machine has none, and never in the current one', () => {
  const [cwd, machine] = [folderWith('bin/ruff', 'bin/typos', 'black'), folderWith('ruff')];
  const find = (name: string) => findProgram(name, cwd, { PATH: pathOf('.', 'bin', machine) });
  expect(['ruff', 'typos', 'black'].map(find)).toEqual([
    join(machine, 'ruff'),
    join(cwd, 'bin/typos'),
    undefined,
  ]);
});
