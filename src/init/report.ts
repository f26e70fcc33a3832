import { inertText } from '../support/inert.js';
import { listOf } from '../support/words.js';
import { choiceLines } from './fit/report.js';
import type { InitResult } from './init.js';
import type { Replaced } from './replaced.js';

function section(heading: string, lines: readonly string[]): string {
  return lines.length > 0 ? [heading, ...lines.map((line) => `  ${line}`)].join('\n') : '';
}

function stepLine({ path, job, step, reason }: Replaced): string {
  return `${step} (${path}, job ${job}): ${reason}`;
}

function nextSteps({ written, replaced, checks }: InitResult): string[] {
  if (written.length === 0) return [];
  const retire = replaced.length > 0 ? ', in place of the checks of the steps that go' : '';
  const names = listOf(checks.map((name) => `"${name}"`));
  const required = checks.length > 0 ? `the checks ${names}` : 'each job that runs pr-ship';
  return [
    '1. Run pr-ship audit to see what would have been blocked, and pr-ship check to try your linters.',
    '2. Commit and merge what was written. The config is read from the base branch.',
    `3. Require ${required}${retire}.`,
  ];
}

export function renderInit(result: InitResult): string {
  const { written, kept, carried, dropped, unwritten, replaced, needed, setup, notes } = result;
  const blocks = [
    [
      ...written.map((path) => `Wrote ${path}`),
      ...kept.map((path) => `Kept ${path}, which already exists`),
    ].join('\n'),
    section(
      'Set up as in your CI:',
      setup.map(({ step, source }) => `${step} (${source})`),
    ),
    section(
      'Carried over:',
      carried.map(({ path, setting, section, key }) => `${setting} (${path}) → ${section}.${key}`),
    ),
    section('Fitted to your history:', choiceLines(result.choices)),
    section(
      'To carry these over, add them to your config:',
      unwritten?.trimEnd().split('\n') ?? [],
    ),
    section(
      'Could not carry over:',
      dropped.map(({ path, setting, reason }) => `${setting} (${path}): ${reason}`),
    ),
    section('Steps that can now go:', replaced.map(stepLine)),
    section('Steps to keep, although pr-ship does some of their work:', needed.map(stepLine)),
    section('Notes:', notes),
    section('Next:', nextSteps(result)),
  ];
  return inertText(blocks.filter(Boolean).join('\n\n'));
}
