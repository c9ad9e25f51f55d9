id: mp-2602/net-error
version: 1.1.0
document: МП 2602/1-311229-2021
title: Относительная погрешность массы нетто нефти
kind: calculation
gives:
  error: delta_net
  date: header.date
use: [common/protocol-header@1.1.0, common/default-rounding@1.1.0, common/date-doubts@1.1.0]

inputs:
  delta_gross: {title: Погрешность массы брутто, symbol: δ_M, unit: "%", min: 0, clause: "10.4"}
  water_method:
    title: Долю воды определяют
    one_of: {laboratory: в лаборатории, analyser: поточным влагомером}
  R_water: {title: Воспроизводимость определения воды, symbol: R_в, unit: "%", min: 0, when: water_method == "laboratory"}
  r_water: {title: Сходимость определения воды, symbol: r_в, unit: "%", min: 0, when: water_method == "laboratory"}
  dphi_water: {title: Погрешность объёмной доли воды, symbol: Δφ_в, unit: "%", min: 0, when: water_method == "analyser"}
  rho_water: {title: Плотность воды у влагомера, symbol: ρ_в, unit: кг/м³, min: 900, max: 1400, when: water_method == "analyser"}
  rho_oil: {title: Плотность нефти, symbol: ρ_н, unit: кг/м³, min: 500, max: 1250}
  rho_oil_analyser: {title: Плотность нефти у влагомера, symbol: ρ_нв, unit: кг/м³, min: 500, max: 1250, optional: true}
  R_solids: {title: Воспроизводимость определения мехпримесей, symbol: R_мп, unit: "%", min: 0}
  r_solids: {title: Сходимость определения мехпримесей, symbol: r_мп, unit: "%", min: 0}
  r_salt: {title: Сходимость определения хлористых солей, symbol: r_хсм, unit: мг/дм³, min: 0}
  W_water: {title: Массовая доля воды, symbol: W_в, unit: "%", min: 0, below: 100}
  W_salt: {title: Массовая доля хлористых солей, symbol: W_хс, unit: "%", min: 0, below: 100}
  W_solids: {title: Массовая доля мехпримесей, symbol: W_мп, unit: "%", min: 0, below: 100}

steps:
  # 10.5.2 Вода
  - when: water_method == "laboratory"
    dW_water: {title: Погрешность доли воды, symbol: ΔW_в, unit: "%", decimals: 4, formula: "laboratory_error(R_water, r_water)", clause: 10.5.2 (38)}
  - when: water_method == "analyser"
    rho_oil_analyser:
      formula: rho_oil
      note: Если плотность у влагомера не задана, одна плотность служит и в (39), и в (42).
    dW_water: {title: Погрешность доли воды, symbol: ΔW_в, unit: "%", decimals: 4, formula: dphi_water * rho_water / rho_oil_analyser, clause: 10.5.2 (39)}

  # 10.5.3 Механические примеси
  - dW_solids:
      title: Погрешность доли мехпримесей
      symbol: ΔW_мп
      unit: "%"
      decimals: 4
      formula: laboratory_error(R_solids, r_solids)
      clause: 10.5.3 (40)

  # 10.5.4, 10.5.5 Хлористые соли
  - r_salt_mass: {title: Сходимость для солей в массовых долях, symbol: r_хс, unit: "%", decimals: 4, formula: 0.1 * r_salt / rho_oil, clause: 10.5.5 (42)}
    dW_salt:
      title: Погрешность доли хлористых солей
      symbol: ΔW_хс
      unit: "%"
      decimals: 4
      formula: laboratory_error(2 * r_salt_mass, r_salt_mass)
      clause: 10.5.4 (41)

  # 10.5.1 Масса нетто
  - delta_net:
      title: Погрешность массы нетто
      symbol: δ_Mн
      unit: "%"
      formula: >
        1.1 * sqrt(delta_gross^2
        + (dW_water^2 + dW_salt^2 + dW_solids^2) / (1 - (W_water + W_salt + W_solids) / 100)^2)
      clause: 10.5.1 (37)

functions:
  laboratory_error:
    title: Погрешность лабораторного метода по воспроизводимости и сходимости
    clause: 10.5.2 (38); 10.5.3 (40); 10.5.4 (41)
    of: [R, r]
    formula: sqrt((R^2 - 0.5 * r^2) / 2)

checks:
  - {id: ballast, title: Доли балласта в сумме меньше 100 %, holds: W_water + W_salt + W_solids < 100, on_failure: refuse}
  - {id: gross_error, title: Погрешность массы брутто, clause: "11", value: delta_gross, within: 0.25}
  - {id: net_error, title: Погрешность массы нетто, clause: "11", value: delta_net, within: 0.35}

doubts:
  - id: usual_salts
    title: Массовая доля хлористых солей
    about: W_salt
    value: W_salt
    at_most: max(0.12, 0.3 * W_water)
    unit: "%"
    likely: похоже, концентрация в мг/дм³ записана как доля в процентах
    source: ГОСТ 9965-76, пункт 1.2 — не более 900 мг/дм³, то есть около 0,11 %. В сырой нефти солей не больше, чем растворит её вода.
  - id: usual_solids
    title: Массовая доля мехпримесей
    about: W_solids
    value: W_solids
    at_most: if(W_water > 1, 1, 0.05)
    unit: "%"
    likely: похоже, сдвинута запятая
    source: ГОСТ 9965-76, пункт 1.2 — не более 0,05 %. Для сырой нефти 1 % — наша оценка.
  - id: salt_repeatability
    title: Сходимость определения хлористых солей
    about: r_salt
    when: r_salt > 0
    value: r_salt
    at_least: 0.1
    unit: мг/дм³
    likely: похоже, она задана в процентах, а нужны мг/дм³
    source: Наша оценка. Титрование не повторяется точнее десятых долей мг/дм³.
  - id: water_precision
    title: Сходимость больше воспроизводимости
    about: r_water
    holds: r_water <= R_water
    likely: похоже, их поменяли местами
    source: Результаты одной лаборатории не расходятся сильнее, чем результаты разных.
  - id: solids_precision
    title: Сходимость больше воспроизводимости
    about: r_solids
    holds: r_solids <= R_solids
    likely: похоже, их поменяли местами
    source: Результаты одной лаборатории не расходятся сильнее, чем результаты разных.
  - id: usual_gross_error
    title: Погрешность массы брутто
    about: delta_gross
    value: delta_gross
    at_least: 0.02
    unit: "%"
    likely: похоже, она задана в долях, а нужны проценты
    source: Наша оценка. Одна только поверочная установка даёт сотые доли процента.

protocol:
  - title: |
      ПРОТОКОЛ № {header.number}
      определения относительной погрешности измерений массы нетто нефти
      по МП 2602/1-311229-2021, пункт 10.5
  - fields: [place]
  - values: Таблица 1 – Исходные данные
    names:
      [delta_gross, water_method, R_water, r_water, dphi_water, rho_water, rho_oil, rho_oil_analyser, R_solids, r_solids,
       r_salt, W_water, W_salt, W_solids]
  - values: Таблица 2 – Результаты вычислений
    names: [dW_water, dW_solids, r_salt_mass, dW_salt, delta_net]
  - checks: Таблица 3 – Нормы методики
  - {conclusion: "Заключение: погрешность массы нетто нефти не выходит за пределы ±0,35 %.", when: verdict == "pass"}
  - {conclusion: "Заключение: погрешность измерений массы не соответствует требованиям методики.", when: verdict != "pass"}
  - fields: [date]
  - signatures: [verifier]

examples: examples/net-error
