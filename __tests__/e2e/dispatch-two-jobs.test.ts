import { describe, expect, it } from 'vitest';
import { standIn } from '../stand-in/stand-in.js';
import { dispatch, featureRepo } from '../support/ship.js';

const skip = 'lint, format, spelling, types, test, build';

async function open(inputs: (head: string) => Record<string, string>) {
  const repo = featureRepo();
  const github = await standIn(repo);
  const head = repo.git('rev-parse', 'HEAD');
  const run = await dispatch(github, { skip, ...inputs(head) }, { checkout: false });
  return { run, head, github };
}

describe('a dispatch job that leaves the commands to an earlier job', () => {
  it('posts a status for each of the two checks', async () => {
    const { run, head, github } = await open((sha) => ({ 'commands-passed': sha }));

    expect([run.code, run.outputs.operation]).toEqual([0, 'created']);
    expect(github.statuses).toMatchObject([
      { sha: head, context: 'pr-ship', state: 'success' },
      { sha: head, context: 'pr-ship commands', state: 'success' },
    ]);
  });

  it('posts none unless it is told that they passed', async () => {
    const { run, github } = await open(() => ({ 'commands-passed': '' }));

    expect([run.outputs.operation, github.statuses]).toEqual(['created', []]);
  });

  it('posts none when another check is left out too', async () => {
    const { run, github } = await open((sha) => ({
      'commands-passed': sha,
      skip: `${skip}, secrets`,
    }));

    expect(github.statuses).toEqual([]);
    expect(run.summary).toContain('without secrets');
  });

  it.each([
    ['the branch has moved since', 'a'.repeat(40), 'is now at'],
    ['it is given no commit id', 'true', 'not a full commit id'],
  ])('writes nothing when %s', async (_, passed, message) => {
    const { run } = await open(() => ({ 'commands-passed': passed }));

    expect([run.code, run.writes]).toEqual([1, []]);
    expect(run.summary).toContain(message);
  });
});
