// The two workflows whose jobs are required checks.

import { commandsCheck } from '../../core/checks.js';
import { OWN_WORKFLOWS } from '../../project/own-workflows.js';
import { indented } from '../yaml.js';
import {
  CALL_INPUTS,
  COMMAND_GROUPS,
  issuesRight,
  OTHER_GROUPS,
  passedOn,
  prShipStep,
  type WorkflowOptions,
} from './parts.js';

type Planned = WorkflowOptions['setup']['steps'][number];

const WITHOUT_LOCKFILE = /\b(?:npm install --global|gem install) /;

/** People and Dependabot know the version behind a commit id by the comment beside it. */
function commentOn({ step, release }: Planned): string {
  if (release) return ` # v${release}`;
  if (!WITHOUT_LOCKFILE.test(step.run ?? '')) return '';
  return ' # zizmor: ignore[adhoc-packages] no lockfile has this tool';
}

function stepLines(planned: Planned): string {
  return indented([planned.step], 6).replace(/$/m, () => commentOn(planned));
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
  const inputs = { skip: OTHER_GROUPS, 'dry-run': true, ...passedOn(CALL_INPUTS) };
  const steps = [
    indented([{ uses: 'actions/checkout@v7', id: 'checkout', with: checkout }], 6),
    ...setup.steps.map(stepLines),
    indented([prShipStep(options, inputs)], 6),
  ];
  return `# Runs the repository's linters when the code changes, with a token that can only read.
name: ${OWN_WORKFLOWS.commands.name}

on:
  pull_request:
  merge_group:
  workflow_call: # before a pull request is opened
    inputs:
${CALL_INPUTS.map((name) => `      ${name}: { type: string }`).join('\n')}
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
${steps.join('\n')}
`;
}
