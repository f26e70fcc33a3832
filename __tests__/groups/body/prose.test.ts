import { describe, expect, it } from 'vitest';
import { checkBody } from '../../../src/groups/body/check.js';
import { writeRegion } from '../../../src/markdown/markers.js';
import { type ContextOptions, contextOf } from '../../support/context.js';
import { Repo } from '../../support/repo.js';
import { branchWith, described, TEMPLATE } from '../describe/support.js';

const RULES = ['top-heading', 'repeated-title', 'counts', 'hard-wrap', 'dash', 'phrase'];
const ALL_ON = `rules: { ${RULES.map((rule) => `body/${rule}: error`).join(', ')} }`;
const TITLE = 'feat(net): add retry limit';
const FULL_LINE = 'The client used to retry for ever, which kept a worker busy until the';
const FAULTY = `# Add a retry limit\n\n${FULL_LINE}\nqueue was full. It is easy to set — 3 files changed.`;

const plain = Repo.create();
const usual = await contextOf(plain, { settings: ALL_ON, proposal: { title: TITLE } });

async function rulesBroken(body: string, context = usual, fresh = '') {
  const found = await checkBody(
    context,
    () => body,
    () => fresh,
  );
  return found.map(({ rule }) => rule.replace('body/', ''));
}

function contextWith(repo: Repo, options: ContextOptions = {}) {
  const settings = `${ALL_ON}\n${options.settings ?? ''}`;
  return contextOf(repo, { proposal: { title: TITLE }, ...options, settings });
}

it('finds each fault, with CRLF too, and says how to mend it', async () => {
  const found = await checkBody(usual, () => FAULTY.replaceAll('\n', '\r\n'));

  expect(found.map(({ message }) => message)).toEqual([
    'The body has a top-level heading: "Add a retry limit"',
    'The body repeats the title: "Add a retry limit"',
    'The body counts files or lines: "…was full. It is easy to set — 3 files changed."',
    'The body breaks a line in mid-sentence: "…which kept a worker busy until the ⏎ queue was full. It is easy to set…"',
    'The body has a dash: "…queue was full. It is easy to set — 3 files changed."',
    'The body says "easy to": "…until the queue was full. It is easy to set — 3 files changed."',
  ]);
  for (const { fix } of found) expect(fix).toMatch(/^Edit the body/);
});

it.each([undefined, 'rules: { body: error }'])('asks nothing under %s', async (settings) => {
  expect(await rulesBroken(FAULTY, await contextOf(plain, { settings }))).toEqual([]);
});

it('gives one finding for many places, and lists ten', async () => {
  const found = await checkBody(usual, () => '- one — two\n'.repeat(12));

  expect(found).toMatchObject([{ message: 'The body has a dash in 12 places.' }]);
  expect(found[0].detail).toBe(`${'one — two\n'.repeat(10)}and 2 more`);
});

it.each([
  ['top-heading', 'Notes\n====='],
  ['top-heading', '<h1 align="center">Notes</h1>'],
  ['repeated-title', `## ${TITLE}`],
  ['repeated-title', '## Summary\n\nThis adds the retry limit. It is five.'],
  ['repeated-title', '**Added `retry` limit**\nCloses #4'],
  ['counts', 'Removes about 1,200 lines of code.'],
  ['counts', 'The parser is simpler. This change touches 14 files.'],
  ['counts', '**Files changed:** 7'],
  ['counts', '- `net.ts` (+120/-30)'],
  ['counts', 'Net: −85 lines'],
  ['counts', '18 insertions(+)'],
  ['hard-wrap', `- [x] ${FULL_LINE}\n  queue was full.`],
  ['dash', 'It waits&mdash;briefly.'],
  ['dash', 'It waits – briefly.'],
  ['dash', '| Case | Result |\n|---|---|\n| slow | waits — briefly |'],
  ['dash', '> [!NOTE]\n> It waits — briefly.'],
  ['dash', '<details><summary>It waits — briefly</summary>\n\nYes.\n</details>'],
  ['dash', "The user's 3\" disk — the others' too."],
  ['phrase', 'It follows **Best\nPractices**.'],
  ['phrase', 'It’s worth noting that it waits.'],
])('%s refuses %j', async (rule, body) => {
  expect(await rulesBroken(body)).toEqual([rule]);
});

it.each([
  '## Notes\n\n#12 is related.\n\nNotes\n-----',
  'Adds a retry limit of five, since workers hung.',
  'Workers hung.\n\n- Add a retry limit\n- Log each try',
  'Add a retry limit\nto the client.',
  'It skips files over 500 lines, and reads 10,000 files in a second.',
  'Adds 3 lines of context to each error.',
  'The job failed when it met 2 files modified by another user.',
  'UTF-16 files changed on disk are read again. Offsets (+1/-1) are allowed.',
  `${FULL_LINE} end.\nA second sentence has its own line.`,
  `${FULL_LINE}  \nbreak is meant.\n\n${FULL_LINE}<br>\nbreak is meant.`,
  'Closes #1\nand #2',
  `<p>\n${FULL_LINE}\nqueue was full.\n</p>`,
  'Pages 3–5, from 9 – 17, well-known - and `git log -- file`.',
  '| Case | Result |\n|---|---|\n| slow | — |',
  'Uses seamless-immutable in src/leverage.ts, uneasy tones, and the Delve debugger.',
])('lets %j pass', async (body) => {
  expect(await rulesBroken(body)).toEqual([]);
});

describe('what is not judged', () => {
  const indented = (prefix: string) => FAULTY.replace(/^/gm, prefix);
  const words = 'easy to set — 3 files changed';

  it.each([
    `\`\`\`\n${FAULTY}\n\`\`\``,
    `- Output:\n\n${indented('      ')}`,
    indented('> '),
    `<!--\n${FAULTY}\n-->`,
    `<blockquote>\n\n${FAULTY}\n\n</blockquote>`,
    `<pre>\n${FAULTY}\n</pre>`,
    `See \`${words}\`, <code>${words}</code> and [${words}](https://example.com/best—one).`,
    `It said "${words}", “${words}”, '${words}' and «${words}».`,
    `It said "that it is easy\nto set — or not".`,
    `![${words}](a.png) https://example.com/a—b`,
  ])('is %j', async (body) => {
    expect(await rulesBroken(body)).toEqual([]);
    expect(await rulesBroken(`${body}\n\nIt waits — briefly.`)).toEqual(['dash']);
  });

  const template = `# Summary\n\nThis PR adds [what].\n\n${FULL_LINE}\nend.\n\n- [ ] Tests — or why not:\n`;
  const filled = `${template.replace('[what]', 'a cap').replace('[ ]', '[x]').trim()} none\n\n# Notes`;

  it.each([
    ['the usual template', { [TEMPLATE]: template }, {}],
    [
      'a named one',
      { 'forms/pr.md': template },
      { settings: 'describe: { template: forms/pr.md }' },
    ],
    ["the owner's", {}, { forge: { ownerTemplate: async () => template } }],
  ])('is the text of %s, ticked and completed', async (_, files, options) => {
    const context = await contextWith(Repo.create({ 'a.txt': 'a\n', ...files }), options);

    expect(await rulesBroken(filled, context)).toEqual([]);
    expect(await rulesBroken(filled.replace('a cap', 'a seamless cap'), context)).toEqual([
      'phrase',
    ]);
  });

  it('is what pr-ship wrote, even once a person has added to it', async () => {
    const repo = branchWith([[`${TITLE}\n\nMake the limit easy to set — per host.`]]);
    const body = await described(repo, { proposal: { title: TITLE } });
    const adding = (text: string) => body.replace('per host.', `per host.\n\n${text}`);

    expect(body).toContain('easy to set — per host.');
    expect(await rulesBroken(body)).toEqual([]);
    expect(await rulesBroken(adding('Five by default.'), usual, body)).toEqual([]);
    expect(await rulesBroken(adding('It is seamless.'), usual, body)).toEqual(['phrase']);
  });

  it('is a generated part inside a line, but not the rest of that line', async () => {
    const region = writeRegion('summary', words, { inline: '' });
    expect(await rulesBroken(`A seamless change: ${region}`)).toEqual(['phrase']);
  });
});

it("takes supplied text for the author's", async () => {
  const repo = branchWith([[TITLE]]);
  const body = await described(repo, { proposal: { why: 'Workers hung — for hours.' } });

  expect(await rulesBroken(body)).toEqual(['dash']);
});

it('takes a list of phrases in place of its own, as plain text in any script', async () => {
  const context = await contextWith(plain, {
    settings: 'body: { phrases: [C++ (new), 最佳实践] }',
  });

  expect(await rulesBroken('It is easy to see.', context)).toEqual([]);
  expect(await rulesBroken('In c++ (new).\n\n遵循最佳实践。', context)).toEqual([
    'phrase',
    'phrase',
  ]);
});

it('quotes no piece of a secret', async () => {
  const context = await contextWith(plain);
  const secret = 'Zq8vLw3nRt6yHs1kPd9xBf4mCj7gVa2e'.repeat(5);
  context.redactor.remember(secret);
  const [{ message }] = await checkBody(context, () => `Now — ${secret}`);

  expect(message).toBe('The body has a dash: "Now — [redacted]"');
});

it.each(['[', '"a ', "'a ", '*a ', '<a ', '`', '1,', 'a — b ', 'a\n', '|a', '![', '<!--a ', '&'])(
  'reads a full body of %j in good time',
  async (piece) => {
    const started = performance.now();
    await rulesBroken(`a ${piece.repeat(65_000 / piece.length)}`);
    expect(performance.now() - started).toBeLessThan(3000);
  },
);
