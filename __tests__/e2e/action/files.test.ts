import { beforeAll, describe, expect, it } from 'vitest';
import { runAction } from '../../support/runner.js';
import { failing, propose, shop } from './shop.js';

const CONFIG = '.github/pr-ship.yml';

describe('a config, a template and a manifest', () => {
  type Save = (text: string) => string | Uint8Array;

  async function resultOf(save: Save, config = { [CONFIG]: 'title:\n  types: [task]\n' }) {
    const manifest = (zod: string) => ({
      'package.json': save(`{\n"dependencies": { "zod": "${zod}" }\n}\n`),
    });
    const base = {
      ...Object.fromEntries(Object.entries(config).map(([path, text]) => [path, save(text)])),
      '.github/pull_request_template.md': save('## Résumé\n\n-\n\n## Tests\n'),
      ...manifest('3.0.0'),
    };
    const { github, pull } = await propose(shop(base, manifest('4.0.0')));
    const { report } = await runAction(github, { pull, inputs: { skip: 'secrets' } });
    return { findings: report.findings, body: pull.body };
  }

  let clean: Awaited<ReturnType<typeof resultOf>>;
  beforeAll(async () => {
    clean = await resultOf(String);
  });

  it('are all read', () => {
    expect(clean.findings).toMatchObject([{ rule: 'title/type' }]);
    expect(clean.body).toMatch(/^## Résumé.*zod: 3\.0\.0 → 4\.0\.0/s);
  });

  it.each<[string, Save]>([
    ['a byte-order mark', (text) => `\ufeff${text}`],
    ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
    ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ])('give the same result when saved with %s', async (_, save) => {
    expect(await resultOf(save)).toEqual(clean);
  });

  it('give the same result from a .yaml file with a single value for a list', async () => {
    const config = { '.github/pr-ship.yaml': 'title:\n  types: task\n' };
    expect(await resultOf(String, config)).toEqual(clean);
  });

  it('give the defaults from a config of comments only', async () => {
    expect(await resultOf(String, { [CONFIG]: '# Later.\n' })).toEqual({ ...clean, findings: [] });
  });
});

describe('a config past the limits', () => {
  const bomb = Array.from({ length: 9 }, (_, n) =>
    n === 0 ? 'a0: &a0 [x, x]' : `a${n}: &a${n} [${Array(9).fill(`*a${n - 1}`)}]`,
  ).join('\n');

  it.each([
    ['aliases that multiply', bomb, 'alias'],
    ['deep nesting', `a: ${'['.repeat(100_000)}`, 'nested'],
    ['too much text', `# ${'x '.repeat(300_000)}`, '512 KiB'],
  ])('cannot land with %s', async (_, text, cause) => {
    const { github, pull } = await propose(shop({}, { [CONFIG]: text }));
    const run = await runAction(github, { pull });
    expect(failing(run)).toEqual(['run']);
    expect(run.summary).toContain(cause);
  });

  it('fails the check whose pattern is slow, and names the pattern', async () => {
    const base = { [CONFIG]: "title: { subject-pattern: '^(a+)+$' }" };
    const { github, pull } = await propose(shop(base), { title: `feat: ${'a'.repeat(60)}b` });
    const run = await runAction(github, { pull });
    expect(run.code).toBe(1);
    expect(run.stdout).toMatch(/\^\(a\+\)\+\$.*took more than/);
  });
});
