id: broken
version: 1.0.0
document: Test
functions:
  g: {of: a, formula: g(a)}
steps:
  - y:
      clause: 9.4 (8)
      formula: g(1)
