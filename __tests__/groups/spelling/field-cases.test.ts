import { createHash } from 'node:crypto';
import { expect, it } from 'vitest';
import { checkSpelling } from '../../../src/groups/spelling/check.js';
import { contextOf } from '../../support/context.js';
import { Repo } from '../../support/repo.js';
import { wordsOf } from './harness.js';

// https://github.com/crate-ci/typos/issues/413
it.each(['', '=='])('skips an 86-character base64 value with the padding "%s"', async (padding) => {
  const start = createHash('sha512').update('sample').digest('base64').slice(0, 75);
  const files = { 'a.toml': `checksum = "${start}9Recieve1BA${padding}" # definately\n` };
  expect(await wordsOf(files)).toEqual(['definately']);
});

// https://github.com/slint-ui/slint/pull/12034
it('checks what the commits add, and nothing else that lies in the work tree', async () => {
  const repo = Repo.create({ 'old.md': 'It is definately old.\n' }).branch('work');
  repo.commit('docs: add notes', { 'new.md': 'We recieve data.\n' });
  repo.write({ 'target/out.md': 'A seperate file.\n' });
  expect((await checkSpelling(await contextOf(repo))).map(({ path }) => path)).toEqual(['new.md']);
});
