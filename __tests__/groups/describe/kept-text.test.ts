import { describe, expect, it } from 'vitest';
import { planBody } from '../../../src/groups/describe/plan.js';
import { contextOf } from '../../support/context.js';
import { described, part, richBranch, shown, TEMPLATE } from './support.js';

const filled = (template: string, body = '') =>
  described(richBranch({ [TEMPLATE]: template }), { body });

describe("an author's text", () => {
  it('stays when the template has the same line in another section', async () => {
    const template = '## Summary\n\n## Testing\n\n## Migration notes\n\nN/A\n';
    const body = await filled(template, template.replace('Testing\n', 'Testing\n\nN/A\n'));

    expect(shown(body)).toContain('## Testing\n\nN/A\n\n## Migration notes');
    expect(part(body, 'summary')).toBeTruthy();
  });

  it('stays when it only looks like a placeholder', async () => {
    const typed = 'Use this in templates:\n\n{{summary}}\n\nand it works.';

    expect(await described(richBranch(), { body: typed })).toContain(typed);
  });

  it('decides how the change stands to an issue that it names', async () => {
    const body = await described(richBranch(), {
      body: 'Adds coupons. Part of #12, which stays open.',
    });

    expect(body).not.toContain('Closes #12');
  });
});

it("fills the placeholders of the owner's template that GitHub's form put in the body", async () => {
  const template = 'What: {{summary}}\n\n{{issues}}\n';
  const forge = { ownerTemplate: async () => template, issue: async () => undefined };

  expect(shown(await described(richBranch(), { body: template, forge }))).toMatch(
    /\n\nCloses #12$/,
  );
});

describe('a template', () => {
  it.each([
    '(Keep it short. All changes need a review by the security team)',
    '[See the testing guide]',
    '| Issues | must be linked, see CONTRIBUTING.md |',
  ])('keeps the note %s', async (note) => {
    expect(await filled(`## Summary\n\n${note}\n\n## Notes\n`)).toContain(note);
  });

  it.each(['关闭 #', 'Cierra #', 'Ferme #', 'Behebt #'])('loses the empty %s', async (line) => {
    const body = await filled(`## Summary\n\n## Notes\n\n${line}\n`);

    expect(shown(body)).toMatch(/## Notes\n\nCloses #12/);
    expect(body).not.toContain(line);
  });

  it('gets the reason above the next question', async () => {
    const body = shown(await filled('**What:**\n\n**Why:**\n**Issue:** #\n'));

    expect(body).toMatch(/\*\*Why:\*\*\s+Shoppers leave[^*]+\*\*Issue:\*\*/);
  });
});

it('says when an input has no place in the body', async () => {
  const repo = richBranch({ [TEMPLATE]: '{{summary}}\n' });
  const proposal = { body: '', issues: [7] };
  const { violations } = await planBody(await contextOf(repo, { proposal }));

  expect(violations.map(({ message }) => message)).toEqual([
    expect.stringContaining('The issues input'),
  ]);
});
