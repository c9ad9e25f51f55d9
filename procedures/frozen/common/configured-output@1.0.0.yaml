id: common/configured-output
version: 1.0.0
title: Импульсный выход расходомера, ровный расход и точность средств поверки (МП 1744, ВЯ.10.1704875.00 МП)
use: [common/channel-conditions]

override:
  inputs:
    KF_conf: {when: not(given(f_conf) || given(Q_conf))}

inputs:
  f_conf: {title: Частота при заданном расходе, symbol: f, unit: Гц, above: 0, when: given(Q_conf)}
  Q_conf: {title: "Расход, которому соответствует частота", unit: т/ч, above: 0, when: given(f_conf)}
  drho_pp: {title: Абсолютная погрешность плотномера, symbol: Δρ_ПП, unit: кг/м³, min: 0}

steps:
  - KF_conf: {formula: f_conf * 3600 / Q_conf}
  - each: runs
    Q_target:
      title: Расход, от которого считают отклонение
      unit: т/ч
      formula: if(given(Q_set), Q_set, Q_j)
      note: Если установленный расход не задан, берётся средний расход точки.

checks:
  - id: one_pulse_factor
    title: Задан либо KF_conf, либо частота с расходом
    holds: not(given(KF_conf) && given(f_conf))
    on_failure: refuse
  - id: flow_steady
    title: Отклонение расхода в точке
    each: runs
    value: (Q - Q_target) / Q_target * 100
    within: 2.5
    unit: "%"
    decimals: 2
    advice: Стабилизируйте расход и повторите измерения в точке.
  - {id: densitometer_accuracy, title: Погрешность плотномера, value: drho_pp, at_most: 0.3}
  - {id: thermometer_pu_accuracy, title: Погрешность измерения температуры в установке, value: dt_pu}
  - {id: thermometer_pp_accuracy, title: Погрешность измерения температуры в плотномере, value: dt_pp}
  - {id: computer_accuracy, title: Погрешность вычислений ИВК, value: delta_ivk}
