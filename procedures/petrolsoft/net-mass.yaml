id: petrolsoft/net-mass
version: 1.1.0
document: ПЕТРОЛСОФТ, приложение 1
title: Масса нетто нефти и нефтепродуктов
kind: calculation
gives:
  date: header.date
use:
  [common/protocol-header@1.1.0, common/default-rounding@1.1.0,
   common/date-doubts@1.1.0, common/net-mass-doubts@1.1.0]

inputs:
  product:
    title: Продукт
    one_of: {crude: нефть, fuel: топливо, lubricant: смазочное масло}
    note: У топлива K0, K1 и K2 в каждом цикле берутся по подгруппе текущего приближения ρ15.
    default: crude
  meter: {title: Счётчик, one_of: {mass: массовый, volume: объёмный}}
  amount:
    title: Показание счётчика за период, т или м³
    unit_by: {meter: {mass: т, volume: м³}}
    min: 0
    note: Массы — в тоннах, как в описании функции; в приложении 1 названы килограммы.
  t_line: {title: Температура в линии, symbol: t_ИЛ, unit: °C, when: amount > 0}
  P_line: {title: Давление в линии, symbol: P_ИЛ, unit: МПа, when: amount > 0}
  rho_bik: {title: Плотность в БИК, symbol: ρ_БИК, unit: кг/м³, above: 0, when: amount > 0 && not(given(rho_lab))}
  t_bik: {title: Температура в БИК, symbol: t_БИК, unit: °C, when: 'amount > 0 && (given(rho_bik) || water_method == "analyser")'}
  P_bik: {title: Давление в БИК, symbol: P_БИК, unit: МПа, when: 'amount > 0 && (given(rho_bik) || water_method == "analyser")'}
  rho_lab: {title: Плотность в лаборатории, symbol: ρ_лаб, unit: кг/м³, above: 0, optional: true}
  t_lab: {title: Температура в лаборатории, symbol: t_лаб, unit: °C, when: amount > 0 && given(rho_lab) && not(given(rho_bik))}
  water_method:
    title: Доля воды
    one_of: {analyser: объёмная по влагомеру, lab_volume: объёмная из лаборатории, lab_mass: массовая из лаборатории}
    when: amount > 0
  water:
    title: Содержание воды
    unit: "%"
    unit_by: {water_method: {analyser: "% об.", lab_volume: "% об.", lab_mass: "% масс."}}
    min: 0
    max: 100
    when: amount > 0
  rho_water:
    title: Плотность воды при 20 °C
    symbol: ρ_лаб^в
    unit: кг/м³
    min: 900
    max: 1400
    when: amount > 0 && water_method != "lab_mass"
  W_salt: {title: Массовая доля хлористых солей, symbol: W_хс, unit: "%", min: 0, max: 100, when: amount > 0}
  W_solids: {title: Массовая доля мехпримесей, symbol: W_мп, unit: "%", min: 0, max: 100, when: amount > 0}
  beta_water:
    title: Коэффициент объёмного расширения воды
    symbol: β^в
    unit: 1/°C
    min: -0.001
    max: 0.002
    default: 2.6e-4
    note: ГСССД 2-89 и 98-86 в руководстве не приведены; по умолчанию β и γ воды — из приложения 2.
  gamma_water: {title: Коэффициент сжимаемости воды, symbol: γ^в, unit: 1/МПа, min: 0, max: 0.002, default: 49.1e-5}

steps:
  # Шаг 1. Плотность и коэффициент расширения при 15 °C
  - when: amount > 0 && given(rho_bik)
    rho15: {title: Плотность при 15 °C, symbol: ρ_15, unit: кг/м³, formula: "rho15(product, rho_bik, t_bik, P_bik, 0.01)", clause: шаг 1}
  - when: amount > 0 && not(given(rho_bik))
    rho15: {title: Плотность при 15 °C, symbol: ρ_15, unit: кг/м³, formula: "rho15(product, rho_lab, t_lab, 0, 0.01)", clause: шаг 1}
  - when: amount > 0
    beta15:
      title: Коэффициент объёмного расширения при 15 °C
      symbol: β_15
      unit: 1/°C
      formula: rho15.beta15
      clause: шаг 1
      note: Значение последнего цикла, как напечатано.
    rho20: {title: Плотность при 20 °C, symbol: ρ_20, unit: кг/м³, formula: "rho15 * ctl(beta15, 20)", clause: шаг 3}

  # Шаг 2. Объём и масса брутто
  - when: amount > 0
    VCF:
      title: Поправка объёма на условия в линии
      unit: 1
      decimals: 6
      formula: ctl(beta15, t_line) * cpl(rho15, t_line, P_line)
      clause: шаг 2
  - V15:
      title: Объём при 15 °C
      symbol: V_15
      unit: м³
      decimals: 3
      formula: if(amount == 0, 0, meter == "volume", amount * VCF, amount / rho15 * 1000)
      clause: шаг 2
      note: Линия, которая стояла, даёт нулевые массы и объёмы, и плотность для неё не нужна.
    V:
      title: Объём при рабочих условиях
      symbol: V
      unit: м³
      decimals: 3
      formula: if(amount == 0 || meter == "volume", amount, V15 / VCF)
      clause: шаг 2
      note: Для массового счётчика — объём при 15 °C, приведённый к условиям в линии.
    M_gross:
      title: Масса брутто
      symbol: m
      unit: т
      formula: if(amount == 0 || meter == "mass", amount, V15 * rho15 / 1000)
      clause: шаг 2

  # Шаг 3. Доля воды, балласт и масса нетто
  - when: amount > 0 && water_method == "analyser"
    rho_oil_bik:
      title: Плотность продукта в БИК
      unit: кг/м³
      formula: if(given(rho_bik), rho_bik, rho15 * ctl(beta15, t_bik) * cpl(rho15, t_bik, P_bik))
      clause: шаг 1
    rho_water_bik:
      title: Плотность воды в БИК
      symbol: ρ_РУ^в
      unit: кг/м³
      formula: rho_water / ((1 + beta_water * (t_bik - 20)) * (1 - gamma_water * max(P_bik, 0)))
      clause: шаг 3
  - when: amount > 0
    W_water:
      title: Массовая доля воды
      symbol: W_мв
      unit: "%"
      decimals: 4
      formula: >
        if(water_method == "analyser", water * rho_water_bik / rho_oil_bik,
           water_method == "lab_volume", water * rho_water / rho20,
           water)
      clause: шаг 3
    W_ballast: {title: Массовая доля балласта, unit: "%", decimals: 4, formula: W_water + W_salt + W_solids, clause: шаг 3}
  - M_ballast: {title: Масса балласта, symbol: m_б, unit: т, formula: "if(amount == 0, 0, M_gross * W_ballast / 100)", clause: шаг 3}
    M_net: {title: Масса нетто, symbol: m_н, unit: т, formula: M_gross - M_ballast, clause: шаг 3}

checks:
  - {id: ballast, title: Доля балласта не больше 100 %, when: amount > 0 && given(rho15), holds: W_ballast <= 100, on_failure: refuse}

doubts:
  - id: usual_salts
    title: Массовая доля хлористых солей
    about: W_salt
    when: amount > 0
    value: W_salt
    at_most: if(water > 1, max(0.12, 0.3 * water), 0.12)
    unit: "%"
    likely:
      - {when: W_salt >= 1, say: "похоже, концентрация в мг/дм³ записана как доля в процентах"}
      - похоже, сдвинута запятая
    source: ГОСТ 9965-76, пункт 1.2 — не более 900 мг/дм³, то есть около 0,11 %. В сырой нефти солей не больше, чем растворит её вода.

protocol:
  - title: |
      РАСЧЁТ МАССЫ НЕТТО № {header.number}
      по алгоритму приложения 1 руководства ПЕТРОЛСОФТ
  - values: Исходные данные
    names: [product, meter, amount, t_line, P_line, rho_bik, t_bik, P_bik, rho_lab, t_lab, water_method, water, rho_water, W_salt, W_solids]
  - values: Результаты
    names: [rho15, rho20, V, V15, M_gross, W_water, W_ballast, M_ballast, M_net]
  - text: "Место: {header.place}. Дата: {header.date}. Расчёт выполнил: {header.verifier}"

examples: examples/net-mass
