import { describe, expect, it } from 'vitest';
import { madeUpToken } from '../../../support/credentials.js';
import type { Files } from '../../../support/repo.js';
import { branchWith, described, part } from '../support.js';

async function summaryOf(title: string, before: Files, after: Files) {
  const repo = branchWith([[title, after]], before);
  return part(await described(repo, { proposal: { title } }), 'summary');
}

const lines = (amount: number, line: (index: number) => string) =>
  Array.from({ length: amount }, (_, index) => `${line(index)}\n`).join('');

describe('old and new', () => {
  it('tells a new value, and what the new test says (D1)', async () => {
    const summary = await summaryOf(
      'fix: wait longer',
      { 'src/net.js': 'const TIMEOUT = 30;\n' },
      {
        'src/net.js': 'const TIMEOUT = 60;\n',
        'src/net.test.js': "it('waits a minute before giving up', () => {});\n",
      },
    );
    expect(summary).toBe(
      '- `TIMEOUT`: 30 → 60 in `net.js`\n- New test: “waits a minute before giving up”',
    );
  });

  it('tells an edit in many places once', async () => {
    const calls = (from: string) => lines(5, (n) => `data${n} := ${from}.ReadFile(name${n})`);
    expect(
      await summaryOf('refactor: modernise', { 'a.go': calls('ioutil') }, { 'a.go': calls('os') }),
    ).toBe('`ioutil` → `os` (5 places)');
  });

  it('tells a flag that several calls gain, wherever its comma is', async () => {
    const before = 'run("commit", "--only");\nrun("amend", "--quiet");\nrun("fixup");\n';
    const after = 'run("commit", "--sign", "--only");\nrun("amend", "--quiet", "--sign");\n';
    expect(
      await summaryOf(
        'fix: trust',
        { 'a.js': before },
        { 'a.js': `${after}run("fixup", "--sign");\n` },
      ),
    ).toBe('Adds `"--sign"` (3 places)');
  });

  it('does not let a side edit stand for a large change', async () => {
    const before = { 'a.js': 'let tries = 1;\n' };
    const after = { 'a.js': 'let tries = 2;\n', 'b.js': lines(20, (n) => `step${n}();`) };
    expect(await summaryOf('fix: redo uploads', before, after)).toBeUndefined();
  });

  it('tells a typo by its word', async () => {
    const line = (word: string) => ({
      'a.py': `show(help="Change the time of ${word} entries")\n`,
    });
    expect(await summaryOf('docs: fix typo', line('seleted'), line('selected'))).toBe(
      '`seleted` → `selected` in `a.py`',
    );
  });

  it('does not take half of a rewrapped line for the new line', async () => {
    const before = { 'a.py': 'home = path.real(path.folder(path.folder(args)))\n' };
    const after = {
      'a.py': 'home = path.real(\n    path.folder(path.folder(args)),\n    strict\n)\n',
    };
    expect(await summaryOf('fix: be strict', before, after)).toBeUndefined();
  });

  it('says nothing of layout', async () => {
    const [before, after] = ["call('a',b)\n", 'call("a", b);\n'];
    expect(await summaryOf('fix: tidy', { 'a.js': before }, { 'a.js': after })).toBeUndefined();
  });

  it.each([
    ['a.js', `const KEY = '${madeUpToken()}';`, 'const KEY = read();'],
    ['a.py', 'ADMIN_PASSWORD = "Admin@123"', 'ADMIN_PASSWORD = ask()'],
    ['a.py', 'DB_PASS = "sunshine"', 'DB_PASS = "moonlight"'],
    ['a.py', 'LOGIN = "sunshine"', 'LOGIN = env("DB")'],
    ['a.yml', 'value: sunshine', `value: $${'{DB}'}`],
    ['a.xml', '<value>Tr0ub4dor9xQz</value>', '<value>none</value>'],
    ['a.js', 'connect("db", "root", "Tr0ub4dor9xQz");', 'connect("db", "root", word);'],
    ['a.py', 'def connect(host, password="sunshine"):', 'def connect(host, password=None):'],
  ])('does not bring back what may be a secret: %s, %#', async (path, before, after) => {
    const repo = branchWith([['fix: connect', { [path]: `${after}\n` }]], {
      [path]: `${before}\n`,
    });
    const body = await described(repo, { proposal: { title: 'fix: connect' } });
    expect(body).not.toMatch(/ghp_|Admin@|sunshine|Tr0ub|→/);
  });

  it('tells a number beside a word such as "token"', async () => {
    const [before, after] = ['TOKEN_TTL = 30\n', 'TOKEN_TTL = 60\n'];
    expect(await summaryOf('fix: wait', { 'a.py': before }, { 'a.py': after })).toBe(
      '`TOKEN_TTL`: 30 → 60 in `a.py`',
    );
  });
});

describe('names and places', () => {
  it('tells a rename as one (D2)', async () => {
    const source = (name: string) =>
      `export class ${name} {\n  go() {}\n}\nexport function run() {\n  return new ${name}();\n}\n`;
    expect(
      await summaryOf('refactor: tidy', { 'a.js': source('Old') }, { 'a.js': source('New') }),
    ).toBe('Renames `Old` to `New`');
  });

  it('does not call another function in the same place a rename', async () => {
    const before = { 'a.js': 'export function add(a, b) {\n  return a + b;\n}\n' };
    const after = { 'a.js': 'export function multiply(a, b) {\n  return a * b;\n}\n' };
    expect((await summaryOf('feat: be exact', before, after)) ?? '').not.toContain('Renames');
  });

  it('tells a moved folder once', async () => {
    const repo = branchWith([], { 'lib/a.js': 'one();\n', 'lib/b.js': 'two();\n' });
    repo.git('mv', 'lib', 'src');
    repo.commit('refactor: tidy', {});
    const body = await described(repo, { proposal: { title: 'refactor: tidy' } });
    expect(part(body, 'summary')).toBe('Moves 2 files from `lib/` to `src/`');
  });

  it('gives a signature before and after', async () => {
    const source = (parameters: string) =>
      `export function total(${parameters}) {\n${lines(6, (n) => `  add${n}(${parameters.length});`)}}\n`;
    expect(
      await summaryOf(
        'feat: take coupons',
        { 'a.js': source('items') },
        { 'a.js': source('items, coupons') },
      ),
    ).toContain('`total(items)` → `total(items, coupons)`');
  });

  it.each([
    [
      'a.ts',
      '/** Rounds a sum to whole cents. Never up. */\nexport function round(sum) {}\n',
      'Adds `round`: “Rounds a sum to whole cents.”',
    ],
    [
      'a.py',
      'def round_sum(total):\n    """Round a sum to whole cents."""\n',
      'Adds `round_sum`: “Round a sum to whole cents.”',
    ],
    [
      'a.go',
      'package cart\n\n// Round cuts a sum to whole cents.\nfunc Round(sum int) {}\n',
      'Adds `Round`, which cuts a sum to whole cents.',
    ],
  ])('quotes the doc comment of a new export in %s', async (path, source, summary) => {
    expect(await summaryOf('feat: be exact', {}, { [path]: source })).toBe(summary);
  });
});

describe('new tests', () => {
  it.each([
    ['tests/test_a.py', 'def test_keeps_the_last_odd_cent():\n    pass\n'],
    ['a_test.go', 'func TestKeepsTheLastOddCent(t *testing.T) {}\n'],
    ['src/a.rs', '#[test]\nfn keeps_the_last_odd_cent() {}\n'],
    ['spec/a_spec.rb', "it 'keeps the last odd cent' do\nend\n"],
    ['src/test/ATest.java', '@Test\nvoid keepsTheLastOddCent() {}\n'],
  ])('are read in %s', async (path, source) => {
    expect(await summaryOf('fix: be exact', {}, { [path]: source })).toBe(
      'New test: “keeps the last odd cent”',
    );
  });

  it('are told from one that is reworded or switched on', async () => {
    const before =
      "it('accepts a small file today', f);\nx();\nit.skip('keeps the last odd cent', f);\n";
    const after =
      "it('rejects an upload over the limit', f);\nit('accepts a small file always', f);\nx();\nit('keeps the last odd cent', f);\n";
    expect(await summaryOf('test: sort', { 'a.test.js': before }, { 'a.test.js': after })).toBe(
      'New test: “rejects an upload over the limit”',
    );
  });

  it('may be unclosed and full of backslashes', async () => {
    const source = `it(\`keeps ${'\\'.repeat(120)}\n\`, f);\n`;
    expect(await summaryOf('test: sort', {}, { 'a.test.js': source })).toBeUndefined();
  });

  it('leave out one that only moves', async () => {
    const test = "it('keeps the last odd cent', () => {});\n";
    const before = { 'a.test.js': `${test}first();\n`, 'b.test.js': 'second();\n' };
    const after = { 'a.test.js': 'first();\n', 'b.test.js': `${test}second();\n` };
    expect(await summaryOf('test: sort', before, after)).toBeUndefined();
  });

  it('are at most three, and those about the title', async () => {
    const names = [
      ...[1, 2, 3].map((n) => `parses header number ${n} well`),
      ...['fresh', 'stale', 'missing', 'forged'].map((kind) => `checks a ${kind} coupon code`),
    ];
    const source = names.map((name) => `it('${name}', () => {});\n`).join('');
    expect(await summaryOf('fix: coupon', {}, { 'a.test.js': source })).toBe(
      'New tests include:\n- “checks a fresh coupon code”\n- “checks a stale coupon code”\n- “checks a missing coupon code”',
    );
  });
});
