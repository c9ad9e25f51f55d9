id: petrolsoft/mass-meter
version: 1.1.0
document: ПЕТРОЛСОФТ, приложение 2
title: Поверка массомера по ТПУ, с учётом воды в нефти
kind: proving
meter: mass
gives:
  factor: [KF_range, KF_j]
  error: delta
  limit: delta_limit
  flow_min: Q_min
  flow_max: Q_max
  date: header.date
  line: header.line
use:
  [common/protocol-header@1.1.0, common/prover-runs@1.1.0, common/default-rounding@1.1.0,
   common/date-doubts@1.1.0, common/prover-doubts@1.1.0, common/mass-meter-doubts@1.1.0, common/outlier-doubts@1.1.0]
judged_when: given(delta_limit)

inputs:
  product:
    title: Продукт
    one_of: {crude: нефть, fuel: топливо, lubricant: смазочное масло}
    note: У топлива K0, K1 и K2 в каждом цикле берутся по подгруппе текущего приближения ρ15.
    default: crude
  V0: {title: Вместимость калиброванного участка, symbol: V_0, unit: м³, above: 0, digits: 6}
  V0_2:
    title: Вместимость между второй парой детекторов
    symbol: V_0(2)
    unit: м³
    above: 0
    digits: 6
    when: any(detector_pair == 2)
  D: {title: Внутренний диаметр калиброванного участка, symbol: D, unit: мм, above: 0}
  wall: {title: Толщина стенок калиброванного участка, symbol: s, unit: мм, above: 0}
  material:
    title: Материал стенок
    optional: true
    one_of:
      carbon_steel: сталь углеродистая
      alloy_steel: сталь легированная
      stainless_steel: сталь нержавеющая
      brass: латунь
      aluminium: алюминий
      copper: медь
  E:
    title: Модуль упругости стенок
    symbol: E
    unit: МПа
    min: 10000
    max: 1000000
    when: not(given(material)) || material == "brass" || material == "aluminium" || material == "copper"
  alpha_t:
    title: Коэффициент линейного расширения стенок
    symbol: α_t
    unit: 1/°C
    min: 0
    max: 0.0001
    when: not(given(material))
  dt_pu: {title: Погрешность измерения температуры в установке, symbol: Δt_ПУ, unit: °C, min: 0}
  delta_ivk: {title: Погрешность вычисления коэффициентов в ИВК, symbol: δ_УОИ, unit: "%", min: 0}
  delta_pu: {title: Относительная погрешность установки, symbol: δ_ПУ, unit: "%", min: 0}
  rho_lab: {title: Плотность в лаборатории, symbol: ρ_лаб, unit: кг/м³, above: 0, optional: true}
  t_lab: {title: Температура в лаборатории, symbol: t_лаб, unit: °C, when: given(rho_lab)}
  S_limit: {title: Допускаемое СКО, unit: "%", above: 0, optional: true}
  delta_limit:
    title: Пределы допускаемой погрешности
    unit: "%"
    above: 0
    optional: true
    note: Руководство норм не устанавливает. Без этого предела заключение «годен» не выдаётся.
  delta_pp: {title: Относительная погрешность плотномера, symbol: δ_ПП, unit: "%", min: 0}
  dt_pp: {title: Погрешность измерения температуры в плотномере, symbol: Δt_ПП, unit: °C, min: 0}
  ZS: {title: Стабильность нуля, symbol: ZS, unit: т/ч, min: 0}
  rho_water: {title: Плотность пластовой воды, symbol: ρ_пв, unit: кг/м³, min: 900, max: 1400, when: any(W > 5)}
  beta_water: {title: Коэффициент расширения воды при W ≤ 5 %, unit: 1/°C, min: -0.001, max: 0.002, default: 2.6e-4}
  gamma_water: {title: Коэффициент сжимаемости воды, unit: 1/МПа, min: 0, max: 0.002, default: 49.1e-5}
  # Первые столбцы (точка, детекторы, температура и давление в установке) — в common/prover-runs.
  # У двунаправленной установки время и импульсы можно задать для каждого хода поршня.
  KF_conf:
    title: Коэффициент преобразования при конфигурировании
    unit: имп/т
    above: 0
    optional: true
    yields: true
    note: В расчёт не входит; с ним сверяется найденный коэффициент.
  runs:
    columns:
      time:
        title: Время измерения
        symbol: T_ij
        unit: с
        above: 0
        optional: true
      time_forward: {title: Время прямого хода, unit: с, above: 0, when: given(time_reverse)}
      time_reverse: {title: Время обратного хода, unit: с, above: 0, when: given(time_forward)}
      N:
        title: Количество импульсов
        symbol: N_ij
        unit: имп
        above: 0
        when: not(given(N_forward) || given(N_reverse))
      N_forward: {title: Импульсы прямого хода, unit: имп, above: 0, when: given(N_reverse)}
      N_reverse: {title: Импульсы обратного хода, unit: имп, above: 0, when: given(N_forward)}
      rho_pp: {title: Плотность в плотномере, symbol: ρ_ПП, unit: кг/м³, above: 0}
      t_pp: {title: Температура в плотномере, symbol: t_ПП, unit: °C, min: -50, max: 150}
      P_pp: {title: Давление в плотномере, symbol: P_ПП, unit: МПа, min: -0.1, max: 10.34}
      Q: {title: Массовый расход, symbol: Q_ij, unit: т/ч, above: 0}
      W: {title: Влагосодержание, symbol: W_ij, unit: "%", min: 0, max: 100, default: 0, decimals: 2}

steps:
  # Исходные данные
  - when: given(material)
    alpha_t:
      formula: materials.alpha_t(material)
      note: Значения E и α_t из паспорта установки всегда важнее табличных.
    E: {formula: materials.E(material)}
  - each: runs
    t_pu: {formula: (t_pu_in + t_pu_out) / 2}
    P_pu: {formula: (P_pu_in + P_pu_out) / 2}
    time: {formula: time_forward + time_reverse}
    N: {formula: N_forward + N_reverse}
    V0_run:
      title: Вместимость для использованной пары детекторов
      symbol: V_0
      unit: м³
      formula: if(detector_pair == 2, V0_2, V0)

  # Шаг 1. Плотность и коэффициент расширения при 15 °C
  - when: given(rho_lab)
    rho15_lab: {title: Плотность при 15 °C по лаборатории, unit: кг/м³, formula: "rho15(product, rho_lab, t_lab, 0, 0.01)", clause: шаг 1}
  - each: runs
    when: not(given(rho_lab))
    rho15_pp:
      title: Плотность при 15 °C по плотномеру
      unit: кг/м³
      formula: rho15(product, rho_pp, t_pp, P_pp, 0.01)
      clause: шаг 1
      note: Без лабораторной плотности ρ15 находится по плотномеру, как в приложении 3.
  - each: runs
    rho15: {title: Плотность при 15 °C, symbol: ρ_15, unit: кг/м³, formula: "if(given(rho_lab), rho15_lab, rho15_pp)", clause: шаг 1}
    beta15:
      title: Коэффициент объёмного расширения при 15 °C
      unit: 1/°C
      formula: if(given(rho_lab), rho15_lab.beta15, rho15_pp.beta15)
      clause: шаг 1
      note: Значение последнего цикла, как напечатано.

  # Шаг 2. β и γ нефти, воды и их смеси
  - each: runs
    beta_oil:
      title: Коэффициент объёмного расширения нефти
      unit: 1/°C
      formula: beta(beta15, t_pp)
      clause: шаг 2
      erratum: {printed: формула β нефти повреждена, used: "β15 + 1,6·β15²·(t_ПП − 15)", why: Так она записана в Р 50.2.076}
    gamma_oil:
      title: Коэффициент сжимаемости нефти
      unit: 1/МПа
      formula: gamma(rho15, t_pp)
      clause: шаг 2
      note: Постоянная 0,0002159 принята равной 0,00021592.
      erratum: {printed: −3·(…), used: 10⁻³·exp(…) при t_ПП, why: Так формула γ записана в приложении 1}
    beta_brine:
      title: Коэффициент объёмного расширения воды
      unit: 1/°C
      formula: >
        if(W <= 5, beta_water,
           t_pp == 20, (water_a + 10 * water_b - 75 * water_c) / water_ctl(20),
           (water_ctl(t_pp) - water_ctl(20)) / (water_ctl(20) * (20 - t_pp)))
      clause: шаг 2
      note: При 20 °C частное равно 0/0, и взят его предел.
  - when: any(W > 5)
    salinity: {title: Массовая доля солей в воде, symbol: W_вхс, unit: "%", formula: salinity_table(rho_water), clause: шаг 2}
    water_a:
      title: Первый коэффициент CTL воды
      formula: 1.8525e-4 + 1.2882e-5 * salinity
      clause: шаг 2
      erratum:
        printed: множитель (t − 15) стоит внутри первой скобки CTL воды
        used: на (t − 15) умножается вся скобка
        why: Иначе CTL при 15 °C не равен единице
    water_b: {title: Второй коэффициент CTL воды, formula: 4.1151e-6 - 1.4467e-7 * salinity, clause: шаг 2}
    water_c: {title: Третий коэффициент CTL воды, formula: 7.1926e-9 - 1.3085e-10 * salinity, clause: шаг 2}
  - each: runs
    beta:
      title: Коэффициент расширения жидкости
      symbol: β_ж
      unit: 1/°C
      formula: beta_oil * (1 - W / 100) + beta_brine * W / 100
      clause: шаг 2
    gamma:
      title: Коэффициент сжимаемости жидкости
      symbol: γ_ж
      unit: 1/МПа
      formula: gamma_oil * (1 - W / 100) + gamma_water * W / 100
      clause: шаг 2

  # Шаг 2. Масса по ТПУ и К-фактор
  - each: runs
    V_pr: {title: Вместимость ТПУ в рабочих условиях, symbol: V_пр, unit: м³, formula: V0_run * K_t * K_P, clause: шаг 2}
    K_t:
      title: Поправка вместимости на температуру
      symbol: K_t
      unit: 1
      decimals: 6
      formula: 1 + 3 * alpha_t * (t_pu - 20)
      clause: шаг 2
    K_P:
      title: Поправка вместимости на давление
      symbol: K_P
      unit: 1
      decimals: 6
      formula: 1 + 0.95 * D / (E * wall) * gauge(P_pu)
      clause: шаг 2
      erratum:
        printed_formula: (1 + 0.95 * D / (E * wall)) * P_pu
        why: Давление стоит внутри скобки; иначе объём рос бы пропорционально ему
    rho_pr:
      title: Плотность в условиях ТПУ
      symbol: ρ_пр
      unit: кг/м³
      formula: rho_pp * (1 + beta * (t_pp - t_pu)) * (1 + gamma * (gauge(P_pu) - gauge(P_pp)))
      clause: шаг 2
    M_ref: {title: Масса по ТПУ и плотномеру, symbol: M_ij, unit: т, formula: V_pr * rho_pr * 1e-3, clause: шаг 2}
    KF: {title: К-фактор, symbol: KF_ij, unit: имп/т, formula: N / M_ref, clause: шаг 2}

  # Шаг 3. Средние в точке
  - each: points
    KF_j: {title: К-фактор в точке, symbol: KF_j, unit: имп/т, formula: mean(KF), clause: шаг 3}
    Q_j: {title: Расход в точке, symbol: Q_j, unit: т/ч, formula: mean(Q), clause: шаг 3}

  # Шаги 4, 5. СКО и К-фактор в диапазоне
  - S:
      title: СКО в рабочем диапазоне
      symbol: S_диап^KF
      unit: "%"
      when: n_total > 1
      formula: sqrt(sum(((KF - KF_j) / KF_j)^2) / (n_total - 1)) * 100
      clause: шаг 4
      note: Делитель Σn − 1, как напечатано. Число измерений в точках может различаться.
    KF_range: {title: К-фактор в диапазоне, symbol: KF_диап, unit: имп/т, formula: mean(KF_j), clause: шаг 5}

  # Шаг 6. Случайная погрешность
  - student:
      title: Квантиль Стьюдента
      symbol: t_(P,n)
      decimals: 3
      when: n_total > 1
      formula: student_for(n_total)
      clause: таблица Е.1
    eps: {title: Случайная погрешность, symbol: ε, unit: "%", formula: student * S, clause: шаг 6}

  # Шаги 7–10. Систематическая погрешность
  - theta_a:
      title: Погрешность аппроксимации
      symbol: Θ_диап^KF
      unit: "%"
      formula: max(abs((KF_j - KF_range) / KF_range * 100))
      clause: шаг 7
    theta_t:
      title: Погрешность от измерений температуры
      symbol: Θ_t
      unit: "%"
      formula: temperature_error(max(beta), dt_pu, dt_pp)
      clause: шаг 8
    Q_min:
      title: Наименьший расход
      symbol: Q_min
      unit: т/ч
      formula: min(Q)
      clause: шаг 9
      note: По отдельным измерениям, как напечатано.
    Q_max: {title: Наибольший расход, symbol: Q_max, unit: т/ч, formula: max(Q), clause: шаг 9}
    delta_zero: {title: Погрешность от нестабильности нуля, symbol: δ_0^мас, unit: "%", formula: ZS / (Q_min + Q_max) * 100, clause: шаг 9}
    theta:
      title: Систематическая погрешность
      symbol: Θ_Σ
      unit: "%"
      formula: 1.1 * sqrt(delta_pu^2 + delta_pp^2 + theta_t^2 + delta_ivk^2 + theta_a^2 + delta_zero^2)
      clause: шаг 10
      erratum: {printed: формула повреждена, why: Восстановлена по составляющим шагов 7–9 и формуле (26) МП 2602}

  # Шаг 11. Относительная погрешность
  - delta: {title: Относительная погрешность, symbol: δ, unit: "%", formula: "manual_error(theta, eps, S, Z)", clause: шаг 11}
    Z:
      title: Коэффициент Z
      symbol: Z_(P)
      decimals: 3
      when: not(systematic_prevails(theta, S))
      formula: z_table(theta / S)
      clause: таблица Е.2

functions:
  water_ctl:
    title: Поправка объёма пластовой воды на температуру
    clause: шаг 2
    of: [t]
    formula: 1 - water_a * (t - 15) - water_b * (t - 15)^2 + water_c * (t - 15)^3
  temperature_error:
    title: Погрешность от двух измерений температуры, %
    clause: шаг 8
    of: [beta_max, dt_first, dt_second]
    formula: beta_max * sqrt(dt_first^2 + dt_second^2) * 100
  systematic_prevails:
    title: Случайной погрешностью пренебрегают
    clause: шаг 11
    of: [theta, S]
    formula: S == 0 || theta / S > 8
    note: При S = 0 отношение Θ/S считается большим 8.
  manual_error:
    title: Относительная погрешность, %
    clause: шаг 11
    of: [theta, eps, S, Z]
    formula: if(systematic_prevails(theta, S), theta, Z * (theta + eps))
    note: Z·(Θ + ε) действует и при Θ/S < 0,8, как напечатано; ниже 0,5 принято Z = 0,81.
  student_for:
    title: Квантиль для n измерений
    clause: таблица Е.1
    of: [n]
    formula: student_table(n - 1)
  # Документ этого не содержит, и расчёт этим не пользуется. Оставлено для методик, которые расширяют эту.
  random_prevails:
    title: Систематической погрешностью пренебрегают
    of: [theta, S]
    formula: S > 0 && theta / S < 0.8
  needs_z:
    of: [theta, S]
    formula: not(systematic_prevails(theta, S) || random_prevails(theta, S))
  total_error:
    title: Относительная погрешность, %
    of: [theta, eps, S, Z]
    formula: if(systematic_prevails(theta, S), theta, random_prevails(theta, S), eps, Z * (theta + eps))

checks:
  - id: stainless_modulus
    title: Модуль упругости нержавеющей стали взят из паспорта установки
    when: given(material) && material == "stainless_steel"
    holds: given(E)
    on_failure: warn
    advice: Принято табличное значение 1,0·10⁵ МПа, примерно вдвое меньшее справочного.

  # Руководство норм не устанавливает: их берут из задания
  - {id: repeatability, title: СКО в рабочем диапазоне, needs: S_limit, value: S, at_most: S_limit}
  - {id: error, title: Погрешность в рабочем диапазоне, needs: delta_limit, value: delta, at_most: delta_limit}

doubts:
  - id: flow_of_run
    title: Отличие расхода от найденного по вместимости и времени
    about: Q
    each: runs
    unless: [prover_length, piston_speed, configured_factor]
    with: {ratio: Q / (M_ref / time * 3600)}
    value: (ratio - 1) * 100
    within: 5
    unit: "%"
    likely:
      - {when: ratio > 1.05 && ratio < 1.45, say: "похоже, расход задан в м³/ч вместо т/ч, либо есть описка во времени или вместимости"}
      - похоже, описка в расходе, времени или вместимости
    source: Наша оценка. Вдвое больше тех 2,5 %, на которые МП 1744-14-2025 (3.4) позволяет расходу отклоняться в точке.
  - id: flow_of_runs
    title: Среднее отличие расхода от найденного по вместимости и времени
    about: V0
    unless: [prover_length, piston_speed, flow_of_run, configured_factor]
    value: (mean(Q / (M_ref / time * 3600)) - 1) * 100
    within: 1
    unit: "%"
    likely: похоже, описка во вместимости или плотности
    source: Наша оценка. Колебания расхода в среднем гасятся, а расходомер ошибается на десятые доли процента.
  - id: laboratory_density
    title: Отличие лабораторной плотности от плотности в плотномере, обе при 15 °C
    about: rho_lab
    when: given(rho_lab) && all(W <= 5)
    with: {measured: {each: runs, formula: "rho15(product, rho_pp, t_pp, P_pp, 0.01)"}}
    value: rho15_lab - mean(measured)
    within: 30
    unit: кг/м³
    likely: похоже, описка в одной из плотностей или в температуре пробы
    source: Наша оценка. По лабораторной плотности находят только β и γ, поэтому замечается лишь грубое расхождение.
  - id: water_blank
    title: Влагосодержание не указано и принято равным нулю
    about: W
    each: runs
    with: {expected: {each: job, formula: any(written(W)) || given(rho_water)}}
    when: expected
    holds: written(W)
    likely: если воды нет, запишите 0
    source: В других строках оно указано, либо задана плотность пластовой воды.

tables:
  salinity_table:
    title: Массовая доля солей в пластовой воде по её плотности, %
    clause: таблица А.1
    note: Линейная интерполяция; таблица продолжена до 0 % при 998 кг/м³.
    match: interpolate
    below: 0
    above: error
    rows:
      {998: 0, 1012: 2, 1026: 4, 1041: 6, 1055: 8, 1070: 10, 1085: 12, 1101: 14, 1116: 16, 1132: 18, 1148: 20, 1164: 22,
       1180: 24, 1197: 26}
  student_table:
    title: Квантиль по числу степеней свободы n − 1
    unit: 1
    clause: таблица Е.1
    note: Табличное значение действует и там, где оно отличается от точного (2,203; 2,162; 2,132).
    match: exact
    key: f
    otherwise:
      formula: round(student(0.95, f), 3)
      note: принят точный квантиль Стьюдента, округлённый до трёх знаков
    rows:
      {5: 2.571, 6: 2.447, 7: 2.365, 8: 2.306, 9: 2.262, 10: 2.228, 11: 2.203, 12: 2.179, 13: 2.162, 14: 2.145, 15: 2.132,
       16: 2.120, 17: 2.110, 18: 2.101, 19: 2.093, 20: 2.086}
  z_table:
    title: Коэффициент Z по отношению Θ/S
    unit: 1
    clause: таблица Е.2
    note: Между узлами — линейная интерполяция без округления.
    match: interpolate
    below: nearest
    above: error
    rows: {0.5: 0.81, 0.75: 0.77, 1: 0.74, 2: 0.71, 3: 0.73, 4: 0.76, 5: 0.78, 6: 0.79, 7: 0.80, 8: 0.81}
  materials:
    title: Свойства материала стенок
    clause: таблица Б.2 МП 1744-14-2025
    note: Своей таблицы материалов в документе нет.
    match: exact
    columns: [alpha_t, E]
    otherwise: error
    rows:
      carbon_steel: [11.2e-6, 2.1e5]
      alloy_steel: [11.0e-6, 2.0e5]
      stainless_steel: [16.6e-6, 1.0e5]
      brass: [17.8e-6, ~]
      aluminium: [24.5e-6, ~]
      copper: [17.4e-6, ~]

header:
  role: Назначение расходомера
  organisation: Поверяющая организация
  transmitter: Электронный преобразователь (ПЭП)
  transmitter_serial: Заводской номер ПЭП
  certificate: Свидетельство о поверке (дата и номер)

sections:
  manual_conclusion:
    - checks: Нормы, заданные в задании
    - {conclusion: "Заключение: расходомер к дальнейшей эксплуатации годен в качестве {header.role}.", when: verdict == "pass"}
    - {conclusion: "Заключение: расходомер к дальнейшей эксплуатации не годен.", when: verdict == "fail"}
    - {conclusion: "Заключение не дано: пределы допускаемой погрешности не заданы.", when: verdict == "none"}
    - fields: [organisation, date]
    - signatures: [verifier]

protocol:
  - title: |
      ПРОТОКОЛ № {header.number}
      поверки преобразователя массового расхода модели {header.meter}
      по алгоритму приложения 2 руководства ПЕТРОЛСОФТ (МИ 3151-2008)
  - text: |
      Место проведения поверки: {header.place}, владелец {header.owner}
      Массомер: Ду {header.meter_size} мм, зав. № {header.meter_serial}; ПЭП {header.transmitter}, зав. № {header.transmitter_serial}
      Установлен на {header.system}, ИЛ № {header.line}. Рабочая жидкость: {header.liquid}
      Средства поверки: ТПУ {header.prover}, разряд {header.prover_class}, зав. № {header.prover_serial}, дата поверки {header.prover_date}
      Поточный ПП {header.densitometer}, зав. № {header.densitometer_serial}, дата поверки {header.densitometer_date}
  - table: Таблица 1 – Исходные данные
    columns:
      - {title: ТПУ, columns: [V0, {value: V0_2, when: given(V0_2)}, delta_pu, D, wall, E, alpha_t, dt_pu]}
      - {title: Поточный ПП, columns: [delta_pp, dt_pp]}
      - {title: УОИ, columns: [delta_ivk]}
      - {title: Массомер, columns: [ZS]}
      - {title: Лаборатория, when: given(rho_lab) || given(rho_water), columns: [rho_lab, t_lab, rho_water]}
  - table: Таблица 2 – Результаты единичных измерений и вычислений
    each: runs
    columns:
      - {title: Точка/ изм., text: "{point}/{i}"}
      - Q
      - {title: по ТПУ, columns: [{value: detector_pair, title: Детекторы}, time, t_pu, P_pu]}
      - {title: по ПП, columns: [rho_pp, t_pp, P_pp, {value: W, when: any(W > 0)}]}
      - {title: по массомеру, columns: [N]}
      - {title: Результаты вычислений, columns: [V_pr, rho_pr, M_ref, KF]}
  - table: Таблица 3 – Значения коэффициентов, использованных при вычислениях
    columns: [student, Z]
  - table: Таблица 4 – Результаты поверки
    each: points
    columns: [{value: point, title: Точка (j)}, Q_j, KF_j, S, delta_zero, KF_range, theta_a, eps, theta, delta]
  - chart: Рисунок 1 – Коэффициент преобразования в зависимости от расхода
    dots: {x: Q, y: KF, title: измерения}
    lines: [{x: Q_j, y: KF_j, title: средние в точках}, {x: Q_j, y: KF_range, title: значение в диапазоне}]
  - chart: Рисунок 2 – Составляющие погрешности и её границы
    when: given(delta)
    bars: [delta_pu, delta_pp, theta_t, delta_ivk, theta_a, delta_zero, theta, eps, delta]
  - section: manual_conclusion
  - {fields: [certificate], when: verdict == "pass"}

examples: examples/mass-meter
