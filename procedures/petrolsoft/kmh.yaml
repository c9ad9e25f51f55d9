id: petrolsoft/kmh
version: 1.1.0
document: ПЕТРОЛСОФТ, раздел 8
title: Контроль метрологических характеристик рабочего расходомера по контрольному
kind: kmh
meter: mass
gives:
  error: delta
  limit: delta_limit
  date: header.date
  line: header.line
use: [common/default-rounding@1.1.0, common/date-doubts@1.1.0]

inputs:
  delta_limit:
    title: Пределы допускаемого отклонения
    unit: "%"
    above: 0
    optional: true
    note: Руководство норм не устанавливает. Без этого предела заключение не выдаётся.
  runs:
    title: Измерения
    label: измерение {i}
    exclude: excluded
    columns:
      M_work: {title: Масса по рабочему расходомеру, symbol: Масса РР, unit: т, min: 0}
      M_control: {title: Масса по контрольному расходомеру, symbol: Масса КР, unit: т, above: 0}
      Q_work: {title: Расход по рабочему расходомеру, symbol: Расход РР, unit: т/ч, min: 0, optional: true}
      Q_control: {title: Расход по контрольному расходомеру, symbol: Расход КР, unit: т/ч, min: 0, optional: true}
      t_work: {title: Температура в рабочей линии, symbol: Темп. РР, unit: °C, optional: true}
      P_work: {title: Давление в рабочей линии, symbol: Давл. РР, unit: МПа, optional: true}
      t_control: {title: Температура в контрольной линии, symbol: Темп. КР, unit: °C, optional: true}
      P_control: {title: Давление в контрольной линии, symbol: Давл. КР, unit: МПа, optional: true}
      excluded: {title: Исключено, type: boolean, default: false}
      reason: {title: Причина исключения, type: text, optional: true, yields: true}

steps:
  - each: runs
    i: {title: Номер измерения, symbol: № изм., formula: row()}
    delta:
      title: Отклонение рабочего расходомера
      symbol: δ_j
      unit: "%"
      formula: (M_work - M_control) / M_control * 100
      clause: рисунок 8.11
      note: Формулы в руководстве нет; эта даёт числа рисунка 8.11 до трёх знаков.

checks:
  - {id: something_left, title: Хотя бы одно измерение не исключено, holds: count(runs) > 0, on_failure: refuse}
  - {id: error, title: Отклонение рабочего расходомера, each: runs, needs: delta_limit, value: delta, within: delta_limit}

doubts:
  - id: excluded_without_reason
    title: Измерение исключено, а причина не названа
    about: reason
    each: runs
    excluded: true
    holds: given(reason)
    likely: запишите её или верните измерение в расчёт
    source: Исключив неудобные измерения, можно признать годным любой расходомер.
  - id: few_left
    title: Число измерений, оставшихся после исключения
    about: excluded
    each: runs
    excluded: true
    with: {left: {each: job, formula: count(runs)}}
    value: left
    at_least: 3
    likely: повторите исключённые измерения
    source: Наша оценка. Руководство числа измерений не устанавливает; по одному-двум о расходомере судить нельзя.
  - id: meters_apart
    title: Расхождение расходомеров
    about: M_work
    each: runs
    when: not(given(delta_limit))
    value: delta
    within: 2
    unit: "%"
    likely:
      - {when: M_work > 500 * M_control, say: "похоже, масса задана в килограммах"}
      - похоже, описка в одной из двух масс
    source: Наша оценка. Исправные расходомеры расходятся на десятые доли процента; с заданным пределом о том же говорит заключение.
  - id: run_apart
    title: Отличие от остальных измерений
    about: M_work
    each: runs
    unless: meters_apart
    with:
      total: {each: job, formula: count(runs)}
      middle: {each: job, formula: mean(delta)}
      apart: (delta - middle) * total / (total - 1)
      farthest: {each: job, formula: max(abs(apart))}
    when: total >= 3 && abs(apart) == farthest
    value: apart
    within: 0.5
    unit: "%"
    likely: похоже на промах или описку в одной из двух масс
    source: Наша оценка. Измерения подряд повторяются до сотых долей процента.
  - id: run_twice
    title: Измерения совпадают во всех числах
    about: runs
    each: runs
    when: given(Q_control) || (M_control > 1 && M_control != round(M_control, 1))
    holds: copies() == 1
    likely: похоже, одна строка вставлена дважды
    source: Наша оценка. Круглая или очень малая масса может повториться, а прочие числа разом не повторяются.
  - id: line_temperatures
    title: Разность температур в линиях
    about: t_work
    each: runs
    value: t_work - t_control
    within: 3
    unit: °C
    likely: похоже, описка в одной из двух температур
    source: Наша оценка. Через обе линии идёт один поток.
  - id: line_pressures
    title: Разность давлений в линиях
    about: P_work
    each: runs
    value: P_work - P_control
    within: 0.5
    unit: МПа
    likely: похоже, одно из давлений задано в барах или с опиской
    source: Наша оценка. Линии включены друг за другом.

header:
  number: Номер протокола
  place: Место проведения контроля
  date: Дата контроля
  verifier: Контроль провёл
  line: Рабочая линия
  control_line: Контрольная линия
  meter: Тип рабочего расходомера
  meter_serial: Заводской номер рабочего расходомера
  control_meter: Тип контрольного расходомера
  control_meter_serial: Заводской номер контрольного расходомера

protocol:
  - title: |
      ПРОТОКОЛ № {header.number}
      КМХ рабочего ПР по контрольному ПР
  - text: |
      Место проведения контроля МХ: {header.place}
      Рабочая ИЛ № {header.line}, контрольная ИЛ № {header.control_line}
      Рабочий ПР {header.meter}, зав. № {header.meter_serial}
      Контрольный ПР {header.control_meter}, зав. № {header.control_meter_serial}
  - table: Результаты измерений
    each: runs
    columns: [i, {value: Q_work, when: any(given(Q_work))}, Q_control, t_work, P_work, t_control, P_control, M_work, M_control, delta]
  - checks: Нормы, заданные в задании
  - {conclusion: "Заключение: рабочий ПР годен к дальнейшей эксплуатации.", when: verdict == "pass"}
  - {conclusion: "Заключение: рабочий ПР не годен к дальнейшей эксплуатации.", when: verdict == "fail"}
  - {conclusion: "Заключение не дано: пределы допускаемого отклонения не заданы.", when: verdict == "none"}
  - fields: [date]
  - signatures: [verifier]

examples: examples/kmh
