import { rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { DEFAULT_SETTINGS, type PullRecord } from '../../../__tests__/stand-in/records.js';
import { apiWrites, StandIn } from '../../../__tests__/stand-in/stand-in.js';
import { Job } from '../../../__tests__/support/runner.js';
import type { Outputs } from './assignment.js';
import type { Clone } from './clone.js';
import { SETTINGS } from './environment.js';
import type { PullRequest } from './pull-requests.js';
import { runStep } from './step.js';
import { asText, withPlaceholders } from './text.js';

/** What a run can change of a pull request. */
export type PullState = Pick<PullRecord, 'title' | 'body' | 'labels' | 'labelEvents'>;

export interface FirstRun {
  readonly outputs: Outputs;
  readonly state: PullState;
}

/** What `HostedPull.rerun` gives for a build that leaves the pull request alone. */
export const QUIET_RERUN: Outputs = {
  'action: rerun': asText({ operation: 'unchanged', writes: [] }),
};

const TEMPLATE = /^(?:\.github\/|docs\/)?pull_request_template\.md$/i;

/** GitHub's form starts with the template, and its API with nothing. Half of the changes get each. */
function firstBody(clone: Clone, { base, head }: PullRequest): string | null {
  if (Number.parseInt(head.slice(0, 1), 16) % 2 === 0) return null;
  const paths = clone.git('ls-tree', '--name-only', base, '.', '.github/', 'docs/').split('\n');
  const template = paths.find((path) => TEMPLATE.test(path));
  return template ? clone.git('show', `${base}:${template}`) : null;
}

/** The branch that the clone is on, as a newly opened pull request on a stand-in of its own. */
export class HostedPull {
  private readonly github: StandIn;
  private readonly pull: PullRecord;
  private readonly job: Job;
  private readonly folders: string[];

  private constructor(github: StandIn, pull: PullRecord) {
    this.github = github;
    this.pull = pull;
    this.job = new Job(github, { pull, inputs: { settings: SETTINGS } });
    this.folders = [github.origin.path, dirname(this.job.workspace.path)];
  }

  static async open(clone: Clone, change: PullRequest, labels: string[]): Promise<HostedPull> {
    const { defaultBranch, repository } = clone;
    const { owner, name } = repository;
    const github = new StandIn(clone, { ...DEFAULT_SETTINGS, owner, name, defaultBranch });
    clone.lendObjects(github.origin.path);
    for (const label of labels) github.ensureLabel(label);
    await github.start();
    const { title, number = 1 } = change;
    return new HostedPull(
      github,
      github.openPull({ title, number, body: firstBody(clone, change) }),
    );
  }

  /** Runs a build on the `opened` event, from a depth-1 checkout. */
  async run(dist: string): Promise<FirstRun> {
    const { code, outputs, annotations, summary, report, sarif } = await runStep(dist, this.job);
    const { title, body, labels, labelEvents } = this.pull;
    const texts = {
      'action: report': report,
      'action: SARIF': sarif,
      'action: outputs': asText({ exit: code, ...outputs }),
      'action: annotations': asText(annotations),
      'action: job summary': summary,
      'action: title and body': `${title}\n\n${body ?? ''}\n`,
      'action: labels': asText(labels),
    };
    return {
      outputs: withPlaceholders(texts, {
        [dirname(outputs.report ?? '<none>/report')]: '<reports>',
        [dirname(this.job.workspace.path)]: '<runner>',
        [this.github.serverUrl]: '<server>',
      }),
      state: structuredClone({ title, body, labels, labelEvents }),
    };
  }

  /** Runs a build on the pull request as another run left it. The checkout is used again. */
  async rerun(dist: string, state: PullState): Promise<Outputs> {
    const { github, pull } = this;
    Object.assign(pull, structuredClone(state));
    const job = new Job(github, {
      pull,
      action: 'edited',
      inputs: { settings: SETTINGS },
      checkout: false,
      env: { GITHUB_WORKSPACE: this.job.workspace.path },
    });
    this.folders.push(dirname(job.workspace.path));
    const earlier = github.requests.length;
    const { operation } = (await runStep(dist, job)).outputs;
    const writes = apiWrites(github.requests.slice(earlier));
    return { 'action: rerun': asText({ operation, writes }) };
  }

  close(): void {
    this.github.close();
    for (const folder of this.folders) rmSync(folder, { recursive: true, force: true });
  }
}
