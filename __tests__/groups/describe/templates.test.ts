import { beforeAll, describe, expect, it } from 'vitest';
import { DEFAULT_CONFIG } from '../../../src/config/config.js';
import { planBody } from '../../../src/groups/describe/plan.js';
import { readSections } from '../../../src/markdown/sections.js';
import { UserError } from '../../../src/support/errors.js';
import { contextOf } from '../../support/context.js';
import type { Repo } from '../../support/repo.js';
import { branchWith, described, LARGE, markdown, part, shown, TEMPLATE } from './support.js';

const MESSAGE = 'feat: add export\n\nAccountants retype every row.\n\nCloses #4';
const SUMMARY = 'Add export.';
const WHY = 'Accountants retype every row.';
const WHOLE = `${SUMMARY}\n\n${WHY}`;

let repo: Repo;
beforeAll(() => {
  repo = branchWith([[MESSAGE]]);
});

describe('finding the template', () => {
  it.each([
    '.github/PULL_REQUEST_TEMPLATE.md',
    'Pull_Request_Template.txt',
    'docs/pull_request_template.md',
  ])('looks in %s', async (path) => {
    expect(await described(branchWith([[MESSAGE]], { [path]: '## Ours\n' }))).toContain('## Ours');
  });

  it("uses the base's template, not the pull request's", async () => {
    const branch = branchWith([[MESSAGE, { [TEMPLATE]: '## Theirs\n' }]], {
      [TEMPLATE]: '## Ours\n',
    });
    expect(await described(branch)).toContain('## Ours');
  });

  it('reads a template in Windows-1252, with no-break spaces after its marks', async () => {
    const text = Buffer.from('##\xa0Résumé\n\n-\xa0[\xa0]\xa0Testé\xa0!\n', 'latin1');
    const branch = branchWith([[MESSAGE]], { [TEMPLATE]: text });
    const { violations, edit } = await planBody(await contextOf(branch));
    expect(violations).toEqual([]);
    expect(edit?.('')).toMatch(/^## Résumé\n[\s\S]*- \[ \] Testé\xa0!/m);
  });

  it('says so when the template is in another legacy encoding', async () => {
    const branch = branchWith([[MESSAGE]], {
      [TEMPLATE]: Buffer.from('## \xc8\xf2\xee\xe3\n', 'latin1'),
    });
    const { violations } = await planBody(await contextOf(branch));
    expect(violations).toMatchObject([{ fix: 'Save the template as UTF-8.' }]);
  });

  describe('in a folder', () => {
    let branch: Repo;
    beforeAll(() => {
      branch = branchWith([[MESSAGE]], {
        [TEMPLATE]: 'Choose: [bug](?template=bug_fix.md)\n',
        '.github/PULL_REQUEST_TEMPLATE/bug_fix.md': '---\nname: Bug\n---\n## Bug\n',
        '.github/PULL_REQUEST_TEMPLATE/feature.md': '## Feature\n',
        '.github/PULL_REQUEST_TEMPLATE/other.md': '## Other\n',
      });
    });

    it.each([
      ['fix: x', '## Bug'],
      ['feat: x', '## Feature'],
      ['chore: x', '## Other'],
    ])('chooses by the type of %s', async (title, heading) => {
      const body = await described(branch, { proposal: { title } });
      expect(body).toContain(heading);
      expect(body).not.toMatch(/name: Bug|Choose/);
    });

    it('chooses by config, and suggests a name for a wrong one', async () => {
      expect(await described(branch, { settings: 'describe: { template: other }' })).toContain(
        '## Other',
      );
      await expect(
        described(branch, { settings: 'describe: { template: featur }' }),
      ).rejects.toMatchObject({ fix: expect.stringContaining('such as feature') });
    });
  });

  it("asks for the owner's template only for an empty body", async () => {
    let calls = 0;
    const ownerTemplate = async () => {
      calls++;
      return '## Description\n\nA few words about the change.\n\n## Testing\n';
    };
    const body = await described(repo, { forge: { ownerTemplate } });
    expect(body).toMatch(/^## Description/);
    expect(await described(repo, { body, forge: { ownerTemplate } })).toBe(body);
    expect(calls).toBe(1);
  });

  it("does without the owner's template when GitHub refuses, and says so", async () => {
    const ownerTemplate = () =>
      Promise.reject(new UserError('GitHub answered 403.', 'Grant access.'));
    const { edit, violations } = await planBody(
      await contextOf(repo, { forge: { ownerTemplate } }),
    );
    expect(violations).toMatchObject([{ rule: 'describe/incomplete', fix: 'Grant access.' }]);
    expect(edit?.('')).toMatch(/^## Summary/);
  });
});

describe('the meaning of a heading', () => {
  it('comes from the config first', async () => {
    const settings = 'describe: { sections: { "The gist": summary, Description: none } }';
    const body = await described(repo, { settings, template: '## Description\n\n## The gist:\n' });
    expect(shown(body)).toBe(`## Description\n\n## The gist:\n\n${WHOLE}\n\nCloses #4`);
  });
});

describe('filling', () => {
  const cases = [
    [
      'bold lines',
      '**What**:\n\n**Why**:\n',
      `**What**:\n\n${SUMMARY}\n\nCloses #4\n\n**Why**:\n\n${WHY}`,
    ],
    [
      'a bold line with an aside',
      '**Description**:\n\n**Issues** *(optional, as `fixes #1(, fixes #2)`)*:\nFixes #\n',
      `**Description**:\n\n${WHOLE}\n\n**Issues** *(optional, as \`fixes #1(, fixes #2)\`)*:\n\nCloses #4`,
    ],
    [
      'a reference padded with zeros',
      'Resolves #001\n## Summary\n',
      `Closes #4\n\n## Summary\n\n${WHOLE}`,
    ],
    [
      'a list of commit types',
      '## Types\n- fix\n- feat\n',
      `${WHOLE}\n\nCloses #4\n\n## Types\n- fix\n- feat`,
    ],
    [
      'a prompt under a heading that asks for nothing',
      '## Instructions\nBe kind.\n\nDescribe your pull request here.\n',
      `## Instructions\nBe kind.\n\n${WHOLE}\n\nCloses #4`,
    ],
    [
      'two headings that mention the issue',
      '## The issue\n## Details on the issue fix\n',
      `## The issue\n\nCloses #4\n\n## Details on the issue fix\n\n${WHOLE}`,
    ],
    [
      'underlined headings',
      'Summary\n-------\nNotes\n-----\n',
      `Summary\n-------\n\n${WHOLE}\n\nCloses #4\n\nNotes\n-----`,
    ],
    [
      'comment prompts',
      '<!-- Why is it needed? -->\n<!-- Describe the change. -->\n',
      `**Why**\n\n${WHY}\n\n${SUMMARY}\n\nCloses #4`,
    ],
    [
      'bare bullets and an empty reference',
      'Fixes #\n## Changes\n-\n-\n',
      `Closes #4\n\n## Changes\n\n${WHOLE}`,
    ],
    [
      'an example reference',
      '## Summary\n[Your text]\n## Issue\n- Closes #123\n',
      `## Summary\n\n${WHOLE}\n\n## Issue\n\nCloses #4`,
    ],
    [
      'a prompt in prose',
      '## Summary\nPlease describe your change.\n',
      `## Summary\n\n${WHOLE}\n\nCloses #4`,
    ],
    [
      'a rule in prose',
      '## Summary\nChanges must be small.\n',
      `## Summary\nChanges must be small.\n\n${WHOLE}\n\nCloses #4`,
    ],
    [
      'a field',
      '| Q | A |\n|-|-|\n| Issues | Fix #... |\n',
      `${WHOLE}\n\n| Q | A |\n|-|-|\n| Issues | Closes #4 |`,
    ],
    [
      'no fitting section',
      '## Checklist\n- [ ] Tests\n',
      `${WHOLE}\n\nCloses #4\n\n## Checklist\n- [ ] Tests`,
    ],
    [
      'headings in comments and code',
      '<!--\n## Summary\n-->\n```\n## Why\n```\n',
      `${WHOLE}\n\nCloses #4\n\n\`\`\`\n## Why\n\`\`\``,
    ],
    [
      'a summary and a list of changes',
      '## Summary\n## Changes\n',
      `## Summary\n\n${WHOLE}\n\nCloses #4\n\n## Changes`,
    ],
    [
      'placeholders',
      '## Why\n{{ summary }}\n\nSee: {{issues}} `{{why}}` {{other}}\n',
      `## Why\n\n${WHOLE}\n\nSee: Closes #4 \`{{why}}\` {{other}}`,
    ],
  ];

  it.each(cases)(
    'handles %s, whether or not the author opened with them',
    async (_, template, expected) => {
      const body = await described(repo, { template });
      expect(shown(body)).toBe(expected);
      expect(await described(repo, { template, body })).toBe(body);
      const opened = await described(repo, { template, body: template.replaceAll('\n', '\r\n') });
      expect(shown(opened.replaceAll('\r\n', '\n'))).toBe(expected);
      expect(opened).not.toMatch(/(?<!\r)\n/);
    },
  );

  it('keeps a table whole around a placeholder of several lines', async () => {
    const body = await described(repo, { template: '| A | B |\n|-|-|\n| {{summary}} | end |\n' });
    expect(markdown.render(body)).toMatch(/<td>.*Add export.*Accountants.*<\/td>\n<td>end<\/td>/);
  });

  it('turns an empty reference into a TODO when no issue is known', async () => {
    const body = await described(branchWith([['feat: add export', LARGE]]), {
      template: 'Fixes # <!-- number -->\n',
    });
    expect(part(body, 'issues')).toMatch(/^TODO: /);
    expect(body).toContain('<!-- number -->');
    expect(body).not.toContain('Fixes #');
  });
});

describe('a template that the author began to fill', () => {
  const template =
    '## Description\n<!-- what -->\n\n## Why\n<!-- why -->\n\n## Testing\n\n## Checklist\n- [ ] Docs\n';

  it('gets only its empty sections filled', async () => {
    const typed = template.replace('<!-- what -->', 'My words.').replace('[ ]', '[x]');
    const body = await described(repo, { template, body: typed });
    expect(part(body, 'summary')).toBeUndefined();
    expect(shown(body)).toMatch(
      /^## Description\nMy words\.\n\n## Why\n\nAccountants.*- \[x\] Docs\n\nCloses #4$/s,
    );
  });

  it('does not get back a section that the author took out', async () => {
    const branch = branchWith([[MESSAGE, { 'test_a.py': 'x\n' }]]);
    expect(
      await described(branch, { template, body: template.replace('## Testing\n\n', '') }),
    ).not.toContain('pytest');
  });

  it("counts the author's own steps as an answer", async () => {
    const body = await described(repo, {
      template,
      body: template.replace('## Testing\n', '## Testing\n- [ ] Click it\n'),
    });
    expect(part(body, 'testing')).toBeUndefined();
  });

  it('keeps a reference that the author put into words', async () => {
    const body = await described(repo, {
      template,
      body: `Fixes #(the one from Monday)\n\n${template}`,
    });
    expect(body).toContain('Fixes #(the one from Monday)');
  });

  it('is filled by its look when it came from the owner', async () => {
    const body = await described(repo, {
      body: '## Description\nPlease describe your change.\n\nFixes # (issue)\n',
    });
    expect(shown(body)).toBe(
      `## Description\nPlease describe your change.\n\n${WHOLE}\n\nCloses #4`,
    );
  });
});

describe('reading sections', () => {
  it('counts words, ticks and facts as filling, but not prompts or a TODO', async () => {
    const own = '## A\n<!-- x -->\n-\nFixes #\n- [ ] no\n## B\n### C\nwords\n**D**\n- [x] yes\n';
    const filled = (body: string) =>
      readSections(body, DEFAULT_CONFIG)
        .filter((section) => section.filled)
        .map(({ heading }) => heading);
    expect(filled(own)).toEqual(['B', 'C', 'D']);
    expect(filled(await described(repo))).toEqual(['Summary']);
  });
});
