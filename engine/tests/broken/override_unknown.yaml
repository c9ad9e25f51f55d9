id: broken
version: 1.0.0
document: Test
override:
  steps:
    y: {formula: 1}
