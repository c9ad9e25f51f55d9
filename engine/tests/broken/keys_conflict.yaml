id: broken
version: 1.0.0
document: Test
inputs:
  x: {default: 1, optional: true}
