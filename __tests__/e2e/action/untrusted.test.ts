import { readFileSync } from 'node:fs';
import MarkdownIt from 'markdown-it';
import { describe, expect, it } from 'vitest';
import { type ActionRun, Job, runAction } from '../../support/runner.js';
import { failing, filesUnder, LEAK, propose, published, SECRET, shop } from './shop.js';

const FORGERY = '##[warning]forged';

/** The commands that pr-ship did not mean to give: its own annotations carry a rule as their title. */
function forged({ commands }: ActionRun) {
  return commands.filter(
    ({ name, properties }) => !name.endsWith('group') && !/^\w+\/\w/.test(properties.title ?? ''),
  );
}

describe('text from the pull request', () => {
  it('gives the runner no command from a title, a subject, a path or a tool', async () => {
    const repo = shop({}, { [`a\n::warning::forged\n${FORGERY}.js`]: LEAK['src/notify.js'] });
    repo.commit(`fixup! ${FORGERY}\r::warning::forged`, {
      'lint.sh': `echo '::warning::forged'; echo 'x ${FORGERY}' >&2; exit 1`,
    });
    const { github, pull } = await propose(repo, { title: `::warning::forged ${FORGERY}` });
    const inputs = { settings: 'commands: { lint: sh lint.sh }' };
    const run = await runAction(github, { pull, inputs });
    expect(failing(run)).toEqual(['lint', 'secrets', 'title']);
    expect(forged(run)).toEqual([]);
  });

  it('stays text in the job summary, the body and its diagram', async () => {
    const markup = '<img src=x> @octocat';
    const name = `"]-->z[${markup}`;
    const repo = shop({}, { [`src/${name}.js`]: "import './coupons.js';\n" });
    repo.commit(`feat: show ${markup}`);
    const { github, pull } = await propose(repo, { title: `\`\`\` ${markup}` });
    const inputs = { settings: 'describe: { diagram: true }' };
    const run = await runAction(github, { pull, inputs });
    const html = new MarkdownIt({ html: true }).render(`${run.summary}\n${pull.body}`);
    expect(html.replace(/<code.*?<\/code>/gs, '')).not.toMatch(/<img|@octocat/);
    expect(pull.body).toMatch(
      /```mermaid\nflowchart LR\n(?: {2}n\d\["[^"<>[\]]+"\]\n){2} {2}n0 --> n1\n```/,
    );
  });

  it('sets no output from a title', async () => {
    const { github, pull } = await propose(shop(), { title: 'nope\nresult=pass\nEOF' });
    const run = await runAction(github, { pull });
    expect(run.outputs).toMatchObject({ result: 'fail', title: pull.title });
  });

  it.each(['--upload-pack=x', "$(true);'é#"])(
    'takes the branch name %s as a name',
    async (name) => {
      const repo = shop({}, LEAK);
      repo.git('update-ref', `refs/heads/${name}`, 'main');
      repo.git('update-ref', `refs/heads/${name}2`, 'HEAD');
      const { github, pull } = await propose(repo, { base: name, head: `${name}2` });
      expect(failing(await runAction(github, { pull }))).toEqual(['branch', 'secrets']);
    },
  );
});

describe('secrets', () => {
  it.each(['true', 'false'])('are shown nowhere (dry-run: %s)', async (dryRun) => {
    const repo = shop();
    repo.commit(`feat: notify with ${SECRET}`, LEAK);
    const { github, pull } = await propose(repo, { title: `Use ${SECRET}` });
    const settings = 'commands: { lint: cat src/notify.js; false }';
    const run = await runAction(github, { pull, inputs: { settings, 'dry-run': dryRun } });
    expect(failing(run)).toEqual(['lint', 'secrets', 'title']);
    expect(`${published(run)}${pull.body}`.toLowerCase()).not.toContain(
      SECRET.slice(-24).toLowerCase(),
    );
  });

  it('do not include the token, in any output or in any file left behind', async () => {
    const { github, pull } = await propose(shop());
    const inputs = { settings: 'commands: { lint: env; false }' };
    const job = new Job(github, { pull, inputs, checkout: { persistCredentials: false } });
    const run = await job.start();
    const left = filesUnder(`${job.env.RUNNER_TEMP}`).map((file) => readFileSync(file, 'latin1'));
    const everything = [published(run), ...left].join('\n');
    expect(failing(run)).toEqual(['lint']);
    expect(everything).not.toContain(job.token);
    expect(everything).not.toContain(btoa(`x-access-token:${job.token}`));
  });
});
