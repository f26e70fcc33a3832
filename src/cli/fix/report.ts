import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Edit } from '../../change/edits.js';
import { Git } from '../../change/git.js';
import type { Finding } from '../../core/finding.js';
import { paint, renderFindings } from '../../report/terminal.js';
import { inertLine, inertText } from '../../support/inert.js';
import { wordList } from '../../support/word-list.js';
import { count } from '../../support/words.js';

/** What `pr-ship fix` prints as JSON. */
export interface FixReport {
  readonly dryRun: boolean;
  /** `diff` only in a dry run. */
  readonly files: readonly { path: string; tools: readonly string[]; diff?: string }[];
  /** What is left for a person, and the tools that could not run. */
  readonly findings: readonly Finding[];
  readonly skipped: readonly { name: string; reason: string }[];
}

const DIFF = wordList(
  '-c core.autocrlf=false diff --no-index --no-prefix --no-color --no-ext-diff --no-textconv',
);

/** A patch as `git apply` takes it. */
export async function diffOf({ path, before, after }: Edit, scratch: string): Promise<string> {
  const sides = [`a/${path}`, `b/${path}`];
  for (const [at, side] of sides.entries()) {
    mkdirSync(dirname(join(scratch, side)), { recursive: true });
    writeFileSync(join(scratch, side), at === 0 ? before : after);
  }
  const { stdout } = await new Git(scratch).attempt([...DIFF, '--', ...sides]);
  return stdout.replace(/^diff .*\nindex .*\n/, '');
}

function painted(line: string): string {
  if (/^(?:\+\+\+|---) /.test(line)) return paint('bold', line);
  if (line.startsWith('+')) return paint('green', line);
  return line.startsWith('-') ? paint('red', line) : line;
}

function summary({ dryRun, files, findings }: FixReport): string {
  const left = findings.length > 0 ? ` Left to do: ${count(findings.length, 'finding')}.` : '';
  if (files.length === 0) return `No file ${dryRun ? 'would be' : 'was'} changed.${left}`;
  const changed = count(files.length, 'file');
  return dryRun
    ? `Would fix ${changed}. Nothing was written.${left}`
    : `Fixed ${changed}. Nothing was staged or committed.${left}`;
}

export function renderFixes(report: FixReport): string {
  const { dryRun, files, findings, skipped } = report;
  const diffs = files.map(({ diff = '' }) => inertText(diff).split('\n').map(painted).join('\n'));
  const rows = [
    ...files.map(
      ({ path, tools }) =>
        `${paint('green', dryRun ? 'would fix' : 'fixed')} ${inertLine(path)}  ${paint('dim', inertLine(tools.join(', ')))}`,
    ),
    ...skipped.map(({ name, reason }) => paint('dim', inertLine(`skipped ${name}: ${reason}`))),
  ];
  return [diffs.join('').trimEnd(), renderFindings(findings), rows.join('\n'), summary(report)]
    .filter(Boolean)
    .join('\n\n');
}
