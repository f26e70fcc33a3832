# The same as checks-as-lists.yml, with single values in place of lists.
commits:
  ignore: /WIP.*/
secrets:
  allow-paths: api/recordings/**
  allow-values: ^npm_
  allow-fingerprints: v1-f4b720e6cd3efb04
spelling:
  allow-words: Recieve
  allow-paths: legacy/**
body:
  required: Risks
policy:
  blocking-tags: HOLD
commands:
  lint: echo linted
rules: { title: warning, title/full-stop: notice, branch: "off", commits/fixup: error }
