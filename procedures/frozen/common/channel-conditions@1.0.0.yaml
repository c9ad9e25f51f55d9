id: common/channel-conditions
version: 1.0.0
title: Условия поверки канала массы, общие для трёх методик
use: [common/prover]

inputs:
  role:
    title: Назначение расходомера
    one_of: {working: рабочий, control: контрольный}
  dt_pp: {title: Погрешность измерения температуры в плотномере, symbol: Δt_ПП, unit: °C, min: 0}
  ZS: {title: Стабильность нуля, symbol: ZS, unit: т/ч, min: 0}
  KF_conf: {title: Коэффициент преобразования при конфигурировании, symbol: KF_конф, unit: имп/т, above: 0}
  runs:
    columns:
      Q_set: {title: Установленный расход, unit: т/ч, above: 0, optional: true}
      t_change: {title: Изменение температуры за измерение, unit: °C, optional: true}

steps:
  - delta_limit:
      title: Пределы допускаемой погрешности
      unit: "%"
      decimals: 2
      formula: if(role == "control", 0.20, 0.25)

checks:
  - {id: points_count, title: Число точек расхода, value: m, at_least: 3}
  - {id: runs_count, title: Число измерений в каждой точке, each: points, value: n, at_least: 5}
  - id: temperature_steady
    title: Изменение температуры за измерение
    each: runs
    needs: t_change
    value: t_change
    within: 0.2
    advice: Дождитесь стабилизации температуры и повторите измерение.
