commands:
  format: echo formatted
  spelling: sleep 30
stacks:
  timeout: 1
