id: broken
version: 1.0.0
document: Test
inputs:
  KF: {}
steps:
  - y:
      clause: 9.4 (8)
      formula: if(KF, 1, 2)
