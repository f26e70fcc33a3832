import { stringify } from 'yaml';
import type { Config } from '../config/config.js';
import type { commands } from '../groups/commands/index.js';

const ACTION = 'org/pr-ship@v1';

const DISPATCH_INPUTS = {
  branch: 'Branch to open a pull request from (default: the one chosen above)',
  base: 'Branch to merge into (default: worked out from the history)',
  title: 'Title (default: derived from the commits)',
  why: 'Why this change is needed',
  issues: 'Issues that it closes, such as 12, 34',
  draft: 'Open as a draft',
  reviewers: 'Reviewers: logins or org/team, separated by commas',
  assignees: 'Assignees (default: you)',
  labels: 'More labels, separated by commas',
};

interface WorkflowOptions {
  readonly config: Config;
  /** The steps that install what the repository's own checks need. */
  readonly setup: Awaited<ReturnType<typeof commands.setup>>;
  /** Present when the config is not in its default place. */
  readonly configPath?: string | undefined;
}

export function toYaml(value: unknown): string {
  return stringify(value, { lineWidth: 0, singleQuote: true, aliasDuplicateObjects: false });
}

function indented(value: unknown, depth: number): string {
  return toYaml(value)
    .trimEnd()
    .replace(/^(?=.)/gm, ' '.repeat(depth));
}

/** Keeps the comment beside a commit id, by which people and Dependabot know the version. */
function withReleases(yaml: string, { steps }: WorkflowOptions['setup']): string {
  return yaml.replace(/(?<=- uses: ).*/g, (uses) => {
    const { release } = steps.find(({ step }) => step.uses === uses) ?? {};
    return release ? `${uses} # v${release}` : uses;
  });
}

export function renderWorkflow({ config, setup, configPath }: WorkflowOptions): string {
  const fields = Object.entries(DISPATCH_INPUTS).map(([name, description]) => [
    name,
    name === 'draft' ? { description, type: 'boolean', default: true } : { description },
  ]);
  const passed = Object.keys(DISPATCH_INPUTS).map((name) => [name, `\${{ inputs.${name} }}`]);
  const checkout = { ref: '${{ inputs.branch }}', 'persist-credentials': false, ...setup.checkout };
  const steps = [
    { uses: 'actions/checkout@v7', with: checkout },
    ...setup.steps.map(({ step }) => step),
    { uses: ACTION, with: { config: configPath, ...Object.fromEntries(passed) } },
  ];
  const creates = config.ship['create-issue'] || config.labels.create;
  const issues = creates ? 'write # create issues or labels' : 'read # look up linked issues';
  return `name: pr-ship

on:
  pull_request:
    types: [opened, edited, synchronize, reopened, ready_for_review, labeled, unlabeled]
  merge_group:
  workflow_dispatch:
    inputs:
${indented(Object.fromEntries(fields), 6)}

permissions:
  contents: read
  issues: ${issues}
  pull-requests: write # open, describe and label
  statuses: write # report the check on a pull request opened from here

concurrency:
  group: pr-ship-\${{ github.event_name }}-\${{ github.event.pull_request.number || inputs.branch || github.ref_name }}
  cancel-in-progress: \${{ github.event_name == 'pull_request' }}

jobs:
  pr-ship:
    # Require this check. A run that opens a pull request posts a status of the same name.
${indented({ name: config.ship['status-name'] }, 4)}
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
${withReleases(indented(steps, 6), setup)}
`;
}
