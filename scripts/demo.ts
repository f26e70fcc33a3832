// Runs the built action twice on one pull request, against a GitHub stand-in on loopback.
// `--summary FILE` also saves the job summary of the failing run.

import { rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { standIn } from '../__tests__/stand-in/stand-in.js';
import { tempFolder } from '../__tests__/support/repo.js';
import { type ActionRun, runAction } from '../__tests__/support/runner.js';
import { visibleText } from '../src/markdown/spans.js';
import { paint, renderFindings, verdictLine } from '../src/report/terminal.js';
import { mendMistakes, sampleWithMistakes } from './demo/sample.js';

const permissions = { contents: 'read', 'pull-requests': 'write' } as const;

function say(heading: string): void {
  console.log(`\n${paint('bold', heading)}\n`);
}

function show(text: string): void {
  console.log(text.replace(/^(?=.)/gm, '   '));
}

function showVerdict({ report, stdout, stderr }: ActionRun, expected: 'pass' | 'fail'): void {
  const marks = report.checks
    .filter(({ status }) => status !== 'skipped')
    .map(
      ({ group, status }) =>
        `${status === 'passed' ? paint('green', '✓') : paint('red', '✗')} ${group}`,
    );

  show(
    [renderFindings(report.findings), `${marks.join('  ')}\n${verdictLine(report)}`]
      .filter(Boolean)
      .join('\n\n'),
  );
  if (report.result !== expected)
    throw new Error(`This run should ${expected}.\n${stdout}${stderr}`);
}

async function demo(summaryFile: string | undefined): Promise<void> {
  const repo = sampleWithMistakes();
  const github = await standIn(repo);
  github.addIssue({ title: 'Let shoppers use a coupon' });
  const pull = github.openPull({ title: 'Add coupon codes' });
  console.log(
    'This is the real action, with no config, against a stand-in for GitHub on this machine.',
  );

  say(`1. Someone opens "${pull.title}", and the check fails.`);
  const failing = await runAction(github, { pull, permissions });
  showVerdict(failing, 'fail');
  if (summaryFile) writeFileSync(summaryFile, failing.summary);

  mendMistakes(repo);
  pull.title = 'feat(cart): add coupon codes';
  say(`2. They amend the commit, change the title to "${pull.title}", and push.`);
  showVerdict(await runAction(github, { pull, permissions, action: 'synchronize' }), 'pass');

  say("3. They left the description empty. pr-ship has filled in the repository's template.");
  show(visibleText(pull.body ?? '').replace(/^/gm, paint('dim', '│ ')));
  show(`\nLabels: ${pull.labels.map((label) => paint('cyan', label)).join(', ')}`);
}

const { summary } = parseArgs({ options: { summary: { type: 'string' } } }).values;
const scratch = tempFolder('pr-ship-demo');
// Everything is made in one folder, and none of it sees the user's git settings or hooks.
Object.assign(process.env, {
  TMPDIR: scratch,
  TEMP: scratch,
  GIT_CONFIG_GLOBAL: join(scratch, 'gitconfig'),
  GIT_CONFIG_NOSYSTEM: '1',
});
try {
  await demo(summary && resolve(process.env.INIT_CWD ?? '.', summary));
} finally {
  rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
}
