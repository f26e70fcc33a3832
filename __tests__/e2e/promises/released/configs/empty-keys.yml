title:
  # scopes: [api]
branch:
  types:
  allow-scope: true
rules:
commands:
  lint:
