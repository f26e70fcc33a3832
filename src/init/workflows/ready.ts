import { OWN_WORKFLOWS } from '../../project/own-workflows.js';
import { indented } from '../yaml.js';
import { prShipStep, type WorkflowOptions } from './parts.js';

/** `watched` are the patterns that name the workflows whose end may leave a draft green. */
export function readyWorkflow(options: WorkflowOptions, watched: readonly string[]): string {
  return `# Marks a draft that pr-ship opened as ready for review, once its checks have passed.
name: ${OWN_WORKFLOWS.ready.name}

on: # zizmor: ignore[dangerous-triggers] no code of the pull request is checked out or run
  workflow_run:
    types: [completed]
    # Every workflow that runs on a pull request or its branch.
${indented({ workflows: watched }, 4)}

permissions:
  actions: read # workflow runs and logs
  checks: read
  statuses: read
  contents: write # GitHub asks for it to mark a draft ready
  pull-requests: write

jobs:
  ready:
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
${indented([prShipStep(options)], 6)}
`;
}
