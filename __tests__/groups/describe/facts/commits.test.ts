import { describe, expect, it } from 'vitest';
import { branchWith, type Commit, described, LARGE, markdown, part, shown } from '../support.js';

const code = (name: string, amount: number) =>
  Array.from({ length: amount }, (_, index) => `${name}${index}();\n`).join('');

function bodyOf(title: string, commits: Commit[], base = {}, template?: string) {
  return described(branchWith(commits, base), { proposal: { title }, template });
}

describe('commits, weighed by what is left of them', () => {
  it('lists neither a commit nor the one that takes it back in other words (D4)', async () => {
    const body = await bodyOf(
      'build: add a release task',
      [
        ['Add a release task', { 'release.gradle': code('task', 5) }],
        ['Bump Java from 15 to 16', { 'build.gradle': 'java = 16\n' }],
        ['Sign the artifacts', { 'sign.gradle': code('sign', 5) }],
        ['Go back to Java 15', { 'build.gradle': 'java = 15\n' }],
      ],
      { 'build.gradle': 'java = 15\n' },
    );
    expect(part(body, 'summary')).toBe('- Add a release task\n- Sign the artifacts');
  });

  it('closes no issue and tells no break for a commit that was undone by hand', async () => {
    const body = await bodyOf(
      'fix: handle commas',
      [
        ['fix: handle commas', { 'a.js': code('a', 2) }],
        ['feat!: drop v1\n\nBREAKING CHANGE: v1 is gone.\n\nCloses #4', { 'v1.js': 'gone();\n' }],
        ['keep the api after all', { 'v1.js': 'serve();\n' }],
      ],
      { 'v1.js': 'serve();\n' },
    );
    expect(shown(body)).not.toMatch(/#4|v1/);
  });

  it("keeps the main commit's long list beside a second commit (D6)", async () => {
    const items = [...'abcdefghij'].map(
      (name) => `- Teach the exporter column ${name}, in every locale`,
    );
    const body = await bodyOf('feat: add export', [
      [`feat: add export\n\n${items.join('\n')}`, LARGE],
      ['fix: quote commas in the importer', { 'src/import.js': code('quote', 3) }],
    ]);
    expect(part(body, 'summary')).toBe(
      `${items.join('\n')}\n\nAlso:\n\n- Fix: quote commas in the importer`,
    );
  });

  it('cleans marks off a subject, and drops what the web editor wrote (D8)', async () => {
    const body = await bodyOf('feat: add coupons', [
      ['[#214] :hammer: Add a coupon table', { 'src/table.js': code('table', 5) }],
      ['[#214] :sparkles: Accept coupon codes', { 'src/codes.js': code('accept', 5) }],
      ['Create brave-cats-run.md', { 'docs/brave-cats-run.md': 'Coupons.\n' }],
    ]);
    expect(part(body, 'summary')).toBe('- Add a coupon table\n- Accept coupon codes');
  });

  it('keeps the reason of one commit among several with that commit', async () => {
    const body = await bodyOf('refactor: extract a helper', [
      [
        'Extract a helper\n\nPreviously it was copied. No change in behaviour.',
        { 'a.js': code('a', 3) },
      ],
      ['Never pass a nil reader', { 'b.js': code('b', 9) }],
    ]);
    expect(shown(body)).toBe(
      '## Summary\n\nExtract a helper.\n\nPreviously it was copied. No change in behaviour.\n\nAlso:\n\n- Never pass a nil reader',
    );
  });
});

describe("a commit's body", () => {
  const [what, why] = ['Retry an upload three times.', 'People on trains lose their files.'];

  it.each([
    ['labels', `What: ${what}\n\nWhy: ${why}\n\nTest plan: pulled the cable.`],
    ['headings', `## Summary\n${what}\n\n## Motivation\n${why}\n\n## Testing\npulled the cable.`],
    ['a test plan alone', `${what}\n\n${why}\n\nTest plan: pulled the cable.`],
    ['the reason first', `${why}\n\n${what}\n\nTest plan: pulled the cable.`],
  ])('with %s goes into its parts (D13)', async (_, text) => {
    const body = await bodyOf('fix: mend uploads', [[`fix: mend uploads\n\n${text}`]]);
    expect(['summary', 'why', 'testing'].map((name) => part(body, name))).toEqual([
      what,
      why,
      'Pulled the cable.',
    ]);
  });

  it.each([undefined, '- [ ] I ran the tests\n'])(
    'that is all reason is shown with the template %j',
    async (template) => {
      const body = await bodyOf('fix: mend it', [[`fix: mend it\n\n${why}`]], {}, template);
      expect(shown(body)).toContain(why);
    },
  );

  it('keeps a backslash before a quote (D14)', async () => {
    const body = await bodyOf('fix: escape', [['fix: escape\n\nWrite \\" for a quote.']]);
    expect(markdown.render(body)).toContain('Write \\&quot; for a quote.');
  });

  it('mentions nobody from behind a link that swallows a backtick', async () => {
    const body = await bodyOf('fix: read', [['fix: read\n\nRead [x](`) and tell @frank ` so.']]);
    expect(markdown.render(body).replace(/<code>.*?<\/code>/g, '')).not.toContain('@frank');
  });

  it('is no test plan for opening with "Verified"', async () => {
    const text = 'Verified users can now upload files.';
    expect(part(await bodyOf('feat: upload', [[`feat: upload\n\n${text}`]]), 'summary')).toBe(text);
  });

  it('keeps a quotation as one', async () => {
    const body = await bodyOf('fix: fold', [
      ['fix: fold\n\nFollow the RFC:\n\n> Fold at\n> commas.'],
    ]);
    expect(part(body, 'summary')).toBe('Follow the RFC:\n\n> Fold at commas.');
  });
});

it("takes the reason from the linked issue's text, past its form and its greeting", async () => {
  const text =
    '### Version\n\n1.2\n\n### What happened?\n\nHi all! Saving a cart with no items crashes the page for @ann.\n\n### Steps to reproduce\n\n1. Save';
  const issue = async (number: number) => ({
    number,
    title: 'Crash on save',
    body: text,
    state: 'open' as const,
    isPullRequest: false,
    url: '',
  });
  const body = await described(branchWith([['fix: stop it\n\nFixes #7']]), { forge: { issue } });
  expect(part(body, 'why')).toBe(
    'Addresses #7: Crash on save\n\n> Saving a cart with no items crashes the page for @&#8203;ann.',
  );
});
