ship:
  integration-branch: staging
  release-branch: production
  status-name: gate
  create-issue: true
  ready-when-green: true
