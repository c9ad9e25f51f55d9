id: broken
version: 1.0.0
document: Test
inputs:
  y: {}
steps:
  - y:
      clause: 9.4 (8)
      formula: 1
