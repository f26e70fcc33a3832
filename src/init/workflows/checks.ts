// The two workflows whose jobs are required checks.

import { commandsCheck } from '../../core/checks.js';
import { OWN_WORKFLOWS } from '../../project/own-workflows.js';
import { indented } from '../yaml.js';
import {
  COMMAND_GROUPS,
  issuesRight,
  OTHER_GROUPS,
  passedOn,
  prShipStep,
  type WorkflowOptions,
} from './parts.js';

/** Keeps the comment beside a commit id, by which people and Dependabot know the version. */
function withReleases(yaml: string, { steps }: WorkflowOptions['setup']): string {
  return yaml.replace(/(?<=- uses: ).*/g, (uses) => {
    const { release } = steps.find(({ step }) => step.uses === uses) ?? {};
    return release ? `${uses} # v${release}` : uses;
  });
}

export function gateWorkflow(options: WorkflowOptions): string {
  const { ship, labels } = options.config;
  return `# Judges, describes and labels a pull request. It runs none of the repository's code.
name: ${OWN_WORKFLOWS.gate.name}

on:
  pull_request:
    types: [opened, edited, synchronize, reopened, ready_for_review, labeled, unlabeled]
  merge_group:

permissions:
  contents: read
  issues: ${issuesRight(labels.create)}
  pull-requests: write # describe and label

jobs:
  # Require this check. Add no if, paths or concurrency: each can leave it with a wrong result.
  pr-ship:
${indented({ name: ship['status-name'] }, 4)}
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
${indented([prShipStep(options, { skip: COMMAND_GROUPS })], 6)}
`;
}

export function commandsWorkflow(options: WorkflowOptions): string {
  const { config, setup } = options;
  const checkout = { ref: '${{ inputs.branch }}', 'persist-credentials': false, ...setup.checkout };
  const steps = [
    { uses: 'actions/checkout@v7', id: 'checkout', with: checkout },
    ...setup.steps.map(({ step }) => step),
    prShipStep(options, { skip: OTHER_GROUPS, 'dry-run': true, ...passedOn(['branch', 'base']) }),
  ];
  return `# Runs the repository's linters when the code changes, with a token that can only read.
name: ${OWN_WORKFLOWS.commands.name}

on:
  pull_request:
  merge_group:
  workflow_call: # before a pull request is opened
    inputs:
      branch: { type: string }
      base: { type: string }
    outputs:
      commit:
        value: \${{ jobs.commands.outputs.commit }}

permissions:
  contents: read
  pull-requests: read

jobs:
  # Require this check. Add no if, paths or concurrency: each can leave it with a wrong result.
  commands:
${indented({ name: commandsCheck(config.ship['status-name']) }, 4)}
    runs-on: ubuntu-latest
    timeout-minutes: 30
    outputs:
      commit: \${{ steps.checkout.outputs.commit }}
    steps:
${withReleases(indented(steps, 6), setup)}
`;
}
