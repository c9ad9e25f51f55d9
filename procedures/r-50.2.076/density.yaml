id: r-50.2.076/density
version: 1.1.0
document: Р 50.2.076-2010
title: Приведение плотности нефти и нефтепродуктов
kind: calculation
gives:
  date: header.date
use: [common/protocol-header@1.1.0, common/default-rounding@1.1.0, common/date-doubts@1.1.0]

inputs:
  product:
    title: Продукт
    one_of: {crude: нефть, fuel: топливо, lubricant: смазочное масло}
    note: У топлива K0, K1 и K2 в каждом цикле берутся по подгруппе текущего приближения ρ15.
  rho: {title: Измеренная плотность, symbol: ρ, unit: кг/м³, above: 0}
  t: {title: Температура при измерении, symbol: t, unit: °C, min: -50, max: 150}
  P: {title: Избыточное давление при измерении, symbol: P, unit: МПа, min: -0.1, max: 10.34, default: 0}
  t_to: {title: Температура приведения, symbol: t′, unit: °C, min: -50, max: 150, when: given(P_to)}
  P_to: {title: Избыточное давление приведения, symbol: P′, unit: МПа, min: -0.1, max: 10.34, optional: true}

steps:
  - rho15:
      title: Плотность при 15 °C и 0 МПа
      symbol: ρ_15
      unit: кг/м³
      formula: rho15(product, rho, t, P, 0.01)
      note: Прямые подстановки от измеренной плотности, не меньше двух циклов, до изменения не более 0,01 кг/м³.
    beta15:
      title: Коэффициент объёмного расширения при 15 °C
      symbol: β_15
      unit: 1/°C
      formula: beta15(product, rho15)
      clause: таблица 1
      note: Вычисляется заново по найденной ρ15.
    rho20: {title: Плотность при 20 °C и 0 МПа, symbol: ρ_20, unit: кг/м³, formula: "rho15 * ctl(beta15, 20)"}
    beta: {title: Коэффициент объёмного расширения при t, symbol: β_t, unit: 1/°C, formula: "beta(beta15, t)"}
    gamma: {title: Коэффициент сжимаемости при t, symbol: γ_t, unit: 1/МПа, formula: "gamma(rho15, t)"}
  - when: given(t_to)
    P_to: {formula: 0, note: "Без давления приведения плотность приводится к 0 МПа."}
    rho_to:
      title: Плотность при условиях приведения
      symbol: ρ′
      unit: кг/м³
      formula: rho15 * ctl(beta15, t_to) * cpl(rho15, t_to, P_to)

doubts:
  - id: usual_density
    title: Плотность
    about: rho
    value: rho
    at_least: 550
    at_most: 1200
    unit: кг/м³
    digits: 5
    likely:
      - {when: rho < 2, say: "похоже, она задана в г/см³, а нужны кг/м³"}
      - похоже, сдвинута запятая или переставлены цифры
    source: Наша оценка. Диапазон метода с запасом на температуру.

protocol:
  - title: |
      РАСЧЁТ ПЛОТНОСТИ № {header.number}
      по Р 50.2.076-2010
  - values: Исходные данные
    names: [product, rho, t, P, t_to, P_to]
  - values: Результаты
    names: [rho15, rho20, beta15, beta, gamma, rho_to]
  - text: "Место: {header.place}. Дата: {header.date}. Расчёт выполнил: {header.verifier}"

examples: examples/density
