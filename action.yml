name: pr-ship
description: Checks, describes, labels and opens pull requests, in one step with no config.
branding:
  icon: git-pull-request
  color: green

inputs:
  token:
    description: The token for the API and for fetching history.
    default: ${{ github.token }}
  model-key:
    description: The key for the model that describe.model names. It is sent there and nowhere else.
  config:
    description: The config file, read from the base branch. Only the default one may be missing.
    default: .github/pr-ship.yml
  settings:
    description: Config as inline YAML, laid over the file.
  only:
    description: >-
      The groups to run, separated by commas or newlines: title, branch, commits, secrets, lint,
      format, spelling, types, test, build, body, policy, describe, labels. When empty, all of them,
      but types, test and build only if the config asks for them.
  skip:
    description: The groups to leave out, separated by commas or newlines.
  working-directory:
    description: Where stacks are looked for, from the root of the workspace.
    default: .
  dry-run:
    description: Check and show the plan, but write nothing.
    default: "false"
  parts:
    description: >-
      Text for the description, as YAML or JSON that maps a part's name or a heading of the template
      to Markdown. On any event that writes a body.
  branch:
    description: On workflow_dispatch, the branch to ship. The dispatched branch when empty.
  base:
    description: On workflow_dispatch, the branch to merge into. Worked out when empty.
  title:
    description: On workflow_dispatch, the title. Derived from the commits when empty.
  why:
    description: On workflow_dispatch, the reason for the change, for the description.
  issues:
    description: On workflow_dispatch, the numbers of the issues that the change closes.
  draft:
    description: On workflow_dispatch, whether to open the pull request as a draft.
    default: "true"
  reviewers:
    description: On workflow_dispatch, the logins or org/team names to ask for a review.
  assignees:
    description: On workflow_dispatch, the logins to assign. Whoever dispatched the run when empty.
  labels:
    description: On workflow_dispatch, further labels to add, separated by commas or newlines.
  commands-passed:
    description: >-
      On workflow_dispatch, the id of the commit on which an earlier job has passed lint, format,
      spelling, types, test and build. No other commit is opened, and a status is posted for that job too.

outputs:
  result:
    description: pass or fail.
  operation:
    description: What happened to the pull request, one of created, updated, unchanged and none.
  pr-number:
    description: The number of the pull request.
  pr-url:
    description: The web address of the pull request.
  title:
    description: The title after the run.
  type:
    description: The type in the title, such as feat.
  scope:
    description: The scope in the title.
  breaking:
    description: true if the title marks a breaking change, else false.
  labels:
    description: The labels of the pull request after the run, as a JSON array.
  report:
    description: The path of the JSON report, outside the work tree.
  sarif:
    description: The path of the SARIF report, outside the work tree.

runs:
  using: node20
  main: dist/action/index.js
