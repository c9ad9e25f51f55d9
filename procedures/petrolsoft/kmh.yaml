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
use: [common/default-rounding@1.1.0]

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
