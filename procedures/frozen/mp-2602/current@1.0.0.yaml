id: mp-2602/current
version: 1.0.0
document: МП 2602/1-311229-2021
title: Приведённая погрешность токовых входов 4–20 мА
use: [common/current-loop]

override:
  steps:
    gamma: {clause: 10.3.3 (36)}
  checks:
    current_points: {clause: 10.3.2}
    current_error: {clause: "11", within: 0.1}

protocol:
  - title: |
      ПРОТОКОЛ № {header.number}
      определения приведённой погрешности измерений силы постоянного тока
      от 4 до 20 мА по МП 2602/1-311229-2021, пункт 10.3
  - fields: [place, system, calibrator]
  - table: Таблица 1 – Результаты измерений и вычислений
    each: readings
    columns: [channel, I_ref, I_meas, gamma]
  - checks: Таблица 2 – Нормы методики
  - {conclusion: "Заключение: приведённая погрешность во всех точках не выходит за пределы ±0,1 %.", when: verdict == "pass"}
  - {conclusion: "Заключение: токовые входы не соответствуют требованиям методики.", when: verdict != "pass"}
  - fields: [date]
  - signatures: [verifier]

examples: examples/current
