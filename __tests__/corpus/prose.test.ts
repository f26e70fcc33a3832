import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { checkBody } from '../../src/groups/body/check.js';
import { decodeText } from '../../src/support/decode.js';
import { described, richBranch, TEMPLATE } from '../groups/describe/support.js';
import { contextOf } from '../support/context.js';
import { CORPUS } from '../support/corpus.js';

const FOLDER = join(CORPUS, 'templates');
const RULES = ['top-heading', 'repeated-title', 'counts', 'hard-wrap', 'dash', 'phrase'];
const settings = `rules: { ${RULES.map((rule) => `body/${rule}: error`).join(', ')} }`;

it.each(readdirSync(FOLDER))('blames the author for none of the prose of %s', async (name) => {
  const template = decodeText(readFileSync(join(FOLDER, name)));
  const repo = richBranch({ [TEMPLATE]: template });
  const context = await contextOf(repo, { settings });
  const ticked = template.replaceAll('\n', '\r\n').replaceAll('[ ]', '[x]');

  for (const body of [ticked, await described(repo), await described(repo, { body: ticked })]) {
    expect(await checkBody(context, () => body)).toEqual([]);
  }
  expect(await checkBody(context, () => `It waits — briefly.\n\n${ticked}`)).toHaveLength(1);
});
