spelling:
  # These hold misspellings, pieces of words or other languages on purpose.
  allow-paths:
    - __tests__
    - docs/spelling.md
    - src/spelling
    - src/describe/template/meaning.ts
    - src/secrets/gitleaks/rule-ids.ts
  allow-words: [formatt, inlin, ture]
