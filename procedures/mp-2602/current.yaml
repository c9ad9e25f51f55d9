id: mp-2602/current
version: 1.1.0
document: МП 2602/1-311229-2021
title: Приведённая погрешность токовых входов 4–20 мА
kind: calculation
gives:
  error: gamma
  date: header.date
use: [common/protocol-header@1.1.0, common/default-rounding@1.1.0, common/date-doubts@1.1.0]

inputs:
  readings:
    title: Показания
    label: "{channel}, {I_ref} мА"
    columns:
      channel: {title: Канал, type: text}
      I_ref: {title: Ток калибратора, symbol: I_эт, unit: мА, min: 0, max: 25, decimals: 3}
      I_meas: {title: Измеренный ток, symbol: I_изм, unit: мА, decimals: 4}

levels:
  channels: {title: Каналы, label: "{channel}", group: readings, by: channel}

steps:
  # 10.3.2 Контрольные точки
  - each: channels
    complete:
      title: Есть все пять точек
      formula: has_point(4) && has_point(8) && has_point(12) && has_point(16) && has_point(20)

  # 10.3.3 Приведённая погрешность
  - each: readings
    gamma: {title: Приведённая погрешность, symbol: γ_I, unit: "%", formula: (I_meas - I_ref) / 16 * 100, clause: 10.3.3 (36)}
  - each: channels
    gamma_max: {title: Наибольшая по модулю погрешность канала, symbol: γ_I, unit: "%", formula: max(abs(gamma))}

functions:
  has_point:
    title: Среди показаний канала есть контрольная точка
    clause: 10.3.2
    of: [current]
    formula: any(abs(I_ref - current) <= 0.1)
    note: Калибратор задаёт ток не точно, поэтому точка засчитывается в пределах 0,1 мА.

checks:
  - {id: current_points, title: "Заданы все точки: 4, 8, 12, 16 и 20 мА", clause: 10.3.2, each: channels, holds: complete}
  - {id: current_error, title: Приведённая погрешность токового входа, clause: "11", each: readings, value: gamma, within: 0.1}

doubts:
  - id: reading_apart
    title: Отличие показания от тока калибратора
    about: I_meas
    each: readings
    value: I_meas - I_ref
    within: 0.5
    unit: мА
    likely: похоже, показание записано не в той строке, не в тех единицах или с опиской
    source: Наша оценка. Исправный вход ошибается на сотые доли миллиампера.
  - id: readings_copied
    title: Все показания равны току калибратора до последнего знака
    about: I_meas
    holds: any(I_meas != I_ref)
    likely: похоже, столбец скопирован, а не измерен
    source: Наша оценка. Настоящие показания расходятся с эталоном хотя бы в последнем знаке.

header:
  system: Система измерений
  calibrator: Калибратор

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
