$schema: ../node_modules/pr-ship/dist/config.schema.json
title:
  preset: conventional
  types: [feat, '/x-\w+/']
  scopes: [api, web, legacy]
  refused-scopes: [legacy]
  require-scope: true
  subject-pattern: "[^?]+"
  subject-hint: 'Do not ask "{subject}".'
  ticket-pattern: 'SHOP-\d+'
  max-length: 50
  allow-revert: false
branch:
  preset: default
  types: [feat, '/x-\w+/']
  scopes: [api, web, legacy]
  refused-scopes: [legacy]
  require-scope: true
  subject-pattern: "[^.]+"
  ticket-pattern: 'SHOP-\d+'
  teams: [mobile]
  ignore: ["/sandbox-.*/"]
