import { describe, expect, it } from 'vitest';
import { ACTIONS_BOT } from '../../stand-in/records.js';
import type { Files } from '../../support/repo.js';
import { runAction } from '../../support/runner.js';
import { couponsBranch, TEMPLATE, TITLE } from './pulls.js';
import { released } from './released.js';

const bodies = released('bodies');

const TEMPLATE_PATH = '.github/pull_request_template.md';
const GENERATED_TODO = 'TODO: say how this was tested. No test was added or edited.';

/** The pull request as version 1.0.0 left it, with the label that it added. */
async function storedPull(body: string, files: Files = {}) {
  const { repo, github } = await couponsBranch(files);
  const pull = github.openPull({ title: TITLE, body });
  github.label(pull, 'enhancement', ACTIONS_BOT);
  const run = () => runAction(github, { pull, action: 'synchronize', checkout: false });
  const pushMore = () => {
    const { number } = github.addIssue({ title: 'Old coupons still work' });
    repo.commit(`feat: let coupons expire\n\nCloses #${number}`, {
      'src/expiry.js': 'export const days = 30;\n',
      'src/expiry.test.js': 'test();\n',
    });
    return run();
  };
  return { github, pull, run, pushMore };
}

/** A person writes above, between and inside the parts, ticks a box, and saves in a browser. */
function edited(body: string): string {
  return `Please read this one first.\n\n${body}`
    .replace('<!-- pr-ship:end summary -->', '$&\n\nMarketing has seen it.')
    .replace('A coupon takes a share off the total.', 'Our rivals all have coupons.')
    .replace('- [ ] I read', '- [x] I read')
    .replaceAll('\n', '\r\n');
}

const PERSONAL = [
  'Please read this one first.',
  'Marketing has seen it.',
  'Our rivals all have coupons.',
];

const CASES = [
  { name: 'with no template', body: bodies.plain, kept: ['## Summary'], gone: [GENERATED_TODO] },
  {
    name: 'with no template, edited and with CRLF',
    body: edited(bodies.plain),
    kept: PERSONAL,
    gone: [GENERATED_TODO],
  },
  {
    name: 'in a template, edited and with CRLF',
    body: edited(bodies.template),
    files: { [TEMPLATE_PATH]: TEMPLATE },
    kept: [...PERSONAL, '<!-- Say what changes. -->', '- [x] I read the guide'],
    gone: [GENERATED_TODO],
  },
  {
    name: 'in a template with placeholders',
    body: bodies.placeholders,
    files: { [TEMPLATE_PATH]: 'In short: {{summary}}\n\n{{issues}}\n' },
    kept: ['In short: '],
    gone: ['pr-ship:begin v1 testing'],
  },
  {
    name: "below a person's own text",
    body: bodies.authored,
    kept: ['Coupons, as we agreed on Monday.'],
    gone: ['pr-ship:begin v1 summary'],
  },
  {
    name: 'on opening, with a reason from the input',
    body: bodies.opened,
    kept: ['The spring sale starts soon.', '<!-- pr-ship:opened v1 reviewers=hubot,acme/core -->'],
    gone: [GENERATED_TODO],
  },
];

describe.concurrent('a body that version 1.0.0 wrote', () => {
  it.each(CASES)(
    '$name keeps all that is not ours, and settles after one run',
    async ({ body, files, kept, gone }) => {
      const { pull, run, pushMore } = await storedPull(body, files);
      expect(await run()).toMatchObject({ code: 0 });
      for (const text of kept) expect(pull.body).toContain(text);
      expect(await run()).toMatchObject({
        code: 0,
        writes: [],
        outputs: { operation: 'unchanged' },
      });

      await pushMore();
      for (const text of [...kept, 'Closes #1', 'Closes #3', 'pr-ship:begin v1 issues']) {
        expect(pull.body.split(text), `one "${text}" in\n${pull.body}`).toHaveLength(2);
      }
      for (const text of gone) expect(pull.body).not.toContain(text);
    },
  );

  it('does not get back a part that a person deleted', async () => {
    const { pull, pushMore } = await storedPull(
      bodies.plain.replace(/## Test plan.*end testing -->/s, ''),
    );
    await pushMore();
    expect(pull.body).toContain('Closes #3');
    expect(pull.body).not.toContain('pr-ship:begin v1 testing');
  });

  it("loses its recorded label when that no longer fits, and keeps a person's", async () => {
    const { github, pull, run } = await storedPull(edited(bodies.plain));
    github.label(pull, 'documentation');
    pull.title = 'fix: add coupons';
    await run();
    expect(pull.labels).toEqual(['documentation', 'bug']);
  });

  it.each([
    ['LF', bodies.opened],
    ['CRLF', edited(bodies.opened)],
  ])('with %s still gets its draft marked ready, and its reviewers asked', async (_, body) => {
    const config = { '.github/pr-ship.yml': 'ship:\n  ready-when-green: true\n' };
    const { github, pull } = await storedPull(body, config);
    pull.draft = true;
    const run = github.addRun(pull, { name: 'CI' });
    await runAction(github, { event: 'workflow_run', run, checkout: false });
    expect(pull).toMatchObject({ draft: false, reviewers: ['hubot', 'acme/core'] });
    expect(pull.body).toBe(body.replace(/(?:\r?\n){2}<!-- pr-ship:opened .*? -->/, ''));
  });
});
