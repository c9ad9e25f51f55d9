id: broken
version: 1.0.0
document: Test
inputs:
  x: {type: float}
