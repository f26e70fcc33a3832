spelling:
  # These hold misspellings, pieces of words or other languages on purpose.
  allow-paths:
    - __tests__
    - docs/spelling.md
    - src/groups/spelling
    - src/markdown/template/meaning.ts
    - src/groups/secrets/gitleaks/rule-ids.ts
  allow-words: [formatt, inlin, ture]
