import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { BoundedText } from '../../../../src/groups/commands/exec/bounded-text.js';
import {
  batches,
  findProgram,
  invocationOf,
} from '../../../../src/groups/commands/exec/invocation.js';
import { Repo, tempFolder } from '../../../support/repo.js';

describe('on Windows', () => {
  it('finds the .cmd shim on Path, not the shell script beside it', () => {
    const { path } = new Repo(tempFolder()).write({ eslint: '', 'eslint.cmd': '' });
    for (const name of ['eslint', 'eslint.cmd']) chmodSync(join(path, name), 0o755);
    expect(findProgram('eslint', '/', { Path: path }, 'win32')).toBe(join(path, 'eslint.cmd'));
  });

  it('starts a program directly', () => {
    expect(invocationOf('C:\\ruff.exe', ['a & b'], 'win32')).toEqual({
      file: 'C:\\ruff.exe',
      args: ['a & b'],
    });
  });

  it("keeps a file's name from being a command in a shim", () => {
    expect(invocationOf('C:\\my bin\\x.cmd', ['src/a.js', 'a&b %c%.js'], 'win32')).toEqual({
      file: 'C:\\my^ bin\\x.cmd src/a.js ^^^"a^^^&b^^^ ^^^%c^^^%.js^^^"',
      args: [],
      shell: true,
    });
  });

  it("keeps each batch within cmd.exe's limit", () => {
    const files = Array.from({ length: 2000 }, (_, index) => `my folder (${index})/a.js`);
    const lists = batches(files, 'win32');
    expect(lists.flat()).toEqual(files);
    expect(
      Math.max(...lists.map((list) => invocationOf('x.cmd', list, 'win32').file.length)),
    ).toBeLessThan(8191);
  });
});

describe('BoundedText', () => {
  it('keeps the first and the last lines of a flood, each of them whole', () => {
    const text = new BoundedText();
    text.add('first\n');
    for (let chunk = 0; chunk < 1000; chunk++) text.add('nes\nli'.repeat(5000));
    text.add('nes\nlast');
    expect(text.text().length).toBeLessThan(3_000_000);
    expect([...new Set(text.text().split('\n').slice(2))]).toEqual([
      'lines',
      '[output left out]',
      'last',
    ]);
  });
});
