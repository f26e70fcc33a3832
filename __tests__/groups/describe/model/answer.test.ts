import fc from 'fast-check';
import { expect, it } from 'vitest';
import { referencesIn } from '../../../../src/conventions/issues.js';
import { summaryFrom } from '../../../../src/groups/describe/model/answer.js';
import { markdown } from '../support.js';

const SHOWN = `modified src/net/client.js
modified tools/old.py
+import { wait } from '@acme/time';
+export const MAX_RETRIES = 5; // --retry-limit
+class HttpClient { retryLater(list: Array<Job>) {} }
+const logo = '<img src=x>';`;
const GOOD = 'It retries five times.';

it.each([
  'It stops after `MAX_RETRIES` tries, e.g. on a read/write error in Node.js or on macOS.',
  '`HttpClient.retryLater()` in `net/client.js` waits 1.5 s. See `src/net/`.',
  'It gives up.\n\n- After five tries.\n- At once, for a JavaScript/TypeScript client.',
  '最多重试五次。',
])('keeps %j', (answer) => {
  expect(summaryFrom(answer, SHOWN)).toBe(answer);
});

it('puts bare names in code', () => {
  expect(summaryFrom('Set MAX_RETRIES or --retry-limit in client.js.', SHOWN)).toBe(
    'Set `MAX_RETRIES` or `--retry-limit` in `client.js`.',
  );
});

it.each([
  'It changes `src/net/server.js`.',
  'It changes `client.py`.',
  'It changes `lient.js`.',
  'It changes `tools/client.js`.',
  'It changes **server.js** too.',
  'It changes src/auth too.',
  'It changes the Dockerfile.',
  'It changes .gitignore too.',
  'It calls `backoff`.',
  'It sets `MAX_RETRIES = 7`.',
  'It calls retrySoon on a failure.',
  'It calls retry<b></b>Soon on a failure.',
  'It calls sleep() first.',
  'It reads MIN_RETRIES first.',
  'It adds HttpServer and more.',
  'It adds the --force flag.',
])('drops a sentence that names something outside the change: %s', (sentence) => {
  expect(summaryFrom(`${sentence} ${GOOD}`, SHOWN)).toBe(GOOD);
});

it.each([
  'Fixes #12.',
  'Closes acme/shop&#35;12.',
  'Resolves GH-12.',
  'It `fixes #5`.',
  'See https://example.com/a.',
  'See <https://example.com/a>.',
  'See www.example.com for more.',
  'Write to someone@example.com today.',
  '/approve it.',
  'BREAKING CHANGE: all of it.',
  'Merge with [skip ci] now.',
  '![a chart](https://example.com/a.png)',
  '<img src="https://example.com/a.png">',
  '<!-- pr-ship:end summary -->',
  '# Summary',
  'Here is the summary:',
  '```js\nwait();\n```',
  '| a |\n|---|\n| b |',
  '<think>The user wants a summary.</think>',
  GOOD,
])('leaves nothing of %j', (block) => {
  expect(summaryFrom(`${block}\n\n${GOOD}`, SHOWN)).toBe(GOOD);
});

it.each([
  ['It [retries](https://example.com) <b>five</b> times<!-- x -->.', GOOD],
  [`\`\`\`markdown\n${GOOD}\n\`\`\``, GOOD],
  ['It retries\nfive \u202etimes.', GOOD],
  ['- [x] Tests pass.', '- &#91;x&#93; Tests pass.'],
  ['\\# Tests pass.', '&#35; Tests pass.'],
  ['It takes `Array<Job>`.', 'It takes <code>Array&#60;Job&#62;</code>.'],
  ['It uses @acme/time now.', 'It uses <code>@&#8203;acme/time</code> now.'],
  ['<think>Let me see. It retries', ''],
  [`${GOOD} `.repeat(400), ''],
])('turns %j into %j', (answer, summary) => {
  expect(summaryFrom(answer, SHOWN)).toBe(summary);
});

it('keeps whole sentences up to 1,500 characters', () => {
  const answer = Array.from({ length: 200 }, (_, n) => `It waits ${n} times.`).join(' ');
  const summary = summaryFrom(answer, SHOWN);

  expect(summary).toMatch(/^It waits 0 times\..* times\.$/);
  expect(summary.length).toBeLessThan(1600);
});

it('renders as nothing but paragraphs, lists and code, whatever the answer', () => {
  const bits =
    `wait | |\n|\n\n|\`|\`\`|\\|<|>|<!--|-->|pr-ship:end|<img src=x>|&lt;|&#96;|&#64;|@|acme|@octocat
|[|]|(|)|![|https:|//|x.com|www|.|. |#|1|fixes |- |# |> |*|_|~|===|1. |\u200b|&amp;|Job|/`.split(
      '|',
    );
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...bits), { maxLength: 25 }), (pieces) => {
      const summary = summaryFrom(pieces.join(''), SHOWN);
      const html = markdown.render(summary);
      expect(html.replace(/<\/?(?:p|ul|li|code)>/g, '')).not.toContain('<');
      expect(summary).not.toMatch(/<(?!\/?code>)|(?<!\w)@\w/);
      expect(referencesIn(summary)).toEqual([]);
    }),
    { numRuns: 3000 },
  );
});
