import { execFileSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { commandLine, programName } from '../../src/support/shell.js';

describe('commandLine', () => {
  it('gives a real shell each word as it is', () => {
    const words = ["it's", '$(exit 1)', 'a b', '*', '~'];
    const printed = execFileSync('sh', ['-c', commandLine(['printf', '%s\\n', ...words])]);
    expect(printed.toString().trimEnd().split('\n')).toEqual(words);
  });
});

describe('programName', () => {
  it.each([
    ['./node_modules/.bin/eslint', 'eslint'],
    ['mvdan.cc/gofumpt@latest', 'gofumpt'],
    ['@biomejs/biome', 'biome'],
    ['.\\gradlew.bat', 'gradle'],
    ['tools/phpstan.phar', 'phpstan'],
  ])('takes %s for %s', (word, name) => {
    expect(programName(word)).toBe(name);
  });
});
