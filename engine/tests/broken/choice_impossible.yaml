id: broken
version: 1.0.0
document: Test
inputs:
  role: {one_of: [working, control]}
steps:
  - y:
      clause: 9.4 (8)
      formula: role == "contol"
