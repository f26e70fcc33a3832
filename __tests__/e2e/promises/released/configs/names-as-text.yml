# The same as names-as-lists.yml, with commas, lines and single values in place of lists.
title:
  types: |
    feat
    /x-\w+/
  scopes: api, web,legacy
  refused-scopes: legacy
  require-scope: true
  subject-pattern: "[^?]+"
  subject-hint: 'Do not ask "{subject}".'
  ticket-pattern: 'SHOP-\d+'
  max-length: 50
  allow-revert: false
branch:
  types: ["feat, spike", '/x-\w+/']
  scopes: |
    api, web
    legacy
  refused-scopes: legacy
  require-scope: true
  subject-pattern: "[^.]+"
  ticket-pattern: 'SHOP-\d+'
  teams: mobile
  ignore: /sandbox-.*/
