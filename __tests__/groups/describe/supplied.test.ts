import { describe, expect, it } from 'vitest';
import { planBody } from '../../../src/groups/describe/plan.js';
import { LONGEST_BODY } from '../../../src/markdown/parts.js';
import { contextOf } from '../../support/context.js';
import type { Repo } from '../../support/repo.js';
import { madeUpToken } from '../../support/ship.js';
import {
  branchWith,
  described,
  LARGE,
  markdown,
  part,
  richBranch,
  shown,
  TEMPLATE,
} from './support.js';

interface Given {
  body?: string;
  parts?: Record<string, string>;
  whole?: string;
  settings?: string;
}

/** One run that is given text. */
async function supply(repo: Repo, { body = '', parts = {}, whole, settings }: Given = {}) {
  const supplied = { parts: Object.entries(parts), body: whole };
  const context = await contextOf(repo, { settings, proposal: { body, supplied } });
  const { edit, violations, brief } = await planBody(context);
  const next = edit?.(body) ?? body;
  return { body: next, notices: violations.map(({ message }) => message), ...brief?.(next) };
}

const withTemplate = (template?: string): Repo =>
  branchWith([['feat: add export', LARGE]], template === undefined ? {} : { [TEMPLATE]: template });

const FORM =
  '## Description\n\n## Motivation\n\nWhy is it needed?\n\n## Who signed it off?\n\n## Checklist\n\n- [ ] Docs\n';
const RICH =
  'Asked for by @octocat in #7, **twice**.\n\n| a | b |\n|---|---|\n| 1 | 2 |\n\n![run](https://example.com/a.png)\n\n<details><summary>Log</summary>\n\n```sh\n# not a heading\n```\n\n</details>\n\n### More\n\n- [x] Tried it';

describe('text that is supplied by part or heading', () => {
  it.each([
    ['no template', undefined],
    ['a template', FORM],
    ['placeholders', '{{summary}}\n\nReason:\n\n{{why}}\n'],
  ])('keeps its Markdown and outlasts later runs, with %s', async (_, template) => {
    const repo = withTemplate(template);
    const parts = { why: RICH };
    const { body, notices } = await supply(repo, { parts });
    expect(notices).toEqual([]);
    expect(body).toContain(`\n${RICH}\n`);
    expect((await supply(repo, { body, parts })).body).toBe(body);
    const saved = body.replaceAll('\n', '\r\n');
    expect((await supply(repo, { body: saved, parts })).body).toBe(saved);

    repo.commit('fix: quote commas\n\nBecause a comma split the cell.', {
      'src/a.js': 'quote();\n',
    });
    expect(part(await described(repo, { body }), 'why')).toBe(RICH);
  });

  it('goes under the heading that it names, however that is typed', async () => {
    const parts = { '## who signed it off': 'Finance.', Motivation: 'Asked for.' };
    const { body, notices } = await supply(withTemplate(FORM), { parts });
    expect(notices).toEqual([]);
    expect(shown(body)).toContain(
      '## Motivation\n\nAsked for.\n\n## Who signed it off?\n\nFinance.\n\n## Checklist',
    );
  });

  it('gets a section of its own under an unknown key, and a notice', async () => {
    const { body, notices } = await supply(withTemplate(FORM), { parts: { Rollbak: 'Revert.' } });
    expect(shown(body)).toMatch(/## Rollbak\n\nRevert\.$/);
    expect(notices).toEqual([expect.stringContaining('No part or heading is called "Rollbak"')]);
  });

  it.each(['why', 'Who signed it off?'])('is replaced under %s until it is edited', async (key) => {
    const repo = withTemplate(FORM);
    const first = await supply(repo, { parts: { [key]: 'First.' } });
    const second = await supply(repo, { body: first.body, parts: { [key]: 'Second.' } });
    expect(shown(second.body)).toBe(shown(first.body).replace('First.', 'Second.'));

    const body = second.body.replace('Second.', 'Mine.');
    expect(await supply(repo, { body, parts: { [key]: 'Third.' } })).toMatchObject({
      body,
      notices: [expect.stringContaining('a person has edited that section')],
    });
  });

  it('is not written where a person has answered, or has deleted it', async () => {
    const repo = withTemplate(FORM);
    const parts = { 'Who signed it off?': 'Finance.' };
    const answered = (await described(repo)).replace('off?\n', 'off?\n\nLegal did.\n');
    const deleted = (await supply(repo, { parts })).body.replace(/## Who.*(?=## Checklist)/s, '');
    for (const body of [answered, deleted]) {
      expect(await supply(repo, { body, parts })).toMatchObject({
        body,
        notices: [expect.stringContaining('was not written')],
      });
    }
  });

  it.each([
    ['an open fence', '```js\nrun();'],
    ['an open comment', 'Before <!-- after'],
    ['a marker', 'Before\n<!-- pr-ship:end why -->\nafter'],
  ])('cannot swallow the rest of the body with %s', async (_, why) => {
    const repo = withTemplate(FORM);
    const { body } = await supply(repo, { parts: { why } });
    expect(markdown.render(body)).toContain('<h2>Checklist</h2>');
    expect(part((await supply(repo, { body, parts: { why: 'New.' } })).body, 'why')).toBe('New.');
  });

  it('loses a secret and the colours of a terminal', async () => {
    const testing = `\x1b[32m3 passed\x1b[0m with ${madeUpToken()}`;
    const { body, notices } = await supply(withTemplate(), { parts: { testing } });
    expect(part(body, 'testing')).toBe('3 passed with [redacted]');
    expect(notices).toEqual([expect.stringContaining('looks like a secret')]);
  });

  it('is left out whole, with a notice, where it does not fit', async () => {
    const repo = withTemplate();
    const body = `${'A note of mine. '.repeat(3900)}\n\n${await described(repo)}`;
    expect(await supply(repo, { body, parts: { why: 'Long. '.repeat(1000) } })).toMatchObject({
      body,
      notices: [expect.stringContaining("would pass GitHub's limit")],
    });
  });
});

describe('a body that is supplied whole', () => {
  it('replaces the template and the drafts, and gets the facts that it lacks', async () => {
    const repo = richBranch({ [TEMPLATE]: FORM });
    const { body } = await supply(repo, { body: await described(repo), whole: RICH });
    expect(shown(body).startsWith(RICH)).toBe(true);
    expect(body).not.toContain('Checklist');
    expect(part(body, 'issues')).toBe('Closes #12');
    expect(await described(repo, { body })).toBe(body);
    expect((await supply(repo, { body, whole: 'Shorter.' })).body).not.toContain('twice');
  });

  it.each([
    ['a ticked box', (body: string) => body.replace('[ ] Docs', '[x] Docs')],
    ['a note', (body: string) => `Mine.\n\n${body}`],
  ])('does not replace %s', async (_, edit) => {
    const repo = withTemplate(FORM);
    const body = edit(await described(repo));
    const result = await supply(repo, { body, whole: 'New.' });
    expect(shown(result.body)).toBe(shown(body));
    expect(result.notices).toEqual([expect.stringContaining('a person has written')]);
  });
});

describe('gaps', () => {
  const settings = 'body: { required: [testing, Rollback] }';

  it('are the TODOs, the empty sections and the required ones', async () => {
    const template = `${FORM}\n## Risks\n\n## Licence\n\nYour work is given under the MIT licence.\n`;
    const { gaps = [] } = await supply(withTemplate(template), { settings });
    expect(gaps.filter((key) => key !== 'Description')).toEqual([
      'why',
      'Who signed it off?',
      'Risks',
      'testing',
      'Rollback',
    ]);
  });

  it.each([
    ['no template', undefined],
    ['a template', FORM],
    ['placeholders', '{{summary}}\n\n## Notes\n\n## Reason\n\n{{why}}\n'],
    ['a heading that comes twice', '## API\n\n### Notes\n\n## Web\n\n### Notes\n'],
    ['bold lines and comments', '**What?**\n\n<!-- Why is this needed? -->\n\n**Owner:**\n'],
  ])('close without a notice once each is answered, with %s', async (_, template) => {
    const repo = withTemplate(template);
    const { gaps = [] } = await supply(repo, { settings });
    const parts = Object.fromEntries(gaps.map((key, index) => [key, `Answer ${index}.`]));
    const answered = await supply(repo, { settings, parts });
    expect(answered).toMatchObject({ gaps: [], notices: [] });
    for (const text of Object.values(parts)) expect(answered.body).toContain(text);
  });
});

it("puts an added label below the template's checklist, and a later one too", async () => {
  const repo = branchWith([['feat: add export\n\nRows are written as CSV.']], {
    [TEMPLATE]: '## Description\n\n<!-- Say what. -->\n\n- [ ] I signed the CLA\n\n## Notes\n',
    'package.json': '{"scripts": {"test": "vitest run"}}',
  });
  const earlier = await described(repo);
  repo.commit('test: cover it', { 'src/export.test.ts': 'test("rows");\n' });
  for (const body of ['', earlier]) {
    expect(shown(await described(repo, { body }))).toMatch(
      /as CSV\..*I signed the CLA\n\n\*\*Test plan\*\*\n\n[^\n]+\n\n## Notes/s,
    );
  }
});

it("takes another pull request's pasted body for a person's text", async () => {
  const repo = withTemplate();
  const own = await described(repo, { proposal: { why: 'Accountants asked.' } });
  const paste = await described(richBranch(), { proposal: { why: 'Shoppers asked.' } });
  repo.commit('fix: quote commas', { 'src/a.js': 'quote();\n' });
  const body = await described(repo, { body: `${own}\n\nAs in the other one:\n\n${paste}` });
  expect(part(body, 'why')).toBe('Accountants asked.');
  expect(body).toContain(paste);
  const again = await described(repo, { body, proposal: { why: 'Auditors asked.' } });
  expect(part(again, 'why')).toBe('Auditors asked.');
  expect(again).toContain(paste);
});

it('never cuts a long why, while the body nears the limit or after', async () => {
  const repo = richBranch();
  const why = 'Accountants retype every row of the report. '.repeat(400).trim();
  const first = await described(repo, { proposal: { why } });
  const note = `\n\n${'n'.repeat(LONGEST_BODY - first.length - 400)}`;
  const full = await described(repo, { body: first + note });
  expect(part(full, 'why')).toBe(why);
  expect(full.length).toBeLessThanOrEqual(LONGEST_BODY);
  expect(await described(repo, { body: full.replace(note, '') })).toBe(first);
});
