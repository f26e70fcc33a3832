import { describe, expect, it } from 'vitest';
import { Git } from '../../src/change/git.js';
import { workTree } from '../../src/change/work-tree.js';
import { loadConfig } from '../../src/config/load.js';
import { init } from '../../src/init/init.js';
import { renderInit } from '../../src/init/report.js';
import { ci } from '../support/ci-samples.js';
import { type Landed, repoWithHistory, times } from '../support/history.js';
import { judgeBranch, judgeTitle } from '../support/naming.js';
import type { Repo } from '../support/repo.js';

async function fitted(history: Landed[] | Repo, inline?: string) {
  const repo = Array.isArray(history) ? repoWithHistory(history) : history;
  const git = new Git(repo.path);
  const result = await init(git, { inline });
  const config = await loadConfig(workTree(git), {});
  return {
    ...result,
    config,
    said: renderInit(result),
    titles: (...titles: string[]) => titles.map((title) => judgeTitle(title, config).passes),
    branches: (...names: string[]) => names.map((name) => judgeBranch(name, config).passes),
  };
}

const titled = (count: number, title: string) => times(count, (n) => ({ title: `${title} ${n}` }));
const branched = (count: number, prefix: string, more: Partial<Landed> = {}) =>
  times(count, (n) => ({ title: `feat: add report ${n}`, branch: `${prefix}${n}`, ...more }));

describe('titles', () => {
  it.each([
    ['conventional', 'feat: add report'],
    ['plain', 'Add report'],
    ['capitalized', 'Feat: add report'],
    ['upper', 'FEAT: add report'],
    ['bracket', '[BugFix] Mend report'],
  ])('are held to %s when four in five follow it', async (preset, title) => {
    const { config, titles, said } = await fitted([
      ...titled(16, title),
      ...titled(4, 'tweak row'),
    ]);
    expect([config.title.preset, ...titles(title, 'tweak row')]).toEqual([preset, true, false]);
    expect(said).toContain(`16 of 20 recent titles that people chose follow the ${preset} preset`);
  });

  it('are only warned of when fewer do, with the way to tighten that', async () => {
    const { config, said } = await fitted([
      ...titled(14, 'feat: add row'),
      ...titled(6, 'tweak row'),
    ]);
    expect(judgeTitle('tweak row', config).findings).toMatchObject([{ severity: 'warning' }]);
    expect(said).toContain('To enforce it, take "title: warning" out of rules.');
  });

  it("take the repository's own types, but not one slip or a mark of unfinished work", async () => {
    const own = [...titled(4, 'deps: bump zod'), ...titled(3, '🐛 fix: mend row')];
    const slips = [...titled(1, 'faet: add row'), ...titled(2, 'wip: add row')];
    const { titles } = await fitted([...titled(15, 'feat: add row'), ...own, ...slips]);
    expect(titles('deps: bump x', '🐛 fix: mend x', 'ci: cache x')).toEqual([true, true, true]);
    expect(titles('faet: add x', 'wip: add x')).toEqual([false, false]);
  });

  it('take any type where types name parts of the project', async () => {
    const parts = ['net', 'net', 'io', 'io', 'sync', 'time', 'task', 'fs', 'macros', 'rt', 'codec'];
    const { titles } = await fitted(parts.map((part) => ({ title: `${part}: add a limit` })));
    expect(titles('signal: add a hook', 'Add a hook')).toEqual([true, false]);
  });

  it('keep the other names of bracket tags beside a tag of their own', async () => {
    const history = [...titled(10, '[Feat] Add row'), ...titled(2, '[CUDA] Add row')];
    const { titles } = await fitted([...history, { title: '[BugFix] Mend row' }]);
    expect(titles('[BugFix] Mend x', '[CUDA] Add x', '[Other] Add x')).toEqual([true, true, false]);
  });

  it('keep tags in lower case', async () => {
    const { titles } = await fitted([
      ...titled(6, '[fix] mend row'),
      ...titled(6, '[feat] add row'),
    ]);
    expect(titles('[fix] mend x', 'mend x')).toEqual([true, false]);
  });

  it.each([
    ['[ABC-1] feat: add row', 'conventional', '[ABC-7] add row'],
    ['ABC-1: feat: add row', 'conventional', 'ABC-7: add row'],
    ['ABC-1: Add row', 'plain', 'ABC-7: add row'],
  ])('take the ticket in %s for no type', async (title, preset, bad) => {
    const { config, titles } = await fitted(
      times(12, (n) => ({ title: title.replace('1', `${n}`) })),
    );
    expect([config.title.preset, ...titles(title, bad)]).toEqual([preset, true, false]);
  });

  it('are fitted where the step that judges them may fail', async () => {
    const step = { uses: 'amannn/action-semantic-pull-request@v6', 'continue-on-error': true };
    const { titles } = await fitted(repoWithHistory(titled(20, 'Add row'), ci([step])));
    expect(titles('Add x')).toEqual([true]);
  });

  it('may be as long, and end, as they commonly do', async () => {
    const long = `feat: add ${'a very '.repeat(14)}long row`;
    const stops = times(3, (n) => ({ title: `fix: mend row ${n}.` }));
    const { titles } = await fitted([...titled(10, 'feat: add row'), ...titled(3, long), ...stops]);
    expect(titles(long, 'fix: mend x.', `${long}${long}`)).toEqual([true, true, false]);
  });

  it('are not learned from tools, agents or pushed commits', async () => {
    const others = [
      ...times(60, (n) => ({ title: `Bump zod to ${n}`, author: 'dependabot[bot]' })),
      ...times(10, (n) => ({ title: `Mend row ${n}`, author: 'copilot-swe-agent[bot]' })),
      ...times(10, (n) => ({ title: `Release day ${n}`, unmarked: true })),
    ];
    const { choices } = await fitted([...titled(12, 'feat: add row'), ...others]);
    expect(choices[0]).toMatchObject({ enforced: true, following: 12, sampled: 12 });
  });

  it('are only warned of where tools have made nearly every change', async () => {
    const bumps = times(20, (n) => ({ title: `Bump zod to ${n}`, author: 'dependabot[bot]' }));
    const { titles, said } = await fitted([...titled(2, 'Add row'), ...bumps]);
    expect([...titles('Add x'), said.includes('too few titles')]).toEqual([true, true]);
  });

  it('are read from subjects where pull requests are rebased', async () => {
    const { config } = await fitted(times(12, (n) => ({ title: `Add row ${n}`, unmarked: true })));
    expect(config.title.preset).toBe('plain');
  });

  it('stay enforced where a workflow enforces them already', async () => {
    const workflow = ci([{ uses: 'amannn/action-semantic-pull-request@v6' }]);
    const { titles } = await fitted(repoWithHistory(titled(20, 'Add row'), workflow));
    expect(titles('Add x', 'feat: add x')).toEqual([false, true]);
  });

  it('keep what --settings decides', async () => {
    const settings = 'title: { preset: conventional }\nrules: { title: error }';
    const { titles } = await fitted(titled(20, 'Add row'), settings);
    expect(titles('Add x', 'feat: add x')).toEqual([false, true]);
  });
});

describe('branches', () => {
  it('need no config when both conventions are followed', async () => {
    const { written, choices } = await fitted(branched(12, 'feat/report-'));
    expect(written).not.toContain('.github/pr-ship.yml');
    expect(choices.map(({ enforced }) => enforced)).toEqual([true, true]);
  });

  it("take the repository's own types and long-lived branches", async () => {
    const next = times(3, () => ({ title: 'chore: release', branch: 'next' }));
    const { branches } = await fitted([
      ...branched(8, 'fix/a-'),
      ...branched(4, 'task/a-'),
      ...next,
    ]);
    expect(branches('task/x', 'docs/x', 'next', 'x')).toEqual([true, true, true, false]);
  });

  it("are only warned of where they start with people's names", async () => {
    const people = ['ada', 'bo'].flatMap((author) => branched(6, `${author}/row-`, { author }));
    const { config } = await fitted(people);
    expect([config.rules.branch, config.branch.types]).toEqual(['warning', []]);
  });

  it("are judged without forks', which never block", async () => {
    const forks = branched(20, 'row_', { owner: 'visitor' });
    const { branches } = await fitted([...branched(10, 'feat/row-'), ...forks]);
    expect(branches('row')).toEqual([false]);
  });

  it('are only warned of when squashes have left no names, unless the remote has some', async () => {
    const squashed = titled(12, 'feat: add row');
    expect((await fitted(squashed)).branches('row')).toEqual([true]);
    const repo = repoWithHistory(squashed);
    for (const name of times(10, (n) => `refs/remotes/origin/fix/row-${n}`)) {
      repo.git('update-ref', name, 'HEAD');
    }
    expect((await fitted(repo)).branches('row')).toEqual([false]);
  });
});

it('keeps the defaults in a new repository, and says so', async () => {
  const { titles, branches, said } = await fitted(titled(3, 'Add row'));
  expect([...titles('Add x'), ...branches('row')]).toEqual([false, false]);
  expect(said).toContain('too little history');
});

it('points to audit if the config that is there does not fit', async () => {
  const repo = repoWithHistory(titled(12, 'Add row'), { '.github/pr-ship.yml': '# ours\n' });
  const { config, said } = await fitted(repo);
  expect(config.title.preset).toBe('conventional');
  expect(said).toContain('pr-ship audit shows the settings');
});
