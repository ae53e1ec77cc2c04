project:
  output-dir: _docs

website:
  title: "ssgen"
  site-url: ""
  description: "Learn the joint tail of multivariate data and simulate extremes beyond any observed"
  repo-branch: main
  repo-url: ""
