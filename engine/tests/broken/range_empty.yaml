id: broken
version: 1.0.0
document: Test
inputs:
  x: {min: 5, max: 1}
