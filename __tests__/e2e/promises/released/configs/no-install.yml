stacks:
  install: false
