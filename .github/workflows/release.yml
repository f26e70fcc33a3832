# Publishing the release v1.2.3 moves the tag v1, which is what workflows refer to.
name: Release

on:
  release:
    types: [released]

permissions:
  contents: read

concurrency: release

env:
  TAG: ${{ github.event.release.tag_name }}

jobs:
  verify:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 20
          package-manager-cache: false
      - name: Check that the tag, the version and dist agree
        run: |
          test "$TAG" = "v$(node -p 'require("./package.json").version')"
          npm ci --ignore-scripts
          npm run bundle
          test -z "$(git status --porcelain -- dist)"

  move-major-tag:
    needs: verify
    runs-on: ubuntu-latest
    timeout-minutes: 5
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
          persist-credentials: false
      - name: Move the major tag, unless a newer release holds it
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          major="${TAG%%.*}"
          newest="$(git tag --list "$major.*" --sort=version:refname | grep -v -- - | tail -n 1)"
          if [ "$newest" = "$TAG" ]; then
            gh auth setup-git
            git push --force origin "$TAG^{commit}:refs/tags/$major"
          fi
