import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { standIn } from '../stand-in/stand-in.js';
import { cli } from '../support/cli.js';
import { Repo } from '../support/repo.js';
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

  it('needs no skip for the commands that the config names', async () => {
    const settings = 'commands: { test: "true" }';
    const { github } = await open((sha) => ({ 'commands-passed': sha, skip: '', settings }));

    expect(github.statuses).toHaveLength(2);
  });

  it('does not say that all checks passed when a label waives some', async () => {
    const repo = featureRepo();
    const github = await standIn(repo);
    github.openPull({ title: 'Added export.', labels: ['any-title'] });
    const settings = 'waivers: { any-title: [title] }';
    await dispatch(github, { skip, settings, 'commands-passed': repo.sha() }, { checkout: false });

    expect(github.statuses[0]?.description).toContain('waived by any-title');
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

it("init's commands job spellchecks the title of a dispatch", async () => {
  const cwd = Repo.create().path;
  await cli(['init'], { cwd });
  const jobOf = (name: string, given: Record<string, string>) => {
    const text = readFileSync(join(cwd, `.github/workflows/pr-ship-${name}.yml`), 'utf8');
    const filled = text.replace(/\$\{\{ inputs\.(\w+) }}/g, (_, key) => `"${given[key] ?? ''}"`);
    return parse(filled).jobs.commands;
  };
  const call = jobOf('open', { title: 'feat: recieve exports' });
  const inputs = jobOf('commands', call.with).steps.at(-1).with;
  const settings = 'rules: { spelling/typo: error }';
  const run = await dispatch(await standIn(featureRepo()), { ...inputs, settings });

  expect(run.report.findings).toMatchObject([{ rule: 'spelling/typo', severity: 'error' }]);
});
