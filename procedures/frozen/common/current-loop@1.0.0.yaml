id: common/current-loop
version: 1.0.0
title: Проверка токовых входов 4–20 мА в пяти точках
use: [common/forms, common/rounding]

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

functions:
  has_point:
    title: Среди показаний канала есть контрольная точка
    of: [current]
    formula: any(abs(I_ref - current) <= 0.1)
    note: Калибратор задаёт ток не точно, поэтому точка засчитывается в пределах 0,1 мА.

steps:
  - each: readings
    gamma: {title: Приведённая погрешность, symbol: γ_I, unit: "%", formula: (I_meas - I_ref) / 16 * 100}
  - each: channels
    gamma_max: {title: Наибольшая по модулю погрешность канала, symbol: γ_I, unit: "%", formula: max(abs(gamma))}
    complete:
      title: Есть все пять точек
      formula: has_point(4) && has_point(8) && has_point(12) && has_point(16) && has_point(20)

checks:
  - {id: current_points, title: "Заданы все точки: 4, 8, 12, 16 и 20 мА", each: channels, holds: complete}
  - {id: current_error, title: Приведённая погрешность токового входа, each: readings, value: gamma}

header:
  system: Система измерений
  calibrator: Калибратор
