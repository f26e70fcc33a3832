import { OWN_WORKFLOWS } from '../../project/own-workflows.js';
import { indented } from '../yaml.js';
import {
  CALL_INPUTS,
  COMMAND_GROUPS,
  issuesRight,
  passedOn,
  prShipStep,
  type WorkflowOptions,
} from './parts.js';

/** GitHub Enterprise Server takes no more than ten. */
const DISPATCH_INPUTS = {
  branch: 'Branch to open a pull request from (default: the one chosen above)',
  base: 'Branch to merge into (default: worked out from the history)',
  title: 'Title (default: derived from the commits)',
  why: 'Why this change is needed',
  parts: 'Text for the description, as JSON that maps a part or a heading to Markdown',
  issues: 'Issues that it closes, such as 12, 34',
  draft: 'Open as a draft',
  reviewers: 'Reviewers: logins or org/team, separated by commas',
  assignees: 'Assignees (default: you)',
  labels: 'More labels, separated by commas',
};

export function openWorkflow(options: WorkflowOptions): string {
  const { ship, labels } = options.config;
  const fields = Object.entries(DISPATCH_INPUTS).map(([name, description]) => [
    name,
    name === 'draft' ? { description, type: 'boolean', default: true } : { description },
  ]);
  const step = prShipStep(options, {
    skip: COMMAND_GROUPS,
    'commands-passed': '${{ needs.commands.outputs.commit }}',
    ...passedOn(Object.keys(DISPATCH_INPUTS)),
  });
  return `# "Run workflow" checks a branch and, only if it passes, opens its pull request.
name: ${OWN_WORKFLOWS.open.name}

on:
  workflow_dispatch:
    inputs:
${indented(Object.fromEntries(fields), 6)}

permissions:
  contents: read
  pull-requests: read

jobs:
  commands:
    # actionlint does not accept the $/ form that zizmor asks for.
    uses: ./${OWN_WORKFLOWS.commands.path} # zizmor: ignore[self-repository]
    with:
${indented(passedOn(CALL_INPUTS), 6)}

  open:
    needs: commands
    runs-on: ubuntu-latest
    timeout-minutes: 10
    permissions:
      contents: read
      issues: ${issuesRight(ship['create-issue'] || labels.create)}
      pull-requests: write # open, describe and label
      statuses: write # stand in for both required checks
    steps:
${indented([step], 6)}
`;
}
