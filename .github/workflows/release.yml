# Publishing the release v1.2.3 moves the tag v1, which is what workflows refer to.
name: Release

on:
  release:
    types: [released]

permissions:
  contents: write

concurrency: release

jobs:
  move-major-tag:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    env:
      TAG: ${{ github.event.release.tag_name }}
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v6
        with:
          node-version: 20
      - name: Check that the tag, the version and dist agree
        run: |
          test "$TAG" = "v$(node -p 'require("./package.json").version')"
          npm ci --ignore-scripts
          npm run bundle
          test -z "$(git status --porcelain -- dist)"
      - name: Move the major tag, unless a newer release holds it
        run: |
          major="${TAG%%.*}"
          newest="$(git tag --list "$major.*" --sort=version:refname | grep -v -- - | tail -n 1)"
          if [ "$newest" = "$TAG" ]; then
            git push --force origin "$TAG^{commit}:refs/tags/$major"
          fi
