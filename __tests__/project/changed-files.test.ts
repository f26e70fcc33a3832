import { describe, expect, it } from 'vitest';
import { deriveTitle } from '../../src/conventions/title/derive.js';
import { classify } from '../../src/project/changed-files.js';
import { branchWith, described } from '../groups/describe/support.js';
import { plannerOf } from '../groups/labels/harness.js';
import { wordsOf } from '../groups/spelling/harness.js';
import { contextOf } from '../support/context.js';
import type { Files } from '../support/repo.js';

const MARKED = { '.gitattributes': 'api/** linguist-generated\n' };
const FILES = { 'main.js': 'run();\n', 'api/auth.js': 'call();\n'.repeat(1500) };

it.each([
  ['lib/a.js', '* linguist-vendored', { vendored: true, machineWritten: true, product: false }],
  ['site/a.js', 'site/** linguist-documentation', { docs: true, product: false }],
  ['dist/a.js', 'dist/** -linguist-generated', { machineWritten: false, product: true }],
  ['vendor/a.js', '*.js linguist-vendored=false', { vendored: false, product: true }],
  ['docs/a.js', 'docs/** -linguist-documentation', { docs: false, product: true }],
  ['dist/a.js', '* !linguist-generated', { machineWritten: true }],
  // Repositories unset it to see the diff, but still nobody types a lockfile.
  ['Cargo.lock', 'Cargo.lock -linguist-generated', { machineWritten: true }],
])('classifies %s under "%s"', async (path, line, kinds) => {
  const repo = branchWith([['wip', { [path]: 'x\n' }]], { '.gitattributes': line });
  const { change, trusted } = await contextOf(repo);
  expect((await classify(change, trusted)).files).toMatchObject([kinds]);
});

describe('a file that the base marks as generated', () => {
  const sizeOf = async (base: Files, files: Files) => {
    const plan = await plannerOf(branchWith([['wip', files]], base));
    return (await plan({ existing: ['size/XS', 'size/XXL'] })).add;
  };

  it('adds nothing to the size', async () => {
    expect(await sizeOf(MARKED, FILES)).toEqual(['size/XS']);
  });

  it('counts if only the pull request marks it', async () => {
    expect(await sizeOf({}, { ...FILES, ...MARKED })).toEqual(['size/XXL']);
  });

  it('is left out of the title and the description', async () => {
    const repo = branchWith([['wip', FILES]], MARKED, 'patch-1');
    const { change, config } = await contextOf(repo);
    expect(await deriveTitle(change, config)).toBe('feat: add main.js');
    const body = await described(repo);
    expect(body).not.toContain('auth.js');
  });

  it('is not spellchecked, unless a later line takes the mark back', async () => {
    const base = {
      '.gitattributes': 'api/** linguist-generated\napi/own.md -linguist-generated\n',
    };
    const files = { 'api/a.md': 'We recieve it.\n', 'api/own.md': 'Keep them seperate.\n' };
    expect(await wordsOf(files, { base })).toEqual(['seperate']);
  });
});
