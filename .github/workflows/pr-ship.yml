# pr-ship on its own pull requests, from the bundle that each one proposes.
name: pr-ship

on:
  pull_request:
    types: [opened, edited, synchronize, reopened, ready_for_review]
  merge_group:
  workflow_dispatch:

permissions:
  contents: read
  pull-requests: write
  statuses: write

concurrency:
  group: pr-ship-${{ github.event.pull_request.number || github.ref }}
  cancel-in-progress: true

jobs:
  pr-ship:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: ./
