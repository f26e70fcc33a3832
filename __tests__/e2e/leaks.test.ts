import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { withOpened } from '../../src/ship/opened.js';
import { cli } from '../support/cli.js';
import { leaksIn, type Planting, plant, plantings, runs, selections } from '../support/planted.js';
import { type ActionRun, runAction } from '../support/runner.js';
import { cloned, dispatch } from '../support/ship.js';

function outputsOf({ stdout, stderr, summary, outputs }: ActionRun) {
  const files = [outputs.report, outputs.sarif].map((path) => readFileSync(path ?? '', 'utf8'));
  return [stdout, stderr, summary, JSON.stringify(outputs), ...files].join('\n');
}

async function everyOutput(planting: Planting, only: string[], format: string) {
  const { repo, value, title, output } = plant(planting);
  const { github, open } = await cloned(repo);
  const groups = only.length > 0 ? ['--only', only.join()] : [];
  const flags = ['--base', 'main', '--format', format.replace('sarif', 'json')];
  const run = async (...args: string[]) => cli(args, { cwd: repo.path });
  const inputs = { only: only.join(), settings: 'ship: { ready-when-green: true }' };
  const outputs: Record<string, unknown> = {
    check: await run('check', '--base', 'main', '--format', format, '--title', title, ...groups),
    describe: await run('describe', ...flags),
    stack: await run('stack', ...flags),
    fix: await run('fix', '--dry-run', ...flags),
    audit: await run('audit', '--last=1', '--base=HEAD', ...flags.slice(2)),
    open: await open(['--dry-run', ...flags, ...groups]),
    dispatch: outputsOf(await dispatch(github, { ...inputs, 'dry-run': 'true' })),
  };
  // The last commit alone does not show what an earlier one held.
  if (planting.source === 'history') outputs.audit = '';

  const pull = github.openPull({ title, draft: true, body: withOpened('', { reviewers: [] }) });
  outputs.action = outputsOf(await runAction(github, { pull, inputs }));
  const jobs = [{ name: 'lint', log: `${output}\n##[error]Exit code 1.` }];
  const failed = github.addRun(pull, { name: 'CI', conclusion: 'failure', jobs });
  const event = { event: 'workflow_run', run: failed, checkout: false, inputs } as const;
  outputs.ready = outputsOf(await runAction(github, event));
  outputs.written = github.requests.map(({ body }) => body);
  github.close();
  return leaksIn(outputs, value);
}

it('puts a planted value in nothing that a command or the action prints or writes', {
  timeout: 0,
}, async () => {
  const formats = fc.constantFrom('text', 'json', 'sarif');
  const property = fc.asyncProperty(plantings, selections, formats, async (...chosen) => {
    expect(await everyOutput(...chosen)).toEqual([]);
  });
  await fc.assert(property, runs(2));
});
