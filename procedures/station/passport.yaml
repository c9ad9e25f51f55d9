id: station/passport
version: 1.1.0
document: ПЕТРОЛСОФТ, рисунки 8.2 и 8.3
title: Паспорт качества нефти и масса нетто за период
kind: passport
gives:
  date: header.date
use: [common/default-rounding@1.1.0, common/date-doubts@1.1.0, common/net-mass-doubts@1.1.0]

inputs:
  # Для массы нетто, по приложению 1 руководства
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
  t_line: {title: Температура в линии, symbol: t_ИЛ, unit: °C, when: amount > 0, decimals: 1}
  P_line: {title: Давление в линии, symbol: P_ИЛ, unit: МПа, when: amount > 0, decimals: 2}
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
  W_salt: {title: Массовая доля хлористых солей, symbol: W_хс, unit: "%", min: 0, max: 100, optional: true, decimals: 4}
  W_solids: {title: Массовая доля механических примесей, symbol: W_мп, unit: "%", min: 0, max: 100, when: amount > 0, decimals: 4}
  beta_water:
    title: Коэффициент объёмного расширения воды
    symbol: β^в
    unit: 1/°C
    min: -0.001
    max: 0.002
    default: 2.6e-4
    note: ГСССД 2-89 и 98-86 в руководстве не приведены; по умолчанию β и γ воды — из приложения 2.
  gamma_water: {title: Коэффициент сжимаемости воды, symbol: γ^в, unit: 1/МПа, min: 0, max: 0.002, default: 49.1e-5}

  # Период и показатели качества
  period_start: {title: Начало периода, type: text}
  period_end: {title: Конец периода, type: text}
  chlorides: {title: Массовая концентрация хлористых солей, unit: мг/дм³, min: 0, max: 100000, decimals: 1, when: amount > 0}
  sulphur: {title: Массовая доля серы, unit: "%", min: 0, max: 100, decimals: 2, optional: true}
  vapour_pressure: {title: Давление насыщенных паров, unit: кПа, min: 0, max: 1000, decimals: 2, optional: true}
  yield_200: {title: Выход фракций до 200 °C, unit: "%", min: 0, max: 100, decimals: 1, optional: true}
  yield_300: {title: Выход фракций до 300 °C, unit: "%", min: 0, max: 100, decimals: 1, optional: true}
  paraffin: {title: Массовая доля парафина, unit: "%", min: 0, max: 100, decimals: 1, optional: true}
  hydrogen_sulphide: {title: Массовая доля сероводорода, unit: млн⁻¹, min: 0, max: 1000000, optional: true}
  mercaptans: {title: Массовая доля метил- и этилмеркаптанов в сумме, unit: млн⁻¹, min: 0, max: 1000000, optional: true}
  organic_chlorides: {title: Массовая доля органических хлоридов, unit: млн⁻¹, min: 0, max: 1000000, optional: true}

steps:
  # Масса нетто — по приложению 1 руководства.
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

  # Показатели паспорта
  - when: amount > 0
    W_salt:
      formula: 0.1 * chlorides / rho20
      note: >
        Формулы в руководстве нет. 1 мг/дм³ — это 0,001 кг/м³; концентрация отнесена к плотности при 20 °C,
        то есть при условиях лаборатории.
    rho_line: {title: Плотность при условиях измерений, unit: кг/м³, decimals: 1, formula: rho15 * VCF}
  - vapour_mmHg: {title: Давление насыщенных паров, unit: мм рт. ст., decimals: 0, formula: vapour_pressure * 760 / 101.325}

checks:
  - {id: ballast, title: Доля балласта не больше 100 %, when: amount > 0 && given(rho15), holds: W_ballast <= 100, on_failure: refuse}
  - id: salts_once
    title: Хлористые соли заданы концентрацией, а не массовой долей
    when: amount > 0
    holds: W_salt == 0.1 * chlorides / rho20
    on_failure: refuse
  - {id: yields, title: Выход фракций до 300 °C не меньше выхода до 200 °C, holds: yield_200 <= yield_300, on_failure: refuse}

rounding:  # остальные единицы — по common/default-rounding
  т: {decimals: 3}
  кг/м³: {decimals: 1}

doubts:
  - id: usual_salts
    title: Концентрация хлористых солей
    about: chlorides
    when: amount > 0
    value: chlorides
    at_most: if(water > 1, 2500 * water, 900)
    unit: мг/дм³
    likely: похоже, сдвинута запятая
    source: ГОСТ 9965-76, пункт 1.2 — не более 900 мг/дм³. В сырой нефти солей не больше, чем растворит её вода.
  - id: line_pressure
    title: Давления в линии и в БИК различаются в несколько раз
    about: P_line
    unless: [usual_P_line, usual_P_bik]
    when: amount > 0 && P_line > 0 && P_bik > 0
    holds: abs(P_line - P_bik) <= 1 || max(P_line, P_bik) <= 6 * min(P_line, P_bik)
    likely:
      - {when: P_bik > P_line, about: P_bik, say: "похоже, давление в БИК задано в барах, либо в давлении в линии сдвинута запятая"}
      - похоже, давление в линии задано в барах, либо в давлении в БИК сдвинута запятая
    source: Наша оценка. БИК питается из той же трубы; замечается разница больше 1 МПа и более чем в шесть раз.

header:
  number: Номер паспорта
  date: Дата паспорта
  place: Пункт приёма-сдачи
  system: Система измерений
  laboratory: Лаборатория предприятия
  accreditation: Номер аттестата аккредитации
  tank: Резервуар (мера вместимости)
  verifier: Ответственный за испытания
  assistant: Лаборант

protocol:
  - title: |
      ПАСПОРТ КАЧЕСТВА НЕФТИ
      № {header.number} от {header.date}
    when: product == "crude"
  - title: |
      ПАСПОРТ КАЧЕСТВА НЕФТЕПРОДУКТА
      № {header.number} от {header.date}
    when: product != "crude"
  - fields: [place, laboratory, accreditation, system, tank]
  - text: "Дата и время отбора пробы: с {period_start} по {period_end}"
  - {text: За этот период перекачки не было., when: amount == 0}
  - table: Результаты испытаний
    columns:
      - title: Наименование показателя
        columns:
          - {title: Метод испытаний, text: Результат испытаний}
          - title: МИ на СИКН
            columns:
              - {value: t_line, title: Температура при условиях измерений}
              - {value: P_line, title: Давление при условиях измерений}
              - rho_line
              - rho20
              - rho15
          - {title: ГОСТ 2477, when: amount == 0 || water_method != "analyser", columns: [W_water]}
          - {title: по влагомеру, when: amount > 0 && water_method == "analyser", columns: [W_water]}
          - {title: ГОСТ 21534, columns: [chlorides, W_salt]}
          - {title: ГОСТ 6370, columns: [W_solids]}
          - {title: ГОСТ Р 51947, columns: [sulphur]}
          - {title: ГОСТ 1756, columns: [vapour_pressure, vapour_mmHg]}
          - {title: ГОСТ 2177, columns: [yield_200, yield_300]}
          - {title: ГОСТ 11851, columns: [paraffin]}
          - {title: ГОСТ Р 50802, columns: [hydrogen_sulphide, mercaptans]}
          - {title: "", columns: [organic_chlorides]}
  - {text: "Плотность измерена в лаборатории: {rho_lab} кг/м³ при {t_lab} °C.", when: amount > 0 && given(rho_lab)}
  - table: Масса нетто за период
    columns:
      - {value: M_gross, title: Масса брутто}
      - {value: W_ballast, title: Доля балласта}
      - {value: M_ballast, title: Масса балласта}
      - {value: M_net, title: Масса нетто}
  - signatures: [verifier, assistant]

# ρ20, доля воды и масса брутто взяты из примеров petrolsoft/net-mass; остальное досчитано отдельно от программы.
examples:
  - title: Массовый счётчик и влагомер
    inputs:
      {period_start: 20.05.2025 00:00, period_end: 21.05.2025 00:00, meter: mass, amount: 1054.481, t_line: -3.45, P_line: 3.44,
       rho_bik: 836.88, t_bik: 23.83, P_bik: 3.39, water_method: analyser, water: 0.64, rho_water: 1053.9, chlorides: 32,
       W_solids: 0.0027, vapour_pressure: 101.325}
    expect:
      verdict: none
      values: {W_salt: 0.0038210774764, M_ballast: 8.5732123867, M_net: 1045.9077876, rho_line: 856.46865892, vapour_mmHg: 760}
  - title: Объёмный счётчик, плотность и вода из лаборатории
    inputs:
      {period_start: 20.05.2025 00:00, period_end: 21.05.2025 00:00, meter: volume, amount: 5651.158, t_line: -4.76, P_line: 2.01,
       rho_lab: 824.1, t_lab: 22, water_method: lab_volume, water: 0.69, rho_water: 1064.9, chlorides: 79.5, W_solids: 0.0155}
    expect: {values: {W_salt: 0.0096295308162, M_ballast: 43.699976936, M_net: 4731.5145841, vapour_mmHg: null}}
  - title: Перекачки не было
    inputs: {period_start: 20.05.2025 00:00, period_end: 21.05.2025 00:00, meter: mass, amount: 0}
    expect: {values: {M_net: 0, rho20: null, W_salt: null}}
  - title: Соли заданы дважды
    inputs:
      {period_start: 20.05.2025 00:00, period_end: 21.05.2025 00:00, meter: mass, amount: 10, t_line: 20, P_line: 0, rho_lab: 850,
       t_lab: 20, water_method: lab_mass, water: 0.1, chlorides: 85, W_salt: 0.5, W_solids: 0}
    expect: {refused: true}
