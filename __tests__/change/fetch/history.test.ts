import { rmSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import type { Fetched } from '../../../src/change/fetch/history.js';
import { Repo, tempFolder } from '../../support/repo.js';
import { checkOut, historyOf, importGraph } from './graphs.js';

/** A base of `length` commits, then `more`, whose parents count from the end of that base. */
function longHistory(length: number, more: number[][], refs: Record<string, number>) {
  const base = Array.from({ length }, (_, at) => (at === 0 ? [] : [at - 1]));
  const all = [...base, ...more.map((parents) => parents.map((parent) => length + parent))];
  const named = Object.entries(refs).map(([name, at]) => [`refs/heads/${name}`, length + at]);
  return importGraph(
    all.map((parents, date) => ({ parents, date })),
    Object.fromEntries(named),
  );
}

function objectsFetched({ scratch }: Fetched): Promise<number> {
  return scratch.git
    .text(['count-objects', '-v'])
    .then((out) => Number(/in-pack: (\d+)/.exec(out)?.[1]));
}

function subjects({ change }: Fetched) {
  return change.commits.map(({ subject }) => subject);
}

describe('the cost of a fetch', () => {
  it('follows the change when the base is far ahead', async () => {
    const origin = longHistory(2000, [[-1500], [0]], { main: -1, topic: 1 });
    const history = await historyOf(checkOut(origin, 'topic'));
    const fetched = await history.fetch({ head: origin.sha('topic'), branch: 'main' });
    expect(subjects(fetched)).toEqual(['node 2000', 'node 2001']);
    expect(await objectsFetched(fetched)).toBeLessThan(100);
  });

  it('follows the change when the base was merged in again and again', async () => {
    const topic = [[-1500], [0], [1, -1000], [2], [3, -500], [4], [5, -10]];
    const origin = longHistory(2000, topic, { main: -1, topic: 6 });
    const history = await historyOf(checkOut(origin, 'topic'));
    const fetched = await history.fetch({ head: origin.sha('topic'), branch: 'main' });
    expect(fetched.change.commits).toHaveLength(7);
    expect(fetched.change.mergeBase).toBe(origin.sha('main~9'));
    expect(await objectsFetched(fetched)).toBeLessThan(500);
  });

  it('is nothing after a full checkout, with an origin or without', async () => {
    const origin = longHistory(5, [[-2]], { main: -1, topic: 0 });
    const range = { head: origin.sha('topic'), branch: 'main' };
    const workspace = new Repo(tempFolder('workspace'));
    workspace.git('clone', '--quiet', origin.path, '.');
    rmSync(origin.path, { recursive: true });
    expect(subjects(await (await historyOf(workspace)).fetch(range))).toEqual(['node 5']);
    workspace.git('remote', 'remove', 'origin');
    expect(subjects(await (await historyOf(workspace)).fetch(range))).toEqual(['node 5']);
  });
});

describe('a merge queue', () => {
  it('leaves out commits that an entry ahead already brings', async () => {
    // 0 is queued as 2. 1 is stacked on 0, and queued behind it as 3.
    const queue = [[-2], [0], [-1, 0], [2, 1]];
    const origin = longHistory(5, queue, { main: -1, ahead: 2, queued: 3 });
    const [head, onto] = [origin.sha('queued'), origin.sha('ahead')];
    const history = await historyOf(checkOut(origin, 'queued'));
    const fetched = await history.fetch({ head, onto, branch: 'main' });
    expect(subjects(fetched)).toEqual(['node 6', 'node 8']);
    expect(fetched.change).toMatchObject({ base: onto, mergeBase: onto });
  });
});

describe('a fetch that cannot be made', () => {
  const origin = () => longHistory(3, [[-1]], { main: -1, topic: 0 });

  it('says that the base branch is missing', async () => {
    const remote = origin();
    const history = await historyOf(checkOut(remote, 'topic'));
    const fetching = history.fetch({ head: remote.sha('topic'), branch: 'deleted' });
    await expect(fetching).rejects.toMatchObject({ kind: 'no-branch' });
  });

  it('says that the head is gone', async () => {
    const history = await historyOf(checkOut(origin(), 'topic'));
    const fetching = history.fetch({ head: 'a'.repeat(40), branch: 'main' });
    await expect(fetching).rejects.toMatchObject({ kind: 'gone' });
  });

  it('is not taken for an empty change', async () => {
    const remote = origin();
    const range = { head: remote.sha('topic'), branch: 'main' };
    const history = await historyOf(checkOut(remote, 'topic'));
    rmSync(remote.path, { recursive: true });
    await expect(history.fetch(range)).rejects.toThrow('could not be fetched');
  });

  it("does not fall back on a fork's copy of the base", async () => {
    const remote = origin();
    const workspace = new Repo(tempFolder('workspace'));
    workspace.git('clone', '--quiet', remote.path, '.');
    workspace.git('remote', 'set-url', 'origin', 'http://127.0.0.1:1/someone/shop');
    const history = await historyOf(workspace);
    const fetching = history.fetch({ head: remote.sha('topic'), branch: 'main' });
    await expect(fetching).rejects.toThrow('acme/shop');
  });
});
