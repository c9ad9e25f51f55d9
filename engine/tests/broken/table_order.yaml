id: broken
version: 1.0.0
document: Test
tables:
  t:
    clause: Б.1
    below: error
    above: error
    match: interpolate
    rows: {2: 1, 1: 2}
