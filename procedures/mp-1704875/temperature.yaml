id: mp-1704875/temperature
version: 1.1.0
document: ВЯ.10.1704875.00 МП
title: Погрешность измерения температуры в эксплуатации (приложение Е)
kind: calculation
gives:
  date: header.date
use: [common/protocol-header@1.1.0, common/date-doubts@1.1.0]

inputs:
  dt_sensor: {title: Погрешность термопреобразователя, symbol: Δt_ТС, unit: °C, min: 0}
  dt_digital: {title: Основная погрешность цифрового сигнала, symbol: Δt_осн^ЦС, unit: °C, min: 0}
  gamma_dac: {title: Основная приведённая погрешность ЦАП, symbol: γ_осн^ЦАП, unit: "%", min: 0}
  dt_digital_add: {title: Дополнительная погрешность цифрового сигнала, symbol: Δt_доп^ЦС, unit: °C/°C, min: 0}
  gamma_dac_add: {title: Дополнительная приведённая погрешность ЦАП, symbol: γ_доп^ЦАП, unit: "%/°C", min: 0}
  t_min: {title: Начало шкалы преобразователя, symbol: t_min, unit: °C}
  t_max: {title: Конец шкалы преобразователя, symbol: t_max, unit: °C}
  t_ambient_min: {title: Наименьшая температура окружающей среды, symbol: t_min^окр, unit: °C}
  t_ambient_max: {title: Наибольшая температура окружающей среды, symbol: t_max^окр, unit: °C}

steps:
  # Приложение Е: сначала составляющие (Е.2) и (Е.3), затем их сумма (Е.1)
  - dt_transmitter:
      title: Основная погрешность преобразователя
      symbol: Δt_ИП
      unit: °C
      formula: dt_digital + 0.01 * gamma_dac * (t_max - t_min)
      clause: приложение Е (Е.2)
    t_departure:
      title: Наибольшее отклонение окружающей температуры от 20 °C
      unit: °C
      formula: max(20 - t_ambient_min, t_ambient_max - 20)
      clause: приложение Е (Е.3)
    dt_additional:
      title: Дополнительная погрешность преобразователя
      symbol: Δt_доп
      unit: °C
      formula: dt_digital_add * t_departure + 0.01 * gamma_dac_add * (t_max - t_min) * t_departure
      clause: приложение Е (Е.3)
    dt:
      title: Пределы погрешности измерения температуры
      symbol: Δt
      unit: °C
      formula: sqrt(dt_sensor^2 + dt_transmitter^2 + dt_additional^2)
      clause: приложение Е (Е.1)

checks:
  - {id: scale, title: t_min ниже t_max, holds: t_min < t_max, on_failure: refuse}
  - {id: ambient_range, title: t_ambient_min не выше t_ambient_max, holds: t_ambient_min <= t_ambient_max, on_failure: refuse}

rounding:  # таблица 4
  °C: {decimals: 2}

doubts:
  - id: usual_error
    title: Погрешность измерения температуры
    about: dt_sensor
    value: dt
    at_least: 0.03
    at_most: 1
    unit: °C
    likely:
      - {when: dt_transmitter > dt_sensor && dt_transmitter > dt_additional, about: dt_digital, say: "похоже, сдвинута запятая в основной погрешности преобразователя"}
      - {when: dt_additional > dt_sensor, about: dt_digital_add, say: "похоже, дополнительная погрешность задана не на 1 °C"}
      - похоже, сдвинута запятая
    source: Наша оценка. Таблица 2 методики требует от датчиков 0,3 °C.
  - id: usual_ambient
    title: Наибольшее отклонение окружающей температуры от 20 °C
    about: t_ambient_max
    value: t_departure
    at_most: 85
    unit: °C
    likely: похоже, температура задана в кельвинах
    source: Наша оценка. Воздух не бывает холоднее −65 °C.

protocol:
  - title: |
      РАСЧЁТ № {header.number}
      пределов погрешности измерения температуры в условиях эксплуатации СИКН
      по ВЯ.10.1704875.00 МП, приложение Е
  - fields: [place]
  - values: Исходные данные
    names: [dt_sensor, dt_digital, gamma_dac, dt_digital_add, gamma_dac_add, t_min, t_max, t_ambient_min, t_ambient_max]
  - values: Результаты
    names: [dt_transmitter, t_departure, dt_additional, dt]
  - signatures: [verifier]
  - fields: [date]

examples: examples/temperature
