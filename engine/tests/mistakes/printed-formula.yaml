id: base
version: 1.0.0
document: Test
inputs: {x: {}}
steps:
  - y: {formula: x, clause: "5.1", erratum: {printed_formula: X * 100, why: Проценты}}
