import { describe, expect, it } from 'vitest';
import { closingIssues } from '../../../src/conventions/issues.js';
import {
  branchWith,
  type Commit,
  described,
  LARGE,
  markdown,
  part,
  richBranch,
  shown,
} from './support.js';

describe('with no template', () => {
  it('writes a section for each part that has content', async () => {
    const body = await described(richBranch(), { proposal: { title: 'feat(cart)!: add coupons' } });
    expect(shown(body)).toBe(
      [
        '## Summary',
        'Shoppers leave when a code from an ad does not work.',
        'Closes #12',
        '## Test plan',
        '- [ ] Run `npm test -- src/cart.test.ts`',
        '## Breaking changes',
        '`total` takes the coupons as well.',
        '## Changed exports',
        '- `total(items)` → `total(items, coupons)`',
        '## Dependencies',
        '- `zod: ^3.0.0 → ^4.0.0`',
        '## Rollout',
        '- Newly read environment variable: `COUPON_API`',
      ].join('\n\n'),
    );
  });

  it('asks for the reason of a feature that gives none', async () => {
    const body = await described(branchWith([['feat: add export', LARGE]]));
    expect(part(body, 'why')).toMatch(/^TODO: /);
  });
});

describe('a trivial change', () => {
  const template = '## Summary\n## Why\n## How was it tested?\n## Screenshots\n';
  const repo = () => branchWith([['feat: add export', { 'src/App.tsx': 'export const a = 1;\n' }]]);

  it.each([undefined, template])('gets no TODO with the template %j', async (template) => {
    expect(await described(repo(), { template })).not.toContain('TODO');
  });

  it("leaves none of the template's stand-ins showing, and does not repeat the title", async () => {
    const body = await described(repo(), {
      template:
        '## Summary\n[Describe the change]\n## Why\nNeeded because [REPLACE ME].\n\nFixes #\n',
      proposal: { title: 'feat: add export' },
    });
    expect(shown(body)).toBe('## Summary\n\n## Why');
  });

  it('is still asked for what the rules require', async () => {
    const body = await described(repo(), { settings: 'body: { required: [why] }' });
    expect(part(body, 'why')).toMatch(/^TODO: /);
  });
});

describe('the summary', () => {
  const cart = (value: number) => ({
    'src/cart.js': `export function total() {\n  return ${value};\n}\n`,
  });

  it('drops merges, fixups, housekeeping, trailers and reverted pairs', async () => {
    const repo = branchWith([
      ['feat: add export\n\nSigned-off-by: Test <test@example.com>'],
      ['fixup! feat: add export'],
      ['Update README.md'],
      ['Updated change logs'],
      ['Apply suggestion from @ann'],
      ['fix: apply nightly rustfmt formatting'],
      ['feat: add import\n\nFixes #3'],
    ]);
    repo.git('revert', '--no-edit', 'HEAD');
    repo.checkout('main').commit('feat: add other work', { 'other.txt': '' });
    repo.checkout('feat/sample').git('merge', '--no-edit', 'main');
    repo.commit('perf: stream the rows', { 'rows.txt': '' });
    const body = await described(repo);
    expect(part(body, 'summary')).toBe('- Add export\n- Stream the rows');
    expect(body).not.toMatch(/Signed-off|#3/);
  });

  it('keeps a commit whose revert was reverted', async () => {
    const repo = branchWith([['feat: add export'], ['feat: add import']]);
    repo.git('revert', '--no-edit', 'HEAD');
    repo.git('revert', '--no-edit', 'HEAD');
    expect(part(await described(repo), 'summary')).toBe('- Add export\n- Add import');
  });

  it('keeps the type where the subject would mislead without it', async () => {
    const repo = branchWith([
      ['fix: open redirects'],
      ['docs: add coupons'],
      ['fix: handle nulls'],
    ]);
    expect(part(await described(repo), 'summary')).toBe(
      '- Fix: open redirects\n- Handle nulls\n- Docs: add coupons',
    );
  });

  it('unwraps paragraphs, keeps lists and code, and sorts the reason from the remedy', async () => {
    const message =
      'fix: retry uploads\n\nThe proxy drops idle\nconnections:\n\n    ECONNRESET\n\nRetry twice:\n- on a reset, which is\n  common\n- on a timeout';
    const body = await described(branchWith([[message]]), {
      proposal: { title: 'fix: retry uploads' },
      template: '## Summary\n## Why\n',
    });
    expect(part(body, 'why')).toBe(
      'The proxy drops idle connections:\n\n```text\n    ECONNRESET\n```',
    );
    expect(part(body, 'summary')).toBe(
      'Retry twice:\n\n- on a reset, which is common\n- on a timeout',
    );
  });

  it.each(['net: ', '[net] '])('drops the area %j where the title has named it', async (area) => {
    const repo = branchWith([
      [`${area}add retries`],
      [`${area}log each try`],
      ['dns: cache names'],
    ]);
    const body = await described(repo, { proposal: { title: 'net: add retries' } });
    expect(part(body, 'summary')).toBe('- Add retries\n- Log each try\n- dns: cache names');
  });

  it('leads with the feature, and leaves out the commits that only rework it', async () => {
    const fixes = [...'abcdefgh'].map(
      (name, n): Commit => [`fix: round coupon totals of ${name}\n\nAs asked.`, cart(n + 3)],
    );
    const repo = branchWith(
      [['feat: add discounts\n\nAccept the codes.', cart(2)], ...fixes],
      cart(1),
    );
    const body = await described(repo, { proposal: { title: 'feat: add coupon totals' } });
    expect(part(body, 'summary')).toBe('Add discounts.\n\nAccept the codes.');
  });

  it.each([
    [
      'a wrapped plus',
      `${'Keep the old parser '.repeat(3)}alive\n+ its tests.`,
      /alive \+ its tests/,
    ],
    [
      'a link by reference',
      'Add [retries][1]:\n\n[1]: https://a.example/b',
      /\[retries\]\(https:\S+\):$/,
    ],
    ['a closing sentence', 'Add a second try. Fixes #3.', /^Add a second try\.$/],
    ['a remedy after its reason', 'Uploads are lost. Add a second try.', /^Add a second try\.$/],
  ])('reads %s', async (_, text, summary) => {
    const repo = branchWith([[`fix: retry uploads\n\n${text}`]]);
    const template = '## Summary\n## Why\n';
    const body = await described(repo, { proposal: { title: 'fix: retry uploads' }, template });
    expect(part(body, 'summary')).toMatch(summary);
  });

  it('lets no one commit stand for several, above a list of changes', async () => {
    const body = await described(branchWith([['Retry uploads'], ['Pin the runner']]), {
      proposal: { title: 'Stabilise the build' },
      template: '## Summary\n## Changes\n',
    });
    expect(part(body, 'summary')).toBe('Stabilise the build.');
  });

  it('groups a large change by package and names the files to read first', async () => {
    const commits = ['api', 'web'].flatMap((name, side) =>
      [0, 1, 2, 3, 4, 5].map(
        (step): Commit => [
          `feat: add ${name} route ${step}0`,
          { [`packages/${name}/src/r${step}.js`]: 'run();\n'.repeat(step + 50 * side) },
        ],
      ),
    );
    const base = { 'packages/api/package.json': '{}', 'packages/web/package.json': '{}' };
    const summary = part(await described(branchWith(commits, base)), 'summary');
    expect(summary).toMatch(
      /^\*\*`packages\/web`\*\*\n\n- Add web.*\*\*`packages\/api`\*\*\n\n- Add api/s,
    );
    expect(summary).toMatch(/Start with `packages\/web\/src\/r5.js`, `\S+r4.js` and `\S+r3.js`\.$/);
  });
});

describe('breaking changes and the release note', () => {
  it('takes the subject of a marked commit that has no footer', async () => {
    const template = '## Summary\n## Breaking changes\n## Release note\n';
    const body = await described(branchWith([['feat!: drop Node 18']]), { template });
    expect(part(body, 'breaking')).toBe('Drop Node 18');
    expect(part(body, 'release-note')).toBe('Breaking: drop Node 18');
  });

  it('asks what breaks when only the title says so', async () => {
    const body = await described(branchWith([['feat: add v2']]), {
      proposal: { title: 'feat!: add v2' },
    });
    expect(part(body, 'breaking')).toMatch(/^TODO: /);
  });

  it('prefers a Release-note trailer', async () => {
    const body = await described(
      branchWith([['fix: trim\n\nRelease-note: Names may end in a space.']]),
    );
    expect(part(body, 'release-note')).toBe('Names may end in a space.');
  });
});

describe('issues', () => {
  const repo = () =>
    branchWith(
      [
        ['fix: stop the crash (fixes #7)\n\nThis fixes #7 for good, but does not fix #8.'],
        ['fix: trim SHA-256 sums\n\nResolves acme/shop#7\nCloses other/lib#2, #9\nRefs: PAY-4'],
      ],
      {},
      'fix/SHOP-12-crash',
    );

  it('closes each once, and only those that a commit closes', async () => {
    const body = await described(repo());
    expect(part(body, 'issues')).toBe(
      'Closes #7\nCloses other/lib#2\nRefs #8\nRefs #9\nRefs SHOP-12\nRefs PAY-4',
    );
    expect(body.match(/(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?):? #\d+/gi)).toEqual(['Closes #7']);
  });

  it('only refers to them off the default branch, and links tickets to the tracker', async () => {
    const settings = 'describe: { tracker-url: "https://tracker.example/browse/{key}" }';
    const body = await described(repo(), { settings, proposal: { defaultBranch: 'trunk' } });
    expect(closingIssues(body)).toEqual([]);
    expect(body).toContain('Refs #7\n');
    expect(body).toContain('Refs [SHOP-12](https://tracker.example/browse/SHOP-12)');
  });

  it.each([
    ['fix/issue-12-crash', 'fix: stop the crash', 'Refs #12'],
    ['fix/crash', '#12: Stop the crash', 'Refs #12'],
    ['fix/404-page', 'fix: stop the crash', undefined],
  ])('reads the branch %s with the subject %j', async (branch, subject, issues) => {
    expect(part(await described(branchWith([[subject]], {}, branch)), 'issues')).toBe(issues);
  });

  it('gives the linked issue as the reason, and asks for it only once', async () => {
    const asked: number[] = [];
    const issue = async (number: number) => {
      asked.push(number);
      return {
        number,
        title: 'Crash when @ann saves',
        state: 'open' as const,
        isPullRequest: false,
        url: '',
      };
    };
    const branch = branchWith([['fix: stop the crash\n\nFixes #7']]);
    const body = await described(branch, { forge: { issue } });
    expect(part(body, 'why')).toBe('Addresses #7: Crash when @&#8203;ann saves');
    expect(await described(branch, { body, forge: { issue } })).toBe(body);
    expect(asked).toEqual([7]);
  });

  it('names a similar issue only when asked to, and never closes it', async () => {
    const openIssues = async () =>
      ['Export invoices as CSV', 'Dark mode'].map((title, index) => ({
        number: index + 1,
        title,
        state: 'open' as const,
        isPullRequest: false,
        url: '',
      }));
    const branch = branchWith([['feat: add CSV export for invoices']]);
    expect(await described(branch, { forge: { openIssues } })).not.toContain('#1');
    const body = await described(branch, {
      forge: { openIssues },
      settings: 'describe: { suggest-issues: true }',
    });
    expect(part(body, 'issues')).toBe('Might address #1');
  });

  it.each([
    ['Fixes #1, closes: #2 and RESOLVED GH-3. Fixes #1', [1, 2, 3]],
    ['Fixes #1, #2', [1]],
    ['`Fixes #1` <!-- Fixes #2 -->\n```\nFixes #3\n```\nprefixes #4, fixes other/lib#5', []],
  ])('reads %j as GitHub does', (text, numbers) => {
    expect(closingIssues(text)).toEqual(numbers);
  });
});

describe('copied text', () => {
  it('keeps the underscores of a special method', async () => {
    const text = 'Make _Url.__eq__ and __hash__ agree.';
    const body = await described(branchWith([[`fix: compare URLs\n\n${text}`]]));
    expect(markdown.render(body)).toContain(text);
  });

  it('cannot mention, tick, hide, embed, add a section or forge a marker', async () => {
    const message = [
      'feat: thank @ann and \\@bob <!-- pr-ship:end summary -->',
      'Add &#64;cat, a/@dan and `<!-- pr-ship:labels v1 -->` with ![x](https://example.com/x.png) <img src=x> ` @eve',
      '- [x] tested\n- # Heading\n- [x]: https://example.com',
      '```\n<!-- pr-ship:describe v9 -->',
    ].join('\n\n');
    const repo = branchWith([[message]]);
    const body = await described(repo);
    const html = markdown.render(body);
    expect(html).not.toMatch(/@\w|<img|<h1|<li>\[x\] /);
    expect(body.match(/<!-- pr-ship:(?:labels|describe v9)/g)).toBeNull();
    expect(body.match(/<!-- pr-ship:end summary/g)).toHaveLength(1);
    expect(await described(repo, { body })).toBe(body);
  });

  it('cannot carry a secret, from a message, a manifest or the why input', async () => {
    const token = ['ghp', 'k9Xv2LmQ7rT4bN8cW1zY5hJ3sD6fG0aPe4Ui'].join('_');
    const manifest = JSON.stringify({
      dependencies: { lib: 'https://bot:opensesame@git.example/lib' },
    });
    const repo = branchWith([
      [`${token} is the new token\n\nIt is\n${token}`, { 'package.json': manifest }],
    ]);
    const body = await described(repo, { proposal: { why: `Rotates ${token}.` } });
    expect(body).not.toMatch(/k9Xv2LmQ7r|opensesame/);
    expect(part(body, 'why')).toMatch(/^Rotates /);
  });
});

describe('options', () => {
  it('lists the commits with links, for a branch of several', async () => {
    const settings = 'describe: { commits: true }';
    const repo = branchWith([['feat: add export']]);
    expect(part(await described(repo, { settings }), 'commits')).toBeUndefined();
    const sha = repo.commit('fix: quote commas');
    expect(part(await described(repo, { settings }), 'commits')).toContain(
      `](https://github.example/acme/shop/commit/${sha}) quote commas`,
    );
  });

  it('omits the parts that the config names', async () => {
    const body = await described(richBranch(), {
      settings: 'describe: { omit: [why, screenshots] }',
    });
    expect(body).not.toMatch(/## Why|Screenshots/);
    expect(part(body, 'summary')).toContain('Shoppers leave');
  });
});

it('keeps a line that names a standard, which no other part would tell', async () => {
  const repo = branchWith([['fix: fold headers\n\nSee RFC-7230\n\nSee ABC-12']]);
  const body = await described(repo);
  expect(shown(body)).toContain('See RFC-7230');
  expect(shown(body)).not.toContain('See ABC-12');
  expect(part(body, 'issues')).toBe('Refs ABC-12');
});

it('closes an issue that an indented line of a commit message names', async () => {
  const branch = branchWith([['fix: stop the crash\n\nSquashed commit:\n\n    Fixes #7']]);

  expect(await described(branch)).toContain('Closes #7');
});
