id: mp-1744/channel
version: 1.1.0
document: МП 1744-14-2025
title: Канал массы дизельного топлива, комплектный метод
kind: proving
meter: mass
gives:
  factor: [KF_range, KF_j]
  error: delta_max
  limit: delta_limit
  flow_min: Q_min
  flow_max: Q_max
  date: header.date
  line: header.line
use:
  [common/protocol-header@1.1.0, common/prover-runs@1.1.0,
   common/date-doubts@1.1.0, common/prover-doubts@1.1.0, common/mass-meter-doubts@1.1.0]

inputs:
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
  role:
    title: Назначение расходомера
    one_of: {working: рабочий, control: контрольный}
  dt_pp: {title: Погрешность измерения температуры в плотномере, symbol: Δt_ПП, unit: °C, min: 0}
  ZS: {title: Стабильность нуля, symbol: ZS, unit: т/ч, min: 0}
  KF_conf:
    title: Коэффициент преобразования при конфигурировании
    symbol: KF_конф
    unit: имп/т
    above: 0
    when: not(given(f_conf) || given(Q_conf))
  delta_pu: {title: Относительная погрешность установки, symbol: δ_ТПУ, unit: "%", min: 0}
  f_conf: {title: Частота при заданном расходе, symbol: f, unit: Гц, above: 0, when: given(Q_conf)}
  Q_conf: {title: "Расход, которому соответствует частота", unit: т/ч, above: 0, when: given(f_conf)}
  drho_pp: {title: Абсолютная погрешность плотномера, symbol: Δρ_ПП, unit: кг/м³, min: 0}
  characteristic:
    title: Градуировочная характеристика
    one_of: {constant: постоянный коэффициент преобразования, piecewise: кусочно-линейная аппроксимация}
  rho_min: {title: Наименьшая плотность в эксплуатации, symbol: ρ_min, unit: кг/м³, min: 600, max: 1200}
  Q_leak: {title: Расход при проверке ТПУ на протечки, unit: т/ч, above: 0, optional: true}
  f_input_max: {title: Наибольшая входная частота ИВК, unit: Гц, above: 0, optional: true}
  f_output_max: {title: Наибольшая выходная частота расходомера, unit: Гц, above: 0, optional: true}
  # Первые столбцы (точка, детекторы, температура и давление в установке) — в common/prover-runs.
  # У двунаправленной установки время и импульсы можно задать для каждого хода поршня.
  runs:
    columns:
      time:
        title: Время измерения
        symbol: T_ij
        unit: с
        above: 0
        when: not(given(time_forward) || given(time_reverse))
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
      Q_set: {title: Установленный расход, unit: т/ч, above: 0, optional: true}
      t_change: {title: Изменение температуры за измерение, unit: °C, optional: true}

levels:
  subranges: {title: Поддиапазоны, label: "поддиапазон {k}", neighbours: points}

steps:
  # 3.4 Расход, который должен держаться в точке
  - each: runs
    Q_target:
      title: Расход, от которого считают отклонение
      unit: т/ч
      formula: if(given(Q_set), Q_set, Q_j)
      note: Если установленный расход не задан, берётся средний расход точки.

  # 7.1.9 Импульсный выход расходомера
  - KF_conf: {formula: f_conf * 3600 / Q_conf, clause: 7.1.9 (2)}

  # 9.4.1 Точки расхода и поддиапазоны между ними
  - uses_subranges: {title: Расчёт по поддиапазонам, formula: characteristic == "piecewise"}
  - each: subranges
    k: {title: Номер поддиапазона, symbol: k, formula: row()}
    Q_step: {title: Приращение расхода, digits: 4, formula: second(Q_j) - first(Q_j)}

  # 9.4.3 Расход по ТПУ
  - each: runs
    Q:
      title: Массовый расход
      symbol: Q_ij
      unit: т/ч
      formula: V_pr * 3600 / time * rho_pr * 1e-3
      clause: 9.4.3 (3)
  - each: points
    Q_j: {title: Расход в точке, symbol: Q_j, unit: т/ч, formula: mean(Q), clause: приложение А}

  # 9.4.6 Результаты измерения
  - each: runs
    time: {formula: time_forward + time_reverse}
    N: {formula: N_forward + N_reverse}
    t_pu: {formula: (t_pu_in + t_pu_out) / 2, clause: 9.4.6}
    P_pu: {formula: (P_pu_in + P_pu_out) / 2, clause: 9.4.6}
    V0_run:
      title: Вместимость для использованной пары детекторов
      symbol: V_0
      unit: м³
      formula: if(detector_pair == 2, V0_2, V0)

  # 9.4.7.1 Масса по ТПУ и плотномеру
  - each: runs
    M_ref:
      title: Масса по ТПУ и плотномеру
      symbol: M_ij^рэ
      unit: т
      formula: V_pr * rho_pr * 1e-3
      clause: 9.4.7.1 (5)
    V_pr:
      title: Вместимость ТПУ в рабочих условиях
      symbol: V_пр
      unit: м³
      formula: V0_run * K_t * K_P
      clause: 9.4.7.1 (6)
    K_t:
      title: Поправка вместимости на температуру
      symbol: K_t
      unit: 1
      decimals: 6
      formula: 1 + 3 * alpha_t * (t_pu - 20)
      clause: 9.4.7.1 (6)
    K_P:
      title: Поправка вместимости на давление
      symbol: K_P
      unit: 1
      decimals: 6
      formula: 1 + 0.95 * D / (E * wall) * gauge(P_pu)
      clause: 9.4.7.1 (6)
    rho_pr:
      title: Плотность в условиях ТПУ
      symbol: ρ_пр
      unit: кг/м³
      formula: rho15 * CTL_pu * CPL_pu
      clause: 9.4.7.1 (7)

  # 9.4.7.2, 9.4.7.3 Коэффициент преобразования
  - each: runs
    KF: {title: Коэффициент преобразования, symbol: KF_ij, unit: имп/т, formula: N / M_ref, clause: 9.4.7.2 (8)}
  - each: points
    KF_j: {title: Коэффициент преобразования в точке, symbol: KF_j, unit: имп/т, formula: mean(KF), clause: 9.4.7.3 (9)}

  # 9.4.7.4 СКО: а) в поддиапазоне, б) в рабочем диапазоне
  - each: subranges
    when: characteristic == "piecewise"
    S_k:
      title: СКО в поддиапазоне
      symbol: S_k
      unit: "%"
      formula: sqrt(sum(((KF - KF_j) / KF_j)^2) / (sum(n) - 1)) * 100
      clause: 9.4.7.4 (11)
      note: Делитель n_j + n_j+1 − 1, как напечатано.
  - when: characteristic == "constant" && n_total > 1
    S:
      title: СКО в рабочем диапазоне
      symbol: S_диап
      unit: "%"
      formula: sqrt(sum(((KF - KF_j) / KF_j)^2) / (n_total - 1)) * 100
      clause: 9.4.7.4 (10)
      note: Делитель Σn − 1, как напечатано.

  # 9.4.7.5 Промахи ищут во всех точках того диапазона или поддиапазона, где СКО выше нормы
  - each: points
    suspect:
      title: Точка проверяется на промахи
      formula: failed(repeatability) || any(failed(repeatability_k))
      clause: 9.4.7.5

  # 9.4.7.6 Постоянный коэффициент преобразования
  - when: characteristic == "constant"
    after: repeatability
    KF_range:
      title: Коэффициент преобразования в диапазоне
      symbol: KF_диап
      unit: имп/т
      formula: mean(KF_j)
      clause: 9.4.7.6 (13)

  # 9.4.7.7 Систематическая погрешность в поддиапазоне; (15) и (16) входят и в (19)
  - each: subranges
    when: characteristic == "piecewise"
    after: repeatability_k
    theta_k:
      title: Неисключённая систематическая погрешность
      symbol: Θ_Σk
      unit: "%"
      formula: 1.1 * sqrt(delta_pu^2 + delta_pp^2 + theta_t^2 + delta_ivk^2 + theta_a_k^2 + delta_zero_k^2)
      clause: 9.4.7.7 (14)
  - delta_pp:
      title: Относительная погрешность плотномера
      symbol: δ_ПП
      unit: "%"
      formula: drho_pp / rho_min * 100
      clause: 9.4.7.7 (15)
    theta_t:
      title: Погрешность от измерений температуры
      symbol: Θ_t
      unit: "%"
      formula: temperature_error(max(beta), dt_pu, dt_pp)
      clause: 9.4.7.7 (16)
  - each: subranges
    when: characteristic == "piecewise"
    after: repeatability_k
    theta_a_k:
      title: Погрешность аппроксимации
      symbol: Θ_k^KF
      unit: "%"
      formula: 1 / 2 * abs((first(KF_j) - second(KF_j)) / (first(KF_j) + second(KF_j))) * 100
      clause: 9.4.7.7 (17)
    delta_zero_k:
      title: Погрешность от нестабильности нуля
      symbol: δ_0k^мас
      unit: "%"
      formula: 2 * ZS / (Q_min_k + Q_max_k) * 100
      clause: 9.4.7.7 (18)
      erratum: {printed_formula: 2 * ZS / (Q_min_k + Q_max_k), why: Величина выражена в процентах}
  - each: subranges
    when: characteristic == "piecewise"
    Q_min_k: {title: Начало поддиапазона, symbol: Q_k min, unit: т/ч, formula: min(Q_j), clause: 9.4.7.7 (18)}
    Q_max_k: {title: Конец поддиапазона, symbol: Q_k max, unit: т/ч, formula: max(Q_j), clause: 9.4.7.7 (18)}

  # 9.4.7.8 Систематическая погрешность в рабочем диапазоне
  - when: characteristic == "constant"
    after: repeatability
    theta:
      title: Неисключённая систематическая погрешность
      symbol: Θ_Σ
      unit: "%"
      formula: 1.1 * sqrt(delta_pu^2 + delta_pp^2 + theta_t^2 + delta_ivk^2 + theta_a^2 + delta_zero^2)
      clause: 9.4.7.8 (19)
    theta_a:
      title: Погрешность аппроксимации
      symbol: Θ_диап^KF
      unit: "%"
      formula: max(abs((KF_j - KF_range) / KF_range)) * 100
      clause: 9.4.7.8 (20)
    delta_zero:
      title: Погрешность от нестабильности нуля
      symbol: δ_0^мас
      unit: "%"
      formula: 2 * ZS / (Q_min + Q_max) * 100
      clause: 9.4.7.8 (21)
      erratum: {printed_formula: 2 * ZS / (Q_min + Q_max), why: Величина выражена в процентах}
  - Q_min:
      title: Наименьший расход
      symbol: Q_min
      unit: т/ч
      formula: min(Q_j)
      clause: 9.4.7.8 (21)
      note: Границы диапазона и поддиапазонов — средние расходы точек.
    Q_max: {title: Наибольший расход, symbol: Q_max, unit: т/ч, formula: max(Q_j), clause: 9.4.7.8 (21)}

  # 9.4.7.9 Случайная погрешность в поддиапазоне
  - each: subranges
    when: characteristic == "piecewise"
    after: repeatability_k
    eps_k: {title: Случайная погрешность, symbol: ε_k, unit: "%", formula: student_k * S_k, clause: 9.4.7.9 (22)}
    student_k: {title: Квантиль Стьюдента, symbol: "t_(P,n)", decimals: 3, formula: student_for(sum(n)), clause: таблица Б.1}

  # 9.4.7.10 Случайная погрешность в рабочем диапазоне
  - when: characteristic == "constant"
    after: repeatability
    eps:
      title: Случайная погрешность
      symbol: ε
      unit: "%"
      formula: student * S
      clause: 9.4.7.10 (23)
      erratum:
        printed: формула отнесена к кусочно-линейной аппроксимации
        used: формула относится к постоянному коэффициенту
        why: В неё входит СКО всего диапазона, а поддиапазонам отведена формула (22)
    student:
      title: Квантиль Стьюдента
      symbol: t_(P,n)
      decimals: 3
      when: n_total > 1
      formula: student_for(n_total)
      clause: таблица Б.1

  # 9.4.7.11 Относительная погрешность: а) в поддиапазоне, б) в рабочем диапазоне
  - each: subranges
    when: characteristic == "piecewise"
    after: repeatability_k
    delta_k:
      title: Относительная погрешность в поддиапазоне
      symbol: δ_k
      unit: "%"
      formula: total_error(theta_k, eps_k, S_k, Z_k)
      clause: 9.4.7.11 (24)
    Z_k:
      title: Коэффициент Z
      symbol: Z_(P)
      decimals: 3
      when: needs_z(theta_k, S_k)
      formula: z_table(theta_k / S_k)
      clause: таблица Б.3
  - when: characteristic == "constant"
    after: repeatability
    delta:
      title: Относительная погрешность канала
      symbol: δ
      unit: "%"
      formula: total_error(theta, eps, S, Z)
      clause: 9.4.7.11 (25)
    Z: {title: Коэффициент Z, symbol: Z_(P), decimals: 3, when: "needs_z(theta, S)", formula: z_table(theta / S), clause: таблица Б.3}

  # 9.4.7.12 Пределы погрешности
  - delta_max:
      title: Наибольшая погрешность канала
      symbol: δ
      unit: "%"
      formula: if(uses_subranges, max(delta_k), delta)
    delta_limit:
      title: Пределы допускаемой погрешности
      unit: "%"
      decimals: 2
      formula: if(role == "control", 0.20, 0.25)
      clause: 9.4.7.12 (26), (27)

  # Приложение Б. Материал стенок ТПУ
  - when: given(material)
    alpha_t:
      formula: materials.alpha_t(material)
      clause: таблица Б.2
      note: Значения E и α_t из паспорта установки всегда важнее табличных.
    E: {formula: materials.E(material), clause: таблица Б.2}

  # Приложение В. CTL, CPL, β и ρ15
  - each: runs
    CTL_pu:
      title: Поправка объёма на температуру
      symbol: CTL_ТПУ
      decimals: 6
      formula: ctl(beta15, t_pu)
      clause: В.1 (В.1)
    beta15:
      title: Коэффициент объёмного расширения при 15 °C
      symbol: β_15
      unit: 1/°C
      formula: beta15("fuel", rho15)
      clause: В.1 (В.2)
    CPL_pu:
      title: Поправка объёма на давление
      symbol: CPL_ТПУ
      decimals: 6
      formula: cpl(rho15, t_pu, P_pu)
      clause: В.2 (В.3), (В.4)
    beta:
      title: Коэффициент объёмного расширения
      symbol: β_ij
      unit: 1/°C
      formula: beta(beta15, t_pu)
      clause: В.3 (В.5)
      note: Документ не называет температуру; принята температура в ТПУ.
    rho15:
      title: Плотность при 15 °C и 0 МПа
      symbol: ρ_15
      unit: кг/м³
      formula: rho15("fuel", rho_pp, t_pp, P_pp, 0.01)
      clause: В.4 (В.6), (В.7), (В.8), (В.9)

  # Приложение Г. Промахи
  - each: points
    S_j:
      title: СКО в точке
      symbol: S_j^KF
      unit: "%"
      when: suspect
      formula: max(stdev(KF) / KF_j * 100, 0.001)
      clause: Г.1 (Г.1)
  - each: runs
    when: suspect && not(excluded)
    U:
      title: Отклонение в долях СКО
      symbol: U_ij
      unit: 1
      decimals: 3
      formula: abs((KF - KF_j) / KF_j * 100 / S_j)
      clause: Г.2 (Г.2)
      erratum: {printed_formula: abs((KF - KF_j) / S_j), why: "СКО выражено в процентах, поэтому и отклонение берётся в процентах"}
  - each: points
    when: suspect && n >= 3
    U_max: {title: Наибольшее отклонение, symbol: U_max, decimals: 3, formula: max(U), clause: Г.3}
    h: {title: Критическое значение, symbol: h, decimals: 3, formula: grubbs_table(n), clause: таблица Г.1}
  - each: runs
    when: suspect && n >= 3 && not(excluded)
    outlier:
      title: Промах
      formula: U == U_max && U >= h
      clause: Г.3
      note: Расчёт только отмечает промах. Исключает его поверитель, указав excluded.

functions:
  temperature_error:
    title: Погрешность от двух измерений температуры, %
    clause: 9.4.7.7 (16)
    of: [beta_max, dt_first, dt_second]
    formula: beta_max * sqrt(dt_first^2 + dt_second^2) * 100
  total_error:
    title: Относительная погрешность, %
    clause: 9.4.7.11 (24), (25)
    of: [theta, eps, S, Z]
    formula: if(systematic_prevails(theta, S), theta, random_prevails(theta, S), eps, Z * (theta + eps))
  systematic_prevails:
    title: Случайной погрешностью пренебрегают
    clause: 9.4.7.11 (24), (25)
    of: [theta, S]
    formula: S == 0 || theta / S > 8
    note: При S = 0 отношение Θ/S считается большим 8.
  random_prevails:
    title: Систематической погрешностью пренебрегают
    clause: 9.4.7.11 (24), (25)
    of: [theta, S]
    formula: S > 0 && theta / S < 0.8
    note: Документ этот случай не описывает; принято δ = ε.
  needs_z:
    clause: 9.4.7.11 (24), (25)
    of: [theta, S]
    formula: not(systematic_prevails(theta, S) || random_prevails(theta, S))
  student_for:
    title: Квантиль для n измерений
    clause: таблица Б.1
    of: [n]
    formula: student_table(n - 1)
  grubbs_exact:
    of: [size, t]
    formula: (size - 1) / sqrt(size) * sqrt(t^2 / (size - 2 + t^2))

checks:
  # 3.4 Условия поверки
  - id: temperature_steady
    title: Изменение температуры за измерение
    clause: "3.4"
    each: runs
    needs: t_change
    value: t_change
    within: 0.2
    advice: Дождитесь стабилизации температуры и повторите измерение.
  - id: flow_steady
    title: Отклонение расхода в точке
    clause: "3.4"
    each: runs
    value: (Q - Q_target) / Q_target * 100
    within: 2.5
    unit: "%"
    decimals: 2
    advice: Стабилизируйте расход и повторите измерения в точке.
  - id: leak_flow
    title: Расход не ниже того, при котором ТПУ проверена на протечки
    clause: 3.4; 9.4.1
    needs: Q_leak
    value: Q_min
    at_least: Q_leak

  # Таблица 3. Средства поверки
  - {id: prover_accuracy, title: Погрешность поверочной установки, clause: таблица 3, value: delta_pu, at_most: 0.1}
  - {id: densitometer_accuracy, title: Погрешность плотномера, clause: таблица 3, value: drho_pp, at_most: 0.3}
  - {id: thermometer_pu_accuracy, title: Погрешность измерения температуры в установке, clause: таблица 3, value: dt_pu, at_most: 0.2}
  - {id: thermometer_pp_accuracy, title: Погрешность измерения температуры в плотномере, clause: таблица 3, value: dt_pp, at_most: 0.2}
  - {id: computer_accuracy, title: Погрешность вычислений ИВК, clause: таблица 3, value: delta_ivk, at_most: 0.025}

  # 7.1.9 Импульсный выход расходомера
  - id: output_frequency
    title: Частота выхода не выше входной частоты ИВК, а та не выше выходной частоты расходомера
    clause: 7.1.9 (1)
    when: given(f_conf)
    needs: [f_input_max, f_output_max]
    holds: f_conf <= f_input_max && f_input_max <= f_output_max
  - id: one_pulse_factor
    title: Задан либо KF_conf, либо частота с расходом
    holds: not(given(KF_conf) && given(f_conf))
    on_failure: refuse

  # 9.4.1–9.4.5 Точки расхода и измерения
  - {id: points_count, title: Число точек расхода, clause: 9.4.1, value: m, at_least: 3}
  - id: point_spacing
    title: Интервал между точками расхода
    clause: 9.4.1
    each: subranges
    when: m >= 3
    value: abs(Q_step)
    at_most: round(max(0.325 * Q_max, if(m == 3, 0.55 * (Q_max - Q_min), 0)), 1)
    unit: т/ч
    decimals: 1
    on_failure: warn
    note: К 30 % добавлено 2,5 % на неточность установки расхода. Из трёх точек средняя может отстоять от середины диапазона на 5 % его ширины.
    advice: Точки ставят через 25–30 % наибольшего расхода либо в начале, середине и конце диапазона.
  - id: flow_order
    title: Расход от точки к точке только растёт или только убывает
    clause: 9.4.1
    when: uses_subranges
    holds: all(Q_step > 0) || all(Q_step < 0)
    advice: Пронумеруйте точки по порядку расхода.
  - id: flow_range
    title: Расход в диапазоне измерений системы
    clause: таблица 1; 9.4.1
    each: points
    value: Q_j
    at_least: 10
    at_most: 115
  - id: flow_set
    title: Отличие установленного расхода от расхода по ТПУ
    clause: 9.4.4 (4)
    each: runs
    needs: Q_set
    value: (Q_set - Q) / Q * 100
    within: 2
    unit: "%"
    decimals: 2
    advice: Скорректируйте расход.
  - {id: runs_count, title: Число измерений в каждой точке, clause: 9.4.5, each: points, value: n, at_least: 5}

  # 9.4.7.5 СКО
  - id: repeatability
    title: СКО в рабочем диапазоне
    clause: 9.4.7.5 (12)
    when: not(uses_subranges)
    value: S
    at_most: 0.03
    stops: true
    advice: Исключите промах и добавьте измерение; если промахов нет, устраните причину и повторите измерения.
  - id: repeatability_k
    title: СКО в поддиапазоне
    clause: 9.4.7.5 (12)
    each: subranges
    when: uses_subranges
    value: S_k
    at_most: 0.03
    stops: true
    advice: Исключите промах и добавьте измерение; если промахов нет, устраните причину и повторите измерения.

  # 9.4.7.12 Относительная погрешность
  - id: error
    title: Относительная погрешность канала
    clause: 9.4.7.12 (26), (27)
    when: not(uses_subranges)
    value: delta
    at_most: delta_limit
    advice: Найдите и устраните причину, затем повторите определение характеристик.
  - id: error_k
    title: Относительная погрешность канала в поддиапазоне
    clause: 9.4.7.12 (26), (27)
    each: subranges
    when: uses_subranges
    value: delta_k
    at_most: delta_limit
    advice: Найдите и устраните причину, затем повторите определение характеристик.

  # Приложение Б
  - id: stainless_modulus
    title: Модуль упругости нержавеющей стали взят из паспорта установки
    when: given(material) && material == "stainless_steel"
    holds: given(E)
    on_failure: warn
    advice: Принято табличное значение 1,0·10⁵ МПа, примерно вдвое меньшее справочного.

doubts:
  - id: run_apart
    title: Отличие коэффициента от остальных измерений в точке
    about: runs
    each: runs
    unless: [prover_pressures, prover_temperatures, densitometer_pressure, densitometer_temperature, density_steady]
    with:
      deviation: (KF / KF_j - 1) * 100
      farthest: {each: points, formula: max(abs(deviation))}
      squares: {each: job, formula: sum(deviation^2)}
      apart: deviation * n / (n - 1)
      scatter: sqrt(max(squares - deviation * apart, 0) / (n_total - m - 1))
    # Когда промахи ищет сама методика, о них говорит её анализ.
    when: n >= 3 && abs(deviation) == farthest && not(given(outlier))
    value: apart
    within: min(max(6 * scatter, 0.06), 0.5)
    unit: "%"
    digits: 2
    likely: похоже на промах или описку в числе импульсов
    source: Наша оценка. Шесть СКО остальных измерений, но не меньше 0,06 % и не больше 0,5 %.
  - id: least_density
    title: Плотность при поверке за вычетом наименьшей в эксплуатации
    about: rho_min
    value: mean(rho_pp) - rho_min
    at_least: -50
    at_most: 150
    unit: кг/м³
    likely: похоже, описка в одной из плотностей
    source: Наша оценка. Плотность дизельного топлива за год меняется на десятки кг/м³.

tables:
  student_table:
    title: Квантиль по числу степеней свободы n − 1
    unit: 1
    clause: таблица Б.1
    note: Табличное значение действует и там, где оно отличается от точного (2,203; 2,162; 2,132).
    match: exact
    key: f
    otherwise:
      formula: round(student(0.95, f), 3)
      note: принят точный квантиль Стьюдента, округлённый до трёх знаков
    rows:
      {5: 2.571, 6: 2.447, 7: 2.365, 8: 2.306, 9: 2.262, 10: 2.228, 11: 2.203, 12: 2.179, 13: 2.162, 14: 2.145, 15: 2.132,
       16: 2.120, 17: 2.110, 18: 2.101, 19: 2.093, 20: 2.086, 21: 2.08, 22: 2.07, 23: 2.07, 24: 2.06, 25: 2.06, 26: 2.06,
       27: 2.05, 28: 2.05, 29: 2.05, 30: 2.04}
  materials:
    title: Свойства материала стенок
    clause: таблица Б.2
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
  z_table:
    title: Коэффициент Z по отношению Θ/S
    unit: 1
    clause: таблица Б.3
    note: Между узлами — линейная интерполяция без округления.
    match: interpolate
    below: nearest
    above: error
    rows: {0.5: 0.81, 0.75: 0.77, 1: 0.74, 2: 0.71, 3: 0.73, 4: 0.76, 5: 0.78, 6: 0.79, 7: 0.80, 8: 0.81}
  grubbs_table:
    title: Критическое значение h по числу измерений
    unit: 1
    clause: таблица Г.1
    match: exact
    key: size
    otherwise:
      formula: round(grubbs_exact(size, student(1 - 0.05 / size, size - 2)), 3)
      note: принято точное критическое значение Граббса, округлённое до трёх знаков
    rows: {3: 1.155, 4: 1.481, 5: 1.715, 6: 1.887, 7: 2.020, 8: 2.126, 9: 2.215, 10: 2.290, 11: 2.355}

rounding:
  # Таблица 4
  т/ч: {digits: 4}
  т: {decimals: 6}
  м³: {digits: 6}
  °C: {decimals: 2}
  МПа: {decimals: 2}
  кг/м³: {digits: 5}
  имп: {digits: 5}
  с: {decimals: 2}
  имп/т: {digits: 6}
  "%": {decimals: 3}
  # Этих единиц в таблице нет
  м³/ч: {digits: 4}
  имп/м³: {digits: 6}
  1/°C: {digits: 4}
  1/МПа: {digits: 4}

header:
  transmitter: Электронный преобразователь (ПЭП)
  transmitter_serial: Заводской номер ПЭП

sections:
  channel_equipment:
    - text: |
        Место проведения поверки: {header.place}, владелец {header.owner}
        Расходомер: сенсор {header.meter}, Ду {header.meter_size} мм, зав. № {header.meter_serial}; ПЭП {header.transmitter}, зав. № {header.transmitter_serial}
        Установлен на {header.system}, ИЛ № {header.line}, как {role}. Рабочая жидкость: {header.liquid}
        Средства поверки: ТПУ {header.prover}, разряд {header.prover_class}, зав. № {header.prover_serial}, дата поверки {header.prover_date}
        ПП {header.densitometer}, зав. № {header.densitometer_serial}, дата поверки {header.densitometer_date}
        Градуировочная характеристика: {characteristic}
    - table: Таблица 1 – Исходные данные
      columns:
        - title: ТПУ
          columns:
            - {title: Детекторы, text: пара 1, when: not(given(V0_2))}
            - {title: Детекторы, text: "пары 1, 2", when: given(V0_2)}
            - V0
            - {value: V0_2, when: given(V0_2)}
            - delta_pu
            - D
            - wall
            - E
            - alpha_t
            - {value: dt_pu, title: Δt_ТПУ}
        - {title: Поточный ПП, columns: [delta_pp, dt_pp]}
        - {title: УОИ, columns: [delta_ivk, KF_conf]}
        - {title: Массомер, columns: [ZS]}
  channel_coefficients:
    - table: Таблица 3 – Значения коэффициентов, использованных при вычислениях
      when: not(uses_subranges)
      columns: [student, Z]
    - table: Таблица 3 – Значения коэффициентов, использованных при вычислениях
      when: uses_subranges
      each: subranges
      columns: [{value: k, title: № поддиапазона}, student_k, Z_k]
  channel_k_factor:
    - table: Таблица 4 – Результаты поверки (постоянный коэффициент преобразования)
      when: characteristic == "constant"
      each: points
      columns: [{value: point, title: Точка (j)}, Q_j, KF_j, S, delta_zero, KF_range, theta_a, eps, theta, delta]
    - table: Таблица 4 – Результаты поверки (кусочно-линейная аппроксимация)
      when: uses_subranges
      each: points
      columns:
        [{value: point, title: Точка (j)}, Q_j, KF_j, {value: k, title: Поддиап. (k)}, Q_min_k, Q_max_k, S_k, delta_zero_k,
         theta_a_k, eps_k, theta_k, delta_k]
    - chart: Рисунок 1 – Коэффициент преобразования в зависимости от расхода
      when: characteristic == "constant" || uses_subranges
      dots: {x: Q, y: KF, title: измерения}
      lines: [{x: Q_j, y: KF_j, title: средние в точках}, {x: Q_j, y: KF_range, title: значение в диапазоне}]
  channel_budget:
    - chart: Рисунок 2 – Составляющие погрешности и её границы
      when: given(delta)
      bars: [delta_pu, delta_pp, theta_t, delta_ivk, theta_a, delta_zero, theta, eps, delta]
    - chart: Рисунок 2 – Составляющие погрешности и её границы
      when: uses_subranges && any(given(delta_k))
      bars: [delta_pu, delta_pp, theta_t, delta_ivk, theta_a_k, delta_zero_k, theta_k, eps_k, delta_k]
  grubbs:
    - table: Анализ результатов на промахи (приложение Г)
      when: any(given(outlier))
      each: runs
      columns:
        - {title: Точка/ изм., text: "{point}/{i}"}
        - U
        - h
        - outlier

protocol:
  - title: |
      ПРОТОКОЛ ПОВЕРКИ № {header.number}
      измерительного канала массы и массового расхода дизельного топлива
      по МП 1744-14-2025, комплектный метод (подраздел 9.4)
  - section: channel_equipment
  - table: Таблица 2 – Результаты единичных измерений и вычислений
    each: runs
    columns:
      - {title: Точка/ изм., text: "{point}/{i}"}
      - Q
      - title: Результаты измерений
        columns:
          - title: по ТПУ
            columns: [{value: detector_pair, title: Детекторы}, time, {value: t_pu, title: t_ТПУ}, {value: P_pu, title: P_ТПУ}]
          - {title: по ПП, columns: [rho_pp, t_pp, P_pp]}
          - {title: по массомеру, columns: [N]}
      - {title: Результаты вычислений, columns: [V_pr, rho_pr, M_ref, KF]}
  - section: channel_coefficients
  - section: channel_k_factor
  - section: channel_budget
  - section: grubbs
  - checks: Таблица 5 – Условия и нормы методики
  - conclusion: >
      Заключение: относительная погрешность ИК массового расхода и массы дизельного топлива № {header.line}
      не превышает ±{delta_limit} %. Канал годен к применению.
    when: verdict == "pass"
  - conclusion: >
      Заключение: ИК массового расхода и массы дизельного топлива № {header.line} не соответствует требованиям
      МП 1744-14-2025. Канал не годен к применению.
    when: verdict != "pass"
  - fields: [date]
  - signatures: [verifier]

examples: examples/channel
