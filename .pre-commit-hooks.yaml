# The bundle has no dependencies, so each hook is a script with nothing to install.
- id: pr-ship
  name: pr-ship
  description: Check what is pushed, a branch as its pull request will be checked.
  entry: dist/cli/index.js check
  language: script
  pass_filenames: false
  always_run: true
  stages: [pre-push]
  minimum_pre_commit_version: 3.2.0

- id: pr-ship-staged
  name: pr-ship (staged changes)
  description: Look for secrets, conflict markers and typos in what is staged.
  entry: dist/cli/index.js check --staged
  language: script
  pass_filenames: false
  always_run: true
  stages: [pre-commit]
  minimum_pre_commit_version: 3.2.0

- id: pr-ship-message
  name: pr-ship (commit message)
  description: Hold the subject to the title rules, and look for secrets in the message.
  # With no value of its own, the flag takes the path that comes last, after a user's `args`.
  entry: dist/cli/index.js title --file=
  language: script
  always_run: true
  stages: [commit-msg]
  minimum_pre_commit_version: 3.2.0
