import { type Config, DEFAULT_CONFIG } from '../../config/config.js';
import { loadConfig } from '../../config/load.js';
import { grade } from '../../core/grade.js';
import type { Pull } from '../../core/pull.js';
import { type Outcome, withFindings } from '../../core/report.js';
import { teachRedactor } from '../../gate/teach.js';
import { readOpened } from '../../ship/opened.js';
import { advance } from '../../ship/ready/ready.js';
import { explain } from '../../support/errors.js';
import { fetchPull } from '../judge-pull.js';
import type { Run } from '../run.js';
import { unchecked } from '../run-gate.js';
import { namedButUnrun } from '../unrun.js';

interface Payload {
  readonly workflow_run?: {
    readonly head_sha?: string;
    readonly head_branch?: string | null;
  };
}

const NO_CHECKS = 'On workflow_run, pr-ship only marks its own drafts ready when they are green.';

/** Ready when green. The job holds a write token, so it reads no checkout and runs no command. */
export async function handle(run: Run): Promise<Outcome> {
  const { head_sha: sha = '', head_branch: branch } = (run.payload as Payload).workflow_run ?? {};
  // GitHub shows this job on no pull request, so its pass stands for nothing.
  const unrun = grade(
    namedButUnrun(run, DEFAULT_CONFIG, NO_CHECKS).map((one) => ({ ...one, atMost: 'warning' })),
    DEFAULT_CONFIG,
  );
  let outcome: Outcome = {
    report: withFindings(unchecked('', sha, NO_CHECKS), unrun),
    operation: 'none',
  };
  // Only this repository's branches are listed: a fork's author could have typed the marker.
  const open = branch ? await run.forge.pulls({ state: 'open', head: branch }) : [];
  const waiting = open.filter((pull) => pull.head.sha === sha && readOpened(pull.body));
  // One branch can have a pull request to each of several bases.
  for (const pull of waiting) outcome = await follow(run, pull, outcome);
  const idle =
    'No draft that pr-ship opened has this commit as its head, so there is nothing to do.';
  return { notes: [idle], ...outcome };
}

async function teach(run: Run, pull: Pull, config: Config): Promise<void> {
  const { redactor } = run;
  try {
    const { change } = await fetchPull(run, pull, pull.head.sha);
    const proposal = { title: pull.title, body: pull.body, branch: pull.head.ref };
    await teachRedactor({ config, change, proposal, trusted: change.target, redactor });
  } catch (error) {
    redactor.withhold({ rule: 'run/failed', ...explain(error) });
  }
}

async function follow(run: Run, pull: Pull, earlier: Outcome): Promise<Outcome> {
  const { forge, inputs, redactor } = run;
  const base = { read: (path: string) => forge.file(path, pull.stackBase ?? pull.base.ref) };
  const config = await loadConfig(base, {
    path: inputs.config,
    inline: inputs.settings,
    files: forge,
  });
  const { ship } = config;
  const own = { run: run.workflowRun?.id, status: ship['status-name'] };
  const {
    operation,
    news,
    violations = [],
  } = ship['ready-when-green']
    ? await advance(
        { forge, redactor, teach: () => teach(run, pull, config), own, dryRun: inputs.dryRun },
        pull,
      )
    : ({ operation: 'none', news: 'is left as it is: `ship.ready-when-green` is off.' } as const);
  const { number, url, labels } = pull;
  run.progress(`Pull request #${number} ${news.split('\n')[0]}`);
  const fault = redactor.fault();
  const faults = fault ? [{ ...fault, atMost: 'warning' } as const] : [];
  const findings = grade([...violations, ...faults], config);
  return {
    report: withFindings({ ...earlier.report, base: pull.base.sha }, findings),
    operation,
    pull: { number, url },
    labels,
    notes: [...(earlier.notes ?? []), `[Pull request #${number}](${url}) ${news}`],
  };
}
