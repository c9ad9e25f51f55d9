id: broken
version: 1.0.0
document: Test
inputs:
  runs: {columns: {point: {}, x: {}}}
levels:
  points: {group: runs, by: point}
  spans: {neighbours: points}
steps:
  - each: spans
    y:
      clause: 9.4 (8)
      formula: first(mean(x))
