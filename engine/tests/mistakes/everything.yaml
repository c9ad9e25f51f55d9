id: everything
version: 1.0.0
document: Test
inputs:
  масса: {unit: т}
  плoтность: {unit: кг/м³}
  P: {unit: МПа}
  Р: {unit: МПа}
  spare: {title: Забытая величина}
  runs:
    columns:
      pulses: {}
tables:
  z:
    match: range
    below: error
    above: error
    rows: [[0, 1, 5], [2, 3, 6]]
steps:
  - volume:
      formula: мaсса / плoтность
    area:
      formula: 0,5 × P² − Р * volme
    total: {formula: pulses + z(P)}
    factor: {formula: pulses * 2}
    a: {formula: b + 1}
    b: {formula: a + 1}
checks:
  - {id: limit, value: P, at_most: 0,25}
