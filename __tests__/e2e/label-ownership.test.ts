import { describe, expect, it } from 'vitest';
import { standIn } from '../stand-in/stand-in.js';
import { runAction } from '../support/runner.js';
import { cloned, featureRepo } from '../support/ship.js';

const [FIX, FEAT] = ['fix: round the total', 'feat: round the total'];

/** `login` owns the workflow's token. The author is octocat. */
async function opened(login?: string) {
  const github = await standIn(featureRepo());
  const pull = github.openPull({ title: FIX });
  const token = github.token({ login });
  const run = (title = pull.title, on = pull) => {
    on.title = title;
    return runAction(github, { pull: on, inputs: { token, only: 'labels' } });
  };
  return { github, pull, run, token };
}

describe.each([undefined, 'hubot'])('with the token of %s', (login) => {
  it('no label goes unrecorded when the body cannot be written', async () => {
    const { github, pull, run } = await opened(login);
    github.fail('PATCH /pulls/1', 422);
    expect((await run()).summary).toContain('Labels to add: `bug`');
    await run(FEAT);
    expect(pull.labels).toEqual(['enhancement']);
  });

  it('a label that could not be removed goes in the next run', async () => {
    const { github, pull, run } = await opened(login);
    await run();
    github.fail(/^DELETE/, 422);
    await run(FEAT);
    await run();
    expect(pull.labels).toEqual(['enhancement']);
  });

  it('a label that could not be added is not claimed when a person adds it', async () => {
    const { github, pull, run } = await opened(login);
    github.fail('POST /issues/1/labels', 422);
    await run();
    github.label(pull, 'bug', 'hubot');
    await run(FEAT);
    expect(pull.labels).toEqual(['bug', 'enhancement']);
  });
});

describe('under a personal token', () => {
  it('labels follow the title there and back, and a rerun writes nothing', async () => {
    const { pull, run, token } = await opened('hubot');
    await run();
    await run(FEAT);
    expect(pull.labels).toEqual(['enhancement']);
    await run(FIX);
    expect(pull.labels).toEqual(['bug']);
    const rerun = await run();
    expect([rerun.writes, rerun.calls.length]).toEqual([[], 2]);
    expect(pull.body).not.toContain(token.slice(4, 20));
  });

  it('what its owner then does by hand stands', async () => {
    const { github, pull, run } = await opened('hubot');
    await run();
    github.unlabel(pull, 'bug', 'hubot');
    await run();
    expect(pull.labels).toEqual([]);
    github.label(pull, 'bug', 'hubot');
    await run(FEAT);
    expect(pull.labels).toEqual(['bug', 'enhancement']);
  });

  it("another pull request's receipt does not strip a label that its owner added by hand", async () => {
    const { github, pull, run } = await opened('hubot');
    await run();
    const other = github.openPull({ title: FEAT, body: pull.body });
    github.label(other, 'bug', 'hubot');
    await run(FEAT, other);
    expect(other.labels).toEqual(['bug', 'enhancement']);
  });

  it('the workflow later replaces a label that `open` added, but not one that was asked for', async () => {
    const { github, open } = await cloned(featureRepo());
    await open(['--yes', '--labels', 'documentation']);
    const [pull] = github.pulls;
    expect(pull.labels).toEqual(['documentation', 'enhancement']);
    pull.title = FIX;
    await runAction(github, { pull });
    expect(pull.labels).toEqual(['documentation', 'bug']);
  });
});
