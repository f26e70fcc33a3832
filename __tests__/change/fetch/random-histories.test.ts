import fc from 'fast-check';
import { expect, it } from 'vitest';
import { checkOut, historyOf, importGraph, type Node } from './graphs.js';

const SEED = Number(process.env.HISTORY_SEED ?? 1);
const RUNS = Number(process.env.HISTORY_RUNS ?? 40);

/** What one person does next, on one of four branches: 0 is the base, and 1 the head. */
const step = fc.record({
  on: fc.constantFrom(0, 0, 1, 1, 1, 2, 3),
  other: fc.constantFrom(0, 0, 0, 1, 2, 3),
  act: fc.constantFrom(
    ...Array(7).fill('commit'),
    ...Array(5).fill('merge'),
    'octopus',
    'reset',
    'orphan',
  ),
  seconds: fc.constantFrom(0, 60, 60),
});

function play(steps: { on: number; other: number; act: string; seconds: number }[]) {
  const nodes: Node[] = [{ parents: [], date: 0 }];
  const reach = [new Set([0])];
  const tips = [0, 0, 0, 0];
  let date = 0;
  for (const { on, other, act, seconds } of steps) {
    const from = tips[act === 'reset' ? other : on];
    const merged = { merge: [tips[other]], octopus: tips }[act] ?? [];
    const news = [...new Set(merged)].filter((tip) => !reach[from].has(tip));
    const parents = act === 'orphan' && on !== 0 ? [] : [from, ...news];
    date += seconds;
    tips[on] = nodes.push({ parents, date }) - 1;
    reach.push(new Set([tips[on], ...parents.flatMap((parent) => [...reach[parent]])]));
  }
  const merge = nodes.push({ parents: [...new Set([tips[0], tips[1]])], date }) - 1;
  return importGraph(nodes, {
    'refs/heads/main': tips[0],
    'refs/heads/topic': tips[1],
    'refs/heads/side': tips[2],
    'refs/pull/1/merge': merge,
  });
}

const checkout = fc.record({
  ref: fc.constantFrom('refs/pull/1/merge', 'refs/pull/1/merge', 'topic', 'main', 'side'),
  flags: fc.constantFrom(
    ['--depth=1'],
    ['--depth=1'],
    ['--depth=3'],
    [],
    ['--depth=1', '--filter=blob:none'],
  ),
});

it('finds the commits and the merge base that a full clone does', async () => {
  const steps = fc.array(step, { minLength: 3, maxLength: 30, size: 'max' });
  const agrees = fc.asyncProperty(steps, checkout, async (played, { ref, flags }) => {
    const origin = play(played);
    const history = await historyOf(checkOut(origin, ref, flags));
    const { change } = await history.fetch({ head: origin.sha('topic'), branch: 'main' });

    const lines = (...args: string[]) =>
      origin
        .git(...args)
        .split('\n')
        .filter(Boolean);
    expect(change.base).toBe(origin.sha('main'));
    expect(change.commits.map(({ sha, parents }) => [sha, ...parents].join(' ')).sort()).toEqual(
      lines('rev-list', '--parents', 'main..topic').sort(),
    );
    const related = lines('rev-list', '--boundary', 'main...topic').some((id) => id[0] === '-');
    const same = change.base === change.head;
    expect(related || same ? lines('merge-base', '--all', 'main', 'topic') : [undefined]).toContain(
      change.mergeBase,
    );
    const read = new Set<string>();
    for await (const { commit } of change.history()) read.add(commit);
    expect([...read]).toEqual(
      expect.arrayContaining(lines('rev-list', '--no-merges', 'main..topic')),
    );
  });
  await fc.assert(agrees, { seed: SEED, numRuns: RUNS, endOnFailure: true });
}, 600_000);
