id: broken
version: 1.0.0
document: Test
checks:
  - id: c
    clause: 9.5
    value: 1
