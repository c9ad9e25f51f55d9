id: station/factors
version: 1.1.0
document: Отчёт станции
title: Коэффициент расходомера по результатам поверок
kind: report
gives:
  line: header.line

inputs:
  results:
    title: Коэффициенты
    note: У поверки без коэффициента для всего диапазона здесь по строке на точку расхода.
    columns:
      order: {title: Поверка по порядку, type: integer, min: 1}
      protocol: {title: Протокол №, type: text}
      date: {title: Дата, type: date}
      outcome: {title: Результат, one_of: {pass: годен, fail: не годен, none: без заключения}}
      value: {title: Коэффициент, above: 0}

levels:
  provings: {title: Поверки, label: "протокол {protocol}", group: results, by: [order, protocol, date, outcome]}

steps:
  - each: provings
    factor: {title: Коэффициент, digits: 6, formula: mean(value)}
    place: {title: Номер строки, formula: row()}
    day: {title: Дней от первой поверки, symbol: От первой поверки, unit: сут, formula: date - first_date}
    drift: {title: Отклонение от первой поверки, unit: "%", decimals: 3, formula: (factor - first_factor) / first_factor * 100}
    change:
      title: Изменение после предыдущей поверки
      unit: "%"
      decimals: 3
      when: place > 1
      formula: (factor / sum(factor, where(place == this(place) - 1)) - 1) * 100
  - first_date: {title: Дата первой поверки, formula: "at_min(date, order)"}
    first_factor: {title: Коэффициент первой поверки, formula: "at_min(factor, place)"}

doubts:
  - id: factor_jump
    title: Изменение коэффициента после предыдущей поверки
    about: value
    each: results
    value: change
    within: 0.5
    unit: "%"
    likely: похоже, расходомер заменён или перенастроен либо в одной из поверок есть описка
    source: Наша оценка. Исправный расходомер не уходит между поверками дальше двух пределов погрешности, по 0,25 % каждый.
  - id: date_ahead
    title: Этот день ещё не наступил
    about: date
    each: results
    holds: date <= today
    likely: похоже, описка в годе или месяце
    source: Протокол составляют после поверки.

header:
  system: Система измерений
  line: Измерительная линия
  meter_serial: Заводской номер расходомера
  factor: Коэффициент

protocol:
  - title: КОЭФФИЦИЕНТ РАСХОДОМЕРА ПО РЕЗУЛЬТАТАМ ПОВЕРОК
  - fields: [system, line, meter_serial, factor]
  - {table: Поверки, each: provings, columns: [protocol, date, outcome, factor, change, drift]}
  - chart: Коэффициент в зависимости от времени
    lines: {x: day, y: factor}

examples:
  - inputs:
      results:
        - {order: 1, protocol: "3", date: 01.03.2024, outcome: pass, value: 2000}
        - {order: 2, protocol: "8", date: 01.03.2025, outcome: pass, value: 2001}
        - {order: 2, protocol: "8", date: 01.03.2025, outcome: pass, value: 2003}
        - {order: 3, protocol: "9", date: 11.03.2025, outcome: fail, value: 1991.99}
    expect:
      verdict: none
      tables:
        provings:
          - {factor: 2000, day: 0, drift: 0, change: null}
          - {factor: 2002, day: 365, drift: 0.1, change: 0.1}
          - {factor: 1991.99, day: 375, drift: -0.4005, change: -0.5}
