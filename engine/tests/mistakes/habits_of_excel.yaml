id: broken
version: 1.0.0
document: D
inputs: {x: {}}
steps:
  - y: {formula: =x * 2}
  - z: {formula: 'max(x, 1)', note: 'max(x, 1'}
  - u: {formula: max(x, 0.01) / 2}
  - v: {formula: КОРЕНЬ(x)}
