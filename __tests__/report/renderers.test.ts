import MarkdownIt from 'markdown-it';
import { describe, expect, it } from 'vitest';
import { verdictOf } from '../../src/core/report.js';
import { RULES } from '../../src/gate/groups.js';
import { annotationsOf } from '../../src/report/annotations.js';
import { toSarif } from '../../src/report/sarif.js';
import { renderSummary } from '../../src/report/summary.js';
import { renderReport } from '../../src/report/terminal.js';

const finding = (more = {}) => ({
  rule: 'policy/conflict-markers',
  severity: 'error',
  message: 'It is wrong.',
  fix: 'Run `make right`.',
  ...more,
});
const reportOf = (findings, checks = []) => ({
  version: 1,
  result: verdictOf(findings),
  base: '',
  head: '',
  checks,
  findings,
});
const summaryOf = (report, more = {}) => renderSummary({ report, operation: 'none', ...more });

const HOSTILE = '\x1b[2J`\n::error::x ##[error]y\r# Heading <img src=x> [a](b) @octocat | ```\n```';
const hostile = reportOf(
  [
    finding({
      message: HOSTILE,
      fix: HOSTILE,
      suggestion: HOSTILE,
      detail: HOSTILE,
      path: HOSTILE,
    }),
  ],
  [{ group: 'lint', status: 'failed', command: HOSTILE, reason: HOSTILE }],
);

describe('the job summary', () => {
  it('starts with the verdict and what to fix', () => {
    const report = reportOf([finding({ severity: 'warning' }), finding({ path: 'a.js', line: 3 })]);
    expect(summaryOf(report).split('\n\n').slice(0, 3)).toEqual([
      '## ❌ pr-ship failed with 1 error and 1 warning',
      '### To fix',
      '- **policy/conflict-markers** · `a.js:3` — It is wrong.<br>\n  **Fix:** Run `make right`.',
    ]);
  });

  it('leaves the name of an action fit to copy', () => {
    const report = reportOf([finding({ fix: 'Add "uses: actions/setup-go@v6".' })]);
    expect(summaryOf(report)).toContain('Add "uses: `actions/setup-go@v6`".');
  });

  it('counts the warnings of a check that passed', () => {
    const report = reportOf(
      [finding({ severity: 'warning' })],
      [{ group: 'policy', status: 'passed' }],
    );
    expect(summaryOf(report)).toContain('| policy | ✅ Passed | 1 warning |');
  });

  it('shows untrusted text as text', () => {
    const unwritten = {
      reason: 'Dry.',
      title: HOSTILE,
      body: HOSTILE,
      addLabels: [HOSTILE],
      removeLabels: [],
    };
    const html = new MarkdownIt({ html: true }).render(summaryOf(hostile, { unwritten }));
    expect(html).not.toMatch(/<img|<h1|<a /);
    expect(html.replace(/<code[\s\S]*?<\/code>/g, '')).not.toContain('@octocat');
    expect(html.match(/<td>/g)).toHaveLength(3);
  });

  it('stays under 1 MiB and says what it left out', () => {
    const findings = ['error', 'warning', 'notice'].flatMap((severity) =>
      Array(2000).fill(finding({ severity, detail: '中'.repeat(9000) })),
    );
    const checks = Array(500).fill({
      group: 'lint',
      status: 'failed',
      command: '中'.repeat(900),
      reason: '中'.repeat(900),
    });
    const unwritten = { reason: '', body: '中'.repeat(65_536), addLabels: [], removeLabels: [] };
    const summary = summaryOf(reportOf(findings, checks), { unwritten });
    expect(Buffer.byteLength(summary)).toBeLessThan(1024 * 1024);
    expect(summary).toMatch(/holds \d+ more errors/);
  });
});

describe('the terminal', () => {
  it('ends with the verdict, and lists groups skipped for one reason once', () => {
    const skipped = (group) => ({ group, status: 'skipped', reason: 'No stack.' });
    const checks = [{ group: 'title', status: 'passed' }, skipped('lint'), skipped('format')];
    expect(renderReport(reportOf([], checks))).toBe(
      '✓ title\n- lint, format skipped: No stack.\n\npr-ship passed.',
    );
  });

  it('lets no text move the cursor or command a runner', () => {
    const text = renderReport(hostile);
    expect(text).not.toMatch(/^\s*::|##\[|\r/m);
    expect(text).not.toContain('\x1b');
  });
});

it('shares the ten annotations of a level among the groups', () => {
  const many = Array(50).fill(finding({ message: 'x'.repeat(5000) }));
  const annotations = annotationsOf(
    reportOf([...many, finding({ rule: 'run/config', path: 'a', line: 2 })]),
  );
  expect(annotations).toHaveLength(10);
  expect(annotations[0].message).toHaveLength(4096);
  expect(annotations[9].properties).toEqual({ title: 'run/config', file: 'a', startLine: 2 });
});

it('writes the findings that have a file as SARIF', () => {
  const findings = [
    finding(),
    finding({ severity: 'notice', path: 'a b/#1.js', line: 4, fingerprint: 'f' }),
  ];
  expect(toSarif(reportOf(findings), RULES)).toMatchObject({
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'pr-ship', rules: [{ id: 'policy/conflict-markers' }] } },
        results: [
          {
            ruleIndex: 0,
            level: 'note',
            locations: [
              {
                physicalLocation: {
                  artifactLocation: { uri: 'a%20b/%231.js' },
                  region: { startLine: 4 },
                },
              },
            ],
            partialFingerprints: { 'pr-ship/v1': 'f' },
          },
        ],
      },
    ],
  });
});
