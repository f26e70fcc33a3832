spelling:
  # These hold misspellings, pieces of words or other languages on purpose.
  allow-paths:
    - __tests__
    - docs/spelling.md
    - src/groups/spelling
    - src/markdown/template/meaning.ts
    - src/groups/secrets/detectors/all.ts
  # Stems in word lists and patterns.
  allow-words:
    [disabl, exclud, formatt, ignor, includ, inlin, preserv, provid, restor, ture, updat, validat]
