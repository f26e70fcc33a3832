title:
  fix: true
describe:
  template: feature
  sections: { The gist: summary, Why: none }
  omit: testing
  commits: true
  diagram: true
  suggest-issues: true
  tracker-url: https://tracker.example.com/browse/{key}
labels:
  from: [type, scope, size]
  map: { feat: new }
  sizes: { quick read: 0, long read: 400 }
  ignore: area/cart
  create: true
  colors: { new: "0e8a16", quick read: "#c5def5" }
