# The commands, from the bundle that each pull request proposes, with a token that can only read.
name: pr-ship commands

on:
  pull_request:
  merge_group:

permissions:
  contents: read
  pull-requests: read

jobs:
  commands:
    name: pr-ship commands
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      # actionlint does not accept the $/ form that zizmor asks for.
      - uses: ./ # zizmor: ignore[self-repository]
        with:
          skip: title, branch, commits, secrets, body, policy, describe, labels
