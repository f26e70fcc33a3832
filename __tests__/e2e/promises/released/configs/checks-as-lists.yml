commits:
  ignore: ["/WIP.*/"]
secrets:
  allow-paths: ["api/recordings/**", "*.har"]
  allow-values: ["^npm_"]
  allow-fingerprints: [v1-f4b720e6cd3efb04]
spelling:
  allow-words: [Recieve]
  allow-paths: ["legacy/**"]
body:
  required: [Risks]
policy:
  blocking-tags: [HOLD]
commands:
  lint: [echo linted]
  format: []
rules:
  title: warning
  title/full-stop: notice
  branch: off
  commits/fixup: error
