import { expect, it } from 'vitest';
import { keptIfSmall } from '../../../src/change/patch/kept.js';

function diffOf(megabytes: number) {
  const seen = { started: 0, ended: 0 };
  const text = 'x'.repeat(1024 * 1024);
  const read = keptIfSmall(async function* stream() {
    seen.started++;
    try {
      for (let line = 1; line <= megabytes; line++) yield { kind: 'added', path: 'a', line, text };
    } finally {
      seen.ended++;
    }
  });
  const lines = async () => {
    const found = [];
    for await (const { line } of read()) found.push(line);
    return found;
  };
  return { seen, read, lines };
}

it('reads a small diff once for all its readers', async () => {
  const { seen, lines } = diffOf(2);
  expect(await Promise.all([lines(), lines()])).toEqual(Array(2).fill([1, 2]));
  expect(seen.started).toBe(1);
});

it('reads a large diff once for each reader, and gives each all of it', async () => {
  const { seen, lines } = diffOf(6);
  expect(await Promise.all([lines(), lines()])).toEqual(Array(2).fill([1, 2, 3, 4, 5, 6]));
  expect(seen).toEqual({ started: 2, ended: 2 });
});

it('ends the stream when its reader stops early', async () => {
  const { seen, read } = diffOf(6);
  for await (const _ of read()) break;
  expect(seen).toEqual({ started: 1, ended: 1 });
});
