id: common/error-budget
version: 1.0.0
title: Сложение систематической и случайной погрешностей при P = 0,95
use: [common/student]

tables:
  z_table:
    title: Коэффициент Z по отношению Θ/S
    note: Между узлами — линейная интерполяция без округления.
    match: interpolate
    below: nearest
    above: error
    rows: {0.5: 0.81, 0.75: 0.77, 1: 0.74, 2: 0.71, 3: 0.73, 4: 0.76, 5: 0.78, 6: 0.79, 7: 0.80, 8: 0.81}

functions:
  temperature_error:
    title: Погрешность от двух измерений температуры, %
    of: [beta_max, dt_first, dt_second]
    formula: beta_max * sqrt(dt_first^2 + dt_second^2) * 100
  systematic_prevails:
    title: Случайной погрешностью пренебрегают
    of: [theta, S]
    formula: S == 0 || theta / S > 8
    note: При S = 0 отношение Θ/S считается большим 8.
  random_prevails:
    title: Систематической погрешностью пренебрегают
    of: [theta, S]
    formula: S > 0 && theta / S < 0.8
    note: МП 1744 и МП 2602 этот случай не описывают; принято δ = ε, как в ВЯ.10.1704875.00 МП.
  needs_z:
    of: [theta, S]
    formula: not(systematic_prevails(theta, S) || random_prevails(theta, S))
  total_error:
    title: Относительная погрешность, %
    of: [theta, eps, S, Z]
    formula: if(systematic_prevails(theta, S), theta, random_prevails(theta, S), eps, Z * (theta + eps))
