import { expect, it } from 'vitest';
import { readSupplied } from '../../src/ship/supplied.js';

const read = async (text: string) =>
  Object.fromEntries((await readSupplied({ parts: { text, origin: '--parts a' } }))?.parts ?? []);

it.each([
  ['{"why": "Fixes #12: **soon**"}', 'Fixes #12: **soon**'],
  ['# For the export\nwhy: |\n  ## Steps\n  Fixes #12\n', '## Steps\nFixes #12\n'],
  ['why: 1.10', '1.10'],
  ['why: no', 'no'],
  ['why:\n  - one\n  - two\n', '- one\n- two'],
  ['why: "Asked." # by finance', 'Asked.'],
  ['```json\r\n{"why": "Asked."}\r\n```\r\n', 'Asked.'],
  ['\n```yaml\nwhy: |\n  ```\n  run\n  ```\n```', '```\nrun\n```\n'],
  ['why:\ntesting: ~', undefined],
  ['{}', undefined],
])('reads %j', async (text, why) => {
  expect(await read(text)).toEqual({ why });
});

it.each([
  ['why: Fixes #12', /line 1: YAML would drop all from the # on/],
  ['```yaml\nwhy: Fixes #12\n```', /line 2: YAML would drop/],
  ['why: !important change', /would drop the word that starts with !/],
  ['why: [WIP]', /the value of "why" is not text/],
  ['why:\n  reason: asked', /the value of "why" is not text/],
  ['why: a\nwhy: b', /--parts a/],
  ['Just a sentence.', /does not map keys to text/],
  [' \n', /--parts a is empty/],
  ['why: a\0b', /is not text in UTF-8/],
])('refuses %j', async (text, message) => {
  await expect(read(text)).rejects.toThrow(message);
});

it('refuses more than a body can hold', async () => {
  await expect(read(`why: ${'a'.repeat(64_001)}`)).rejects.toThrow(/leaves room for 64,000/);
});
