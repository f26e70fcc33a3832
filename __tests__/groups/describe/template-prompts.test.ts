import { beforeAll, describe, expect, it } from 'vitest';
import type { Context } from '../../../src/core/context.js';
import { planBody } from '../../../src/groups/describe/plan.js';
import { writeLedger, writeRegion } from '../../../src/markdown/markers.js';
import { contextOf } from '../../support/context.js';
import type { Files } from '../../support/repo.js';
import { branchWith, described, part, shown } from './support.js';

const MESSAGE =
  'feat: add export\n\nIt is needed because accountants retype every row.\n\nCloses #9';
const ROLLOUT: Files = {
  'package.json': '{"dependencies": {"zod": "4"}}',
  'src/a.js': 'process.env.EXPORT_URL;\n',
  'db/migrations/001_exports.sql': 'create table exports ();\n',
};

/** What shows, with each part as its name in braces. */
function outline(body: string): string {
  const named = body.replace(
    /<!-- pr-ship:begin v1 (\S+).*?-->(.*?)<!-- pr-ship:end.*?-->/gs,
    (_, name, text) => (text.trim() === '' ? '' : `{${name}}`),
  );
  return shown(named).replace(/\s*\n\s*/g, ' ');
}

describe('prompts and stand-ins', () => {
  let context: Context;
  beforeAll(async () => {
    context = await contextOf(branchWith([[MESSAGE]]));
  });

  it.each([
    [
      'a sentence to finish',
      '## Why\nThis was created because [REPLACE ME].',
      '{summary} {issues} ## Why {why}',
    ],
    [
      'a sentence that trails off',
      '## Summary\nThis PR changes ...',
      '## Summary {summary} {issues}',
    ],
    [
      'a prompt below an empty reference',
      '## Summary\n- Closes #\n- Explain what changed',
      '## Summary {summary} {issues}',
    ],
    ['the same with no heading', '- Closes #\n- Explain what changed', '{issues} {summary}'],
    [
      'a prompt for more links',
      '## Issues\n- Closes #\n- List any related issues',
      '{summary} ## Issues {issues}',
    ],
    [
      'a prompt with its list',
      '## Summary\nDescribe your change. Include:\n- Endpoints\n- Classes',
      '## Summary {summary} {issues}',
    ],
    [
      'a prompt that only names the answer',
      '## Summary\nA few sentences on the goals.',
      '## Summary {summary} {issues}',
    ],
    [
      'a request that is left open',
      '## Summary\nInclude screenshots.',
      '## Summary Include screenshots. {summary} {issues}',
    ],
    [
      'bare bullets that nothing fills',
      '## Summary\n-\n## Notes\n-\n-',
      '## Summary {summary} {issues} ## Notes',
    ],
    [
      'steps to reproduce the issue',
      '## Describe each step to reproduce the issue\n## Please link to the relevant issues',
      '{summary} ## Describe each step to reproduce the issue ## Please link to the relevant issues {issues}',
    ],
    ['a type of issue', '## Issue type\n- Bug', '{summary} {issues} ## Issue type - Bug'],
    [
      'a field of a section that asks for nothing',
      '## Changes\n## AI disclosure\nPurpose:',
      '## Changes {summary} {issues} ## AI disclosure Purpose:',
    ],
    [
      'a comment that only mentions the change',
      '## Summary\n## Benefits\n<!-- What is gained by the change? -->',
      '## Summary {summary} {issues} ## Benefits',
    ],
    [
      'dependencies that are other pull requests',
      '## Dependencies\n<!-- PRs to merge first -->',
      '{summary} {issues} ## Dependencies',
    ],
  ])('handles %s', async (_, template, expected) => {
    const { edit = String } = await planBody(context, { template });
    const body = edit('');
    expect(outline(body)).toBe(expected);
    expect(edit(body)).toBe(body);
    expect(outline(edit(template.replaceAll('\n', '\r\n')))).toBe(expected);
  });
});

describe('headings for dependencies, migrations and variables', () => {
  const template = '## Dependencies Versions\n-\n## Database Migrations\n-\n## Env Config\n-\n';
  const answers = (body: string) =>
    ['dependencies', 'migrations', 'environment'].map((name) => part(body, name));

  it('each get their own facts, once', async () => {
    const body = await described(branchWith([[MESSAGE, ROLLOUT]]), { template });
    expect(outline(body)).toContain(
      'Versions {dependencies} ## Database Migrations {migrations} ## Env Config {environment}',
    );
    expect(answers(body)).toEqual([
      expect.stringContaining('zod'),
      '- New migration: `db/migrations/001_exports.sql`',
      '- Newly read environment variable: `EXPORT_URL`',
    ]);
    expect(part(body, 'rollout') ?? '').toBe('');
  });

  it('get "None." only where nothing that changed could hold one', async () => {
    const plain = branchWith([[MESSAGE, { 'src/sum.js': 'a + b;\n' }]]);
    expect(answers(await described(plain, { template }))).toEqual(['None.', 'None.', 'None.']);
    expect(await described(plain)).not.toContain('None.');
    const unread = branchWith([[MESSAGE, { 'vcpkg.json': '{}' }]]);
    expect(await described(unread, { template })).not.toContain('None.');
  });

  it('leave in the rollout notes what has no heading', async () => {
    const body = await described(branchWith([[MESSAGE, ROLLOUT]]), { template: '## Migrations\n' });
    expect(part(body, 'rollout')).toMatch(/^[^-]*- Newly read environment variable: `EXPORT_URL`$/);
  });

  it('leave whole the rollout notes of an earlier release, and go with them when omitted', async () => {
    const repo = branchWith([[MESSAGE, ROLLOUT]]);
    const region = writeRegion('rollout', 'old', { asked: '' });
    const ledger = writeLedger({ layout: 'template', seen: ['rollout'] });
    const body = `## Database Migrations\n\n${region}\n\n## Env Config\n\n${ledger}`;
    const next = await described(repo, { template, body });
    expect(part(next, 'rollout')).toMatch(/001_exports.*EXPORT_URL/s);
    expect(part(next, 'migrations')).toBeUndefined();
    const settings = 'describe: { omit: [rollout] }';
    expect(await described(repo, { template, settings })).not.toMatch(/Newly read|New migration/);
  });
});
