id: common/outlier-doubts
version: 1.1.0
title: Сомнение в отдельном измерении массомера, когда документ промахов не ищет

# Подключается после common/prover-doubts.

requires: [runs, N, M_ref, points, n, m, n_total]

doubts:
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
