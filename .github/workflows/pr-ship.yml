# pr-ship on its own pull requests. This job can write, so it runs the default branch's bundle.
name: pr-ship

on:
  pull_request:
    types: [opened, edited, synchronize, reopened, ready_for_review, labeled, unlabeled]
  merge_group:

permissions:
  contents: read
  pull-requests: write

jobs:
  pr-ship:
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@v7
        with:
          ref: ${{ github.event.repository.default_branch }}
          persist-credentials: false
      # actionlint does not accept the $/ form that zizmor asks for.
      - uses: ./ # zizmor: ignore[self-repository]
        with:
          skip: lint, format, spelling, types, test, build
