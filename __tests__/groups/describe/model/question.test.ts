import { expect, it } from 'vitest';
import { teachRedactor } from '../../../../src/gate/teach.js';
import { questionAbout } from '../../../../src/groups/describe/model/question.js';
import { classify } from '../../../../src/project/changed-files.js';
import { contextOf } from '../../../support/context.js';
import { madeUpPem, madeUpToken } from '../../../support/credentials.js';
import type { Files } from '../../../support/repo.js';
import { branchWith } from '../support.js';

async function question(files: Files, base: Files = {}, fact = 'Wait longer') {
  const context = await contextOf(branchWith([['fix: wait longer', files]], base));
  await teachRedactor(context);
  const classified = await classify(context.change, context.trusted);
  const facts = [{ kind: 'commit', text: fact, paths: [] }];
  return (await questionAbout(context, classified.files, facts)).text;
}

const lines = (amount: number, word: string) =>
  Array.from({ length: amount }, (_, n) => `const ${word}${n} = ${n};\n`).join('');

it('holds the facts, the files and the changed lines, the product first', async () => {
  const files = {
    'docs/net.md': 'It waits.\nLong.\nVery.\n',
    'src/net.js': 'kept();\nwait(60);\n',
  };

  expect(await question(files, { 'src/net.js': 'kept();\nwait(30);\n' })).toBe(`FACTS
commit: Wait longer

FILES
modified src/net.js
added docs/net.md

DIFF (changed lines only)

file src/net.js
-wait(30);
+wait(60);

file docs/net.md
+It waits.
+Long.
+Very.`);
});

it('holds no secret: added, removed, in a fact, or where a line is cut', async () => {
  const [added, removed, cut] = [1, 2, 3].map((seed) => madeUpToken('github-token', seed));
  const pem = madeUpPem();
  const files = { 'a.js': `use('${added}');\n${'x '.repeat(110)}${cut}\n`, 'b.txt': pem };
  const sent = await question(files, { 'a.js': `use('${removed}');\n` }, `Use ${added}`);

  expect(sent).toContain("-use('[redacted]');\n+use('[redacted]');");
  for (const secret of [added, removed, cut, pem.split('\n')[2]])
    expect(sent).not.toContain(secret.slice(4, 14));
});

it.each(['.env.local', 'deploy/prod.tfvars', 'package-lock.json', 'vendor/a.js'])(
  'only names %s',
  async (path) => {
    const sent = await question({ [path]: 'harbour\n' });

    expect(sent).toContain(`added ${path}`);
    expect(sent).not.toContain('harbour');
  },
);

it('is bounded, and a large file leaves room for a small one', async () => {
  const many = Array.from({ length: 300 }, (_, n) => [`docs/page-${n}.md`, lines(50, 'page')]);
  const files = { 'src/big.js': lines(9000, 'big'), 'src/small.js': 'wait(60);\n' };
  const sent = await question({ ...Object.fromEntries(many), ...files }, {}, 'long '.repeat(9000));

  expect(sent.length).toBeLessThan(32_000);
  expect(sent).toContain('file src/small.js\n+wait(60);');
  expect(sent).toMatch(/\+const big9 = 9;.*\(the rest is left out\)/s);
});
