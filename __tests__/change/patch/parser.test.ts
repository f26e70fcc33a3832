import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Git } from '../../../src/change/git.js';
import { PatchParser } from '../../../src/change/patch/parser.js';
import { streamDiff } from '../../../src/change/patch/stream.js';
import { Repo } from '../../support/repo.js';

const LOOKALIKES = [
  '',
  '+',
  '-',
  '++ b/x',
  '-- a/x',
  'diff --git a/x b/x',
  '@@ -1 +1 @@',
  'a'.repeat(40),
  '\\ No newline at end of file',
];
const line = fc.oneof(
  fc.constantFrom(...LOOKALIKES),
  fc.string({ maxLength: 8 }),
  fc.constant('é中'),
);
const file = fc.array(line, { maxLength: 12 });

it('gives blocks that turn the old files into the new ones', async () => {
  const pairs = fc.sample(fc.tuple(file, file), { seed: 7, numRuns: 300 });
  const side = (index: number) =>
    Object.fromEntries(
      pairs.map((pair, n) => [`f${n}`, pair[index].map((l) => `${l}\n`).join('')]),
    );
  const repo = Repo.create(side(0));
  const from = repo.sha();
  const to = repo.commit('feat: change', side(1));

  const blocks = [];
  for await (const entry of streamDiff(new Git(repo.path), from, to)) blocks.push(entry);

  pairs.forEach(([before, after], n) => {
    const of = (kind: string) => blocks.filter((b) => b.path === `f${n}` && b.kind === kind);
    const lines = [...before];
    for (const { line, text } of of('removed').reverse()) {
      expect(lines.splice(line - 1, text.split('\n').length)).toEqual(text.split('\n'));
    }
    for (const { line, text } of of('added')) lines.splice(line - 1, 0, ...text.split('\n'));
    expect(lines).toEqual(after);
  });
});

it('numbers lines the same however its input is cut', () => {
  const lines = Array.from({ length: 120_000 }, (_, index) => `+line ${index + 1}`);
  const patch = Buffer.from(
    `diff --git a/x b/x\n@@ -0,0 +1,${lines.length} @@\n${lines.join('\n')}\n`,
  );
  fc.assert(
    fc.property(fc.integer({ min: 500, max: 700_000 }), (size) => {
      const parser = new PatchParser();
      const events = [];
      for (let at = 0; at < patch.length; at += size) {
        events.push(...parser.push(patch.subarray(at, at + size)));
      }
      const blocks = [...events, ...parser.end()].filter(({ kind }) => kind === 'added');
      expect(blocks.flatMap(({ bytes }) => bytes.split('\n'))).toHaveLength(lines.length);
      for (const { line, bytes } of blocks) expect(bytes.split('\n', 1)).toEqual([`line ${line}`]);
    }),
    { seed: 7, numRuns: 20 },
  );
});
