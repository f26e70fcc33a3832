import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { runGate } from '../../src/gate/gate.js';
import { selectGroups } from '../../src/gate/groups.js';
import { teachRedactor } from '../../src/gate/teach.js';
import { verdictWords } from '../../src/report/wording.js';
import { UserError } from '../../src/support/errors.js';
import { pullRequest } from '../groups/secrets/support.js';
import { PROJECT_ROOT } from '../support/cli.js';
import { contextOf } from '../support/context.js';
import { fill, madeUpToken } from '../support/credentials.js';

const repo = pullRequest([{ 'a.js': 'start();\n' }]);

it('reads the history once for the redactor and the check together', async () => {
  const given = await contextOf(repo);
  let reads = 0;
  const history = () => {
    reads++;
    return given.change.history();
  };
  const context = { ...given, change: { ...given.change, history } };
  await teachRedactor(context);
  await runGate(context, selectGroups(['secrets', 'describe'], []));
  expect(reads).toBe(1);
});

it.each([
  [undefined, 'warning'],
  ['open', 'error'],
])(
  'copies nothing after a scan that failed, and for the purpose %s gives it as %s',
  async (purpose, severity) => {
    const proposal = { number: 1, title: 'Feat: Marzipan' };
    const given = await contextOf(repo, {
      proposal,
      settings: 'title: { fix: true }\nrules: { title: warning }',
    });
    const history = () => {
      throw new UserError('An object is missing.', 'Fetch it.');
    };
    const context = { ...given, purpose, change: { ...given.change, history } };
    const { report, plan } = await runGate(context, selectGroups(['title', 'describe'], []));
    expect(report.findings[0]).toMatchObject({ rule: 'run/failed', severity, fix: 'Fetch it.' });
    expect(report.findings[1].rule).toMatch(/^title\//);
    expect(JSON.stringify(report)).not.toMatch(/marzipan/i);
    expect([plan.title, plan.body]).toEqual([undefined, undefined]);
  },
);

describe('a file full of keys', () => {
  const keys = Array.from({ length: 300 }, (_, seed) => fill('{b31}7', seed));
  const row = (key: string) => `{ "api_key": "${key}" }\n`;
  const flooded = pullRequest([
    { 'rows.jsonl': keys.slice(1).map(row).join('') + madeUpToken(), 'z.json': row(keys[0]) },
  ]);

  it('gives a capped list that hides no other file or rule, and counts and redacts them all', async () => {
    const context = await contextOf(flooded);
    const { report } = await runGate(context, selectGroups(['secrets'], []));
    const listed = report.findings.map(({ rule, path }) => `${rule} ${path}`);
    expect(listed).toHaveLength(52);
    expect(listed).toEqual(
      expect.arrayContaining(['secrets/token rows.jsonl', 'secrets/generic z.json']),
    );
    expect(report.findings.at(-1)).toMatchObject({
      severity: 'error',
      count: 250,
      message: 'Not listed: 250 more findings of this rule, in rows.jsonl.',
    });
    expect(verdictWords(report)).toBe('failed with 301 errors');
    expect(new Set(keys.map(context.redactor.redact))).toEqual(new Set(['[redacted]']));
  });
});

it.each([
  [
    'makes a redactor',
    /createRedactor\(/,
    ['action/execute.ts', 'cli/output.ts', 'groups/secrets/redactor.ts'],
  ],
  // An audit draws a count of changes.
  [
    'prints',
    /process\.std(?:out|err)\.write|console\.\w+\(|from '@actions\/core'/,
    ['action/execute.ts', 'action/publish.ts', 'cli/commands/audit.ts', 'cli/output.ts'],
  ],
])('has no other code that %s', (_, pattern, expected) => {
  const files = readdirSync(`${PROJECT_ROOT}src`, { recursive: true, encoding: 'utf8' })
    .filter(
      (path) =>
        path.endsWith('.ts') && pattern.test(readFileSync(`${PROJECT_ROOT}src/${path}`, 'utf8')),
    )
    .map((path) => path.replaceAll('\\', '/'));
  expect(files.sort()).toEqual(expected);
});
