id: broken
version: 1.0.0
document: Test
inputs:
  runs: {columns: {point: {}, x: {}}}
steps:
  - each: run
