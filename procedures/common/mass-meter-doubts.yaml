id: common/mass-meter-doubts
version: 1.1.0
title: Сомнения в данных поверки массового расходомера

# Подключается после common/prover-doubts.

requires: [V0, KF_conf, N, M_ref]

doubts:
  - id: configured_factor
    title: Отличие коэффициента преобразования от заданного при конфигурировании
    about: V0
    unless: [prover_length, second_volume, prover_pressures, prover_temperatures, densitometer_pressure, densitometer_temperature]
    with: {ratio: mean(N / M_ref) / KF_conf}
    value: (ratio - 1) * 100
    within: 0.5
    unit: "%"
    likely:
      - {when: abs(ratio * 1000 - 1) < 0.05, say: "похоже, вместимость задана в дм³ (литрах), а нужны м³"}
      - {when: abs(ratio / 1000 - 1) < 0.05, about: [KF_conf], say: "похоже, коэффициент задан в имп/кг, а нужны имп/т"}
      - {when: ratio > 5 || ratio < 0.2, about: [KF_conf], say: "похоже, сдвинута запятая в нём, во вместимости или в числе импульсов"}
      - похоже, описка во вместимости, плотности, числе импульсов или в KF_conf
    source: Наша оценка. Исправный расходомер не уходит от настройки дальше двух пределов погрешности, по 0,25 % каждый.
