id: broken
version: 1.0.0
document: Test
tables:
  t:
    clause: Б.1
    below: error
    above: error
    match: range
    rows: [[0, 1]]
