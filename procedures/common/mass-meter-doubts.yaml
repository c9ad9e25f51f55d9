id: common/mass-meter-doubts
version: 1.1.0
title: Сомнения в данных поверки массового расходомера

# Подключается после common/prover-doubts.

requires: [V0, KF_conf, runs, N, M_ref, points, n, m, n_total]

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
  - id: run_apart
    title: Отличие коэффициента от остальных измерений в точке
    about: runs
    each: runs
    unless: [prover_pressures, prover_temperatures, densitometer_pressure, densitometer_temperature, density_steady]
    with:
      middle: {each: points, formula: mean(N / M_ref)}
      deviation: (N / M_ref / middle - 1) * 100
      farthest: {each: points, formula: max(abs(deviation))}
      squares: {each: job, formula: sum(deviation^2)}
      apart: deviation * n / (n - 1)
      scatter: sqrt(max(squares - deviation * apart, 0) / (n_total - m - 1))
    when: n >= 3 && abs(deviation) == farthest
    value: apart
    within: min(max(6 * scatter, 0.06), 0.5)
    unit: "%"
    digits: 2
    likely: похоже на промах или описку в числе импульсов
    source: Наша оценка. Шесть СКО остальных измерений, но не меньше 0,06 % и не больше 0,5 %.
