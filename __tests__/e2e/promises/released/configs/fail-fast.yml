commands:
  lint: ["false", sleep 30]
stacks:
  fail-fast: true
