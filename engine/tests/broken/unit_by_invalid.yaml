id: broken
version: 1.0.0
document: D
inputs:
  meter: {one_of: [mass, volume]}
  amount: {unit_by: {meter: {mass: т}}}
