import { describe, expect, it } from 'vitest';
import { checkBody } from '../../../src/groups/body/check.js';
import { contextOf } from '../../support/context.js';
import { Repo } from '../../support/repo.js';
import { described, part, richBranch } from '../describe/support.js';

const repo = Repo.create();
const issues = {
  1: { state: 'open', isPullRequest: false },
  2: { state: 'closed', isPullRequest: false },
  3: { state: 'open', isPullRequest: true },
};
const forge = { issue: async (number: number) => issues[number] };

async function messages(body: string, settings?: string) {
  const found = await checkBody(await contextOf(repo, { settings, forge }), () => body);
  return found.map(({ message }) => message);
}

it('asks nothing of a body by default', async () => {
  expect(await messages('Fixes #9\n\nGenerated with Copilot')).toEqual([]);
});

it("leaves a dependency bot's body unjudged", async () => {
  const proposal = { author: 'dependabot[bot]' };
  const context = await contextOf(repo, { settings: 'body: { required: Why }', proposal });
  expect(await checkBody(context, () => '')).toContain('bot');
});

describe('a required section', () => {
  const settings = 'body: { required: [Issues, testing] }';

  it("is not filled by the template's own words", async () => {
    const template = '## Risk\n\nWhat could go wrong?\n\n## Rollback\n\nXXXXX\n\n## Notes\n';
    const withTemplate = Repo.create({ '.github/pull_request_template.md': template });
    const context = await contextOf(withTemplate, {
      settings: 'body: { required: [Risk, Rollback] }',
    });

    expect(await checkBody(context, () => template)).toHaveLength(2);
    expect(await checkBody(context, () => template.replace('XXXXX', 'Revert it.'))).toHaveLength(1);
  });

  it('is not filled by a step that pr-ship suggests', async () => {
    const body = await described(richBranch());

    expect(part(body, 'testing')).toMatch(/^- \[ \] Run/);
    expect(await messages(body, 'body: { required: [testing, summary] }')).toEqual([
      'The body\'s "Test plan" section is not filled in.',
    ]);
  });

  // https://github.com/NVIDIA/nvcf/pull/329
  it('is found by heading or by meaning, with CRLF too', async () => {
    const body = '## Issues\r\nCloses #1\r\n\r\n## How was it tested?\r\nBy hand.';
    expect(await messages(body, settings)).toEqual([]);
  });

  it('is reported when it is missing or holds only a prompt', async () => {
    expect(await messages('## Test plan\n<!-- how? -->\n- [ ] Run it', settings)).toEqual([
      'The body has no "Issues" section.',
      'The body\'s "Test plan" section is not filled in.',
    ]);
  });
});

it.each([
  ['Closes #1', []],
  ['Refs #1, after #3', []],
  ['Closes other/place#9', []],
  ['`Closes #1`', ['The body links no issue.']],
  ['Closes #1, fixes #2', ['The body links #2, which is closed.']],
  ['See #3', ['The body links #3, which is a pull request.']],
  ['Fixes #9', ['The body links #9, which does not exist.']],
])('judges the linked issue in %j', async (body, expected) => {
  expect(await messages(body, 'rules: { body/linked-issue: error }')).toEqual(expected);
});

it.each([
  ['🤖 Generated with [Codex](https://example.com)', 1],
  ['Co-authored-by: Copilot <bot@example.com>', 1],
  ['Generated with protoc 3', 0],
  ['The cursor is now created by the pool.', 0],
])('counts the tool credits in %j', async (body, expected) => {
  expect(await messages(body, 'rules: { body/attribution: error }')).toHaveLength(expected);
});
