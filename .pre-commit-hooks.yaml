- id: pr-ship
  name: pr-ship
  description: Check the branch as its pull request will be checked.
  entry: dist/cli/index.js check
  # The bundle has no dependencies, so there is nothing to install.
  language: script
  pass_filenames: false
  always_run: true
  stages: [pre-push]
  minimum_pre_commit_version: 3.2.0
