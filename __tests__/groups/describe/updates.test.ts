import { beforeEach, describe, expect, it } from 'vitest';
import { planBody } from '../../../src/groups/describe/plan.js';
import { humanText } from '../../../src/markdown/ownership.js';
import { contextOf } from '../../support/context.js';
import type { Repo } from '../../support/repo.js';
import { branchWith, described, LARGE, part, richBranch, shown } from './support.js';

let repo: Repo;
let body: string;
beforeEach(async () => {
  repo = branchWith([['feat: add export', { 'requirements.txt': 'rich==1\n' }]]);
  body = await described(repo);
});

function afterPush(edited: string): Promise<string> {
  repo.commit('feat: add import', { 'requirements.txt': 'rich==2\n', 'import.txt': 'rows\n' });
  return described(repo, { body: edited });
}

describe('a later run', () => {
  it('writes nothing when nothing changed, whatever the line endings', async () => {
    expect(await described(repo, { body })).toBe(body);
    const crlf = body.replaceAll('\n', '\r\n');
    expect(await described(repo, { body: crlf })).toBe(crlf);
  });

  it('refreshes a body that passed through the web editor', async () => {
    const next = await afterPush(body.replaceAll('\n', '\r\n'));
    expect(next).toContain('- Add import\r\n- Add export\r\n');
    expect(next).not.toMatch(/(?<!\r)\n/);
  });

  it('leaves a region that a person edited, and updates the others', async () => {
    const next = await afterPush(body.replace('Add export.', 'Add export.  Mine!'));
    expect(part(next, 'summary')).toBe('Add export.  Mine!');
    expect(part(next, 'dependencies')).toBe('- Added to `requirements.txt`: `rich 2`');
    expect(humanText(next).replace(/\s+/g, ' ')).toBe('## Summary Add export. Mine!');
  });

  it.each([
    ['its opening marker', /<!-- pr-ship:begin v1 dependencies.*\n/],
    ['its closing marker', /<!-- pr-ship:end dependencies -->/],
    ['its text', /- Added to.*\n/],
    ['the whole section', /## Dependencies.*end dependencies -->/s],
    ['everything from there on', /## Dependencies.*/s],
  ])('does not bring back a part after a person deletes %s', async (_, deleted) => {
    const next = await afterPush(body.replace(deleted, ''));
    expect(next).not.toContain('rich 2');
    expect(next).toContain('- Add import');
  });

  it('puts a summary that comes later above the other sections', async () => {
    const late = branchWith([['wip', { 'requirements.txt': 'rich==1\n' }]]);
    const first = await described(late);
    late.commit('feat: add export', { 'src/export.js': 'run();\n' });
    expect(shown(await described(late, { body: first }))).toMatch(/^## Summary.*## Dependencies/s);
  });

  it('adds a section for a new fact, and takes it away with the fact', async () => {
    repo.commit('fixup! feat: add export', { 'app.py': 'os.getenv("API_URL")\n' });
    const grown = await described(repo, { body });
    expect(grown).toContain('## Rollout');
    repo.git('reset', '--hard', 'HEAD~');
    expect(await described(repo, { body: grown })).toBe(body);
  });

  it('drops a TODO once a person has answered beside it', async () => {
    const large = branchWith([['feat: add export', LARGE]]);
    const asking = await described(large);
    expect(part(asking, 'why')).toMatch(/^TODO: /);
    const next = await described(large, {
      body: asking.replace('## Why\n', '## Why\nFor the audit.\n'),
    });
    expect(shown(next)).toMatch(/## Why\nFor the audit\.$/);
  });

  it('keeps the why, the issues and the summary that only the first run was given', async () => {
    const first = await described(repo, {
      summary: '**Features**',
      proposal: { why: 'For the audit.', issues: [5] },
    });
    expect(await described(repo, { body: first })).toBe(first);
    repo.commit('fix: quote commas\n\nThey broke rows.\n\nFixes #6');
    const next = await described(repo, { body: first });
    expect(['summary', 'why', 'issues'].map((name) => part(next, name))).toEqual([
      '**Features**',
      'For the audit.',
      'Closes #5\nCloses #6',
    ]);
    expect(part(await described(repo, { body: next, proposal: { why: 'For tax.' } }), 'why')).toBe(
      'For tax.',
    );
  });

  it('keeps a given why in a template that has no section for it', async () => {
    const template = '## Description\n';
    const first = await described(repo, { template, proposal: { why: 'For the audit.' } });
    expect(part(first, 'why')).toBe('**Why**\n\nFor the audit.');
    expect(await described(repo, { template, body: first })).toBe(first);
  });

  it('edits the body as it is when written, not as it was when planned', async () => {
    const { edit } = await planBody(await contextOf(repo));
    expect(edit?.('Typed meanwhile.')).toMatch(/^Typed meanwhile\./);
  });

  it("keeps the other writers' markers, last", async () => {
    const marker = '<!-- pr-ship:labels v1 bug -->';
    expect(await described(repo, { body: marker })).toBe(`${body}\n\n${marker}`);
    expect(humanText(`${body}\n\n${marker}`)).toBe('');
  });

  it('leaves a region alone that a person quotes in code', async () => {
    const quoted = `\`\`\`\n${body}\n\`\`\``;
    expect((await afterPush(quoted)).startsWith(quoted)).toBe(true);
  });
});

describe('a body that the author wrote freely', () => {
  it('gets only the missing facts, below it', async () => {
    const typed = 'Coupons! Closes #12.\n\nChanges:\n**API**\n- zod is newer\n\n## Test plan\n';
    const next = await described(richBranch(), { body: typed });
    expect(next.startsWith(typed)).toBe(true);
    expect(shown(next.slice(typed.length))).toBe(
      '## Breaking changes\n\n`total` takes the coupons as well.\n\n## Rollout\n\n- Newly read environment variable: `COUPON_API`',
    );
  });

  it('is not touched when it lacks nothing', async () => {
    expect(await described(repo, { body: 'Uses rich.' })).toBe('Uses rich.');
  });

  it('does not get the facts back once they are deleted', async () => {
    const cut = (await described(repo, { body: 'Mine.' })).replace(/## Dependencies.*/s, '');
    expect(await afterPush(cut)).toBe(cut);
  });

  it('gets nothing inside a fence that it leaves open', async () => {
    const next = await described(repo, { body: 'Log:\n```\nboom' });
    expect(next).toMatch(/rich 1.*```\nboom$/s);
  });
});

describe('bodies that are left alone', () => {
  it.each([
    [{ author: 'dependabot[bot]' }, /Dependabot/],
    [{ author: 'renovate[bot]' }, /Renovate/],
    [{ author: 'deps', body: 'x\n<!--renovate-debug:e30=-->' }, /Renovate/],
    [{ body: '<!-- pr-ship:describe v2 -->' }, /newer version/],
  ])('skips %j', async (proposal, reason) => {
    expect(await planBody(await contextOf(repo, { proposal }))).toEqual({
      violations: [],
      skipped: expect.stringMatching(reason),
    });
  });
});

describe('the size limit', () => {
  it("shortens our part and never the author's", async () => {
    const summary = Array.from({ length: 2000 }, (_, index) => `- Change ${index}`).join('\n');
    const typed = `${body}\n\n${'word '.repeat(12_000)}`;
    const next = await described(repo, { body: typed, summary });
    expect(next.length).toBeLessThan(65_536);
    expect(next).toMatch(/_\d+ more lines left out for length\._/);
    expect(humanText(next)).toBe(humanText(typed));
    expect(await described(repo, { body: next, summary })).toBe(next);
  });

  it('writes nothing where there is no room, and says so', async () => {
    const typed = 'x'.repeat(65_500);
    const { edit, violations } = await planBody(
      await contextOf(repo, { proposal: { body: typed } }),
    );
    expect(edit?.(typed)).toBe(typed);
    expect(violations).toMatchObject([{ rule: 'describe/incomplete' }]);
  });
});
