id: mp-1704875/channel
version: 1.1.0
document: ВЯ.10.1704875.00 МП
title: Канал массового расхода нефти, по MF или K_M
kind: proving
meter: mass
gives:
  factor: [factor_range, factor_j]
  error: delta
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
  wall: {title: Толщина стенок калиброванного участка, symbol: S, unit: мм, above: 0}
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
  delta_ivk: {title: Погрешность вычисления коэффициентов в ИВК, symbol: δ_ИВК, unit: "%", min: 0}
  role:
    title: Назначение расходомера
    one_of: {working: рабочий, control: контрольный}
  dt_pp: {title: Погрешность измерения температуры в плотномере, symbol: Δt_ПП, unit: °C, min: 0}
  ZS: {title: Стабильность нуля, symbol: ZS, unit: т/ч, min: 0, when: not(zero_corrected)}
  KF_conf:
    title: Коэффициент преобразования расходомера
    symbol: K_ПМ
    unit: имп/т
    above: 0
    when: not(given(f_conf) || given(Q_conf))
    digits: 5
  f_conf: {title: Частота при заданном расходе, symbol: f, unit: Гц, above: 0, when: given(Q_conf)}
  Q_conf: {title: "Расход, которому соответствует частота", unit: т/ч, above: 0, when: given(f_conf)}
  drho_pp: {title: Абсолютная погрешность плотномера, symbol: Δρ_ПП, unit: кг/м³, min: 0}
  coefficient:
    title: Определяемый коэффициент
    one_of: {MF: коэффициент коррекции MF, KM: градуировочный коэффициент K_M}
  MF_set: {title: Установленный коэффициент коррекции, symbol: MF_уст, unit: 1, above: 0, decimals: 5, when: coefficient == "MF"}
  KM_set:
    title: Установленный градуировочный коэффициент
    symbol: K_Mуст
    unit: г/с/мкс
    above: 0
    digits: 5
    when: coefficient == "KM"
  theta_sum0: {title: Суммарная систематическая погрешность ПУ, symbol: Θ_Σ0, unit: "%", min: 0}
  theta_v0: {title: Погрешность средней вместимости ПУ, symbol: Θ_V0, unit: "%", min: 0}
  Q_nom: {title: Номинальный расход, symbol: Q_ном, unit: т/ч, above: 0}
  zero_corrected: {title: Расходомер с коррекцией нуля, type: boolean}
  pressure_corrected: {title: Расходомер с коррекцией по давлению, type: boolean}
  delta_t_add: {title: Дополнительная погрешность от температуры, symbol: δ_tдоп, unit: "%/°C", min: 0}
  delta_p_add:
    title: Дополнительная погрешность от давления
    symbol: δ_Pдоп
    unit: "%/0,1 МПа"
    min: 0
    when: not(pressure_corrected)
  t_min: {title: Наименьшая температура нефти в эксплуатации, symbol: t_min, unit: °C}
  t_max: {title: Наибольшая температура нефти в эксплуатации, symbol: t_max, unit: °C}
  P_min: {title: Наименьшее давление в эксплуатации, symbol: P_min, unit: МПа, min: 0, when: not(pressure_corrected)}
  P_max: {title: Наибольшее давление в эксплуатации, symbol: P_max, unit: МПа, min: 0, when: not(pressure_corrected)}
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

steps:
  # 3.3 Расход, который должен держаться в точке
  - each: runs
    Q_target:
      title: Расход, от которого считают отклонение
      unit: т/ч
      formula: if(given(Q_set), Q_set, Q_j)
      note: Если установленный расход не задан, берётся средний расход точки.

  # 8.3 Коэффициент преобразования расходомера
  - KF_conf: {formula: f_conf * 3600 / Q_conf, clause: 8.3 (1)}

  # 10.5 Два хода поршня и вторая пара детекторов
  - each: runs
    time: {formula: time_forward + time_reverse, clause: "10.5"}
    N: {formula: N_forward + N_reverse, clause: "10.5"}
    V0_run:
      title: Вместимость для использованной пары детекторов
      symbol: V_0
      unit: м³
      formula: if(detector_pair == 2, V0_2, V0)
      clause: "10.5"

  # 10.6 Масса по ПУ
  - each: runs
    M_ref:
      title: Масса по ПУ
      symbol: M_ПУji
      unit: т
      formula: V0_run * K_t * K_P * rho_pp * (CTL_pu * CPL_pu) / (CTL_pp * CPL_pp) * 1e-3
      clause: 10.6 (2)
    K_t:
      title: Поправка вместимости на температуру
      symbol: K_t
      unit: 1
      decimals: 6
      formula: 1 + 3 * alpha_t * (t_pu - 20)
      clause: 10.6 (3)
    K_P:
      title: Поправка вместимости на давление
      symbol: K_P
      unit: 1
      decimals: 6
      formula: 1 + 0.95 * D / (E * wall) * gauge(P_pu)
      clause: 10.6 (4)
    t_pu: {formula: (t_pu_in + t_pu_out) / 2, clause: 10.6 (5)}
    P_pu: {formula: (P_pu_in + P_pu_out) / 2, clause: 10.6 (6)}
  - when: given(material)
    alpha_t:
      formula: materials.alpha_t(material)
      note: Значения E и α_t из паспорта установки всегда важнее табличных.
    E: {formula: materials.E(material)}

  # 10.7–10.9 Расход и рабочий диапазон
  - each: runs
    Q: {title: Массовый расход, symbol: Q_ji, unit: т/ч, formula: M_ref / time * 3600, clause: 10.7 (7)}
  - each: points
    Q_j: {title: Расход в точке, symbol: Q_j, unit: т/ч, formula: mean(Q), clause: 10.8 (8)}
  - Q_min: {title: Нижний предел диапазона, symbol: Q_min, unit: т/ч, formula: min(Q_j), clause: 10.9 (9)}
    Q_max: {title: Верхний предел диапазона, symbol: Q_max, unit: т/ч, formula: max(Q_j), clause: 10.9 (10)}

  # 10.10 Масса по расходомеру
  - each: runs
    M_meter: {title: Масса по расходомеру, symbol: M_ji, unit: т, formula: N / KF_conf, clause: 10.10 (11)}

  # 10.11 Градуировочный коэффициент
  - when: coefficient == "KM"
    after: repeatability
    factor_range: {title: Градуировочный коэффициент, symbol: K_M, unit: г/с/мкс, formula: mean(factor_j), clause: 10.11 (12)}
  - each: points
    when: coefficient == "KM"
    factor_j: {title: Градуировочный коэффициент в точке, symbol: K_Mj, unit: г/с/мкс, formula: mean(factor), clause: 10.11 (13)}
  - each: runs
    when: coefficient == "KM"
    factor:
      title: Градуировочный коэффициент
      symbol: K_Mji
      unit: г/с/мкс
      formula: M_ref / M_meter * KM_set
      clause: 10.11 (14)
      erratum: {clause: "10.11", printed: г/м/мкс, used: г/с/мкс, why: Так эта единица записана в таблице 4 и приложении Г}

  # 10.12 Коэффициент коррекции
  - when: coefficient == "MF"
    after: repeatability
    factor_range: {title: Коэффициент коррекции, symbol: MF, unit: 1, decimals: 5, formula: mean(factor_j), clause: 10.12 (15)}
  - each: points
    when: coefficient == "MF"
    factor_j: {title: Коэффициент коррекции в точке, symbol: MF_j, unit: 1, decimals: 5, formula: mean(factor), clause: 10.12 (16)}
  - each: runs
    when: coefficient == "MF"
    factor: {title: Коэффициент коррекции, symbol: MF_ji, unit: 1, decimals: 5, formula: M_ref / M_meter * MF_set, clause: 10.12 (17)}

  # 10.13 СКО; промахи ищут в тех точках, где оно выше нормы
  - each: points
    S_j:
      title: СКО в точке
      symbol: S_j
      unit: "%"
      formula: stdev(factor) / factor_j * 100
      clause: 10.13 (18)
      erratum:
        printed_formula: sqrt(stdev(factor)^2 / factor_j * 100)
        why: Корень не охватывает деление на среднее и множитель 100, как того требуют (Г.1) и единица
    suspect: {title: Точка проверяется на промахи, formula: failed(repeatability), clause: "10.13"}

  # 10.14 Систематическая погрешность
  - after: repeatability
    theta: {title: Неисключённая систематическая погрешность, symbol: Θ, unit: "%", formula: 1.1 * sqrt(theta_squares), clause: 10.14 (20)}
    theta_squares:
      title: Сумма квадратов составляющих
      formula: >
        theta_sum0^2 + theta_v0^2 + theta_t^2 + theta_rho^2 + theta_a^2 + theta_ivk^2 + theta_z^2
        + theta_mt^2 + theta_mp^2
      clause: 10.14 (20)
    theta_t:
      title: Погрешность от измерений температуры
      symbol: Θ_t
      unit: "%"
      formula: temperature_error(beta_max, dt_pu, dt_pp)
      clause: 10.14 (21)
    beta_max: {title: Наибольший коэффициент расширения, symbol: β_max, unit: 1/°C, formula: max(beta), clause: 10.14 (22)}
    theta_rho: {title: Погрешность от плотномера, symbol: Θ_ρ, unit: "%", formula: drho_pp / rho_min * 100, clause: 10.14 (23)}
    rho_min: {title: Наименьшая плотность при поверке, symbol: ρ_ППmin, unit: кг/м³, formula: min(rho_pp), clause: 10.14 (24)}
    theta_a:
      title: Погрешность аппроксимации
      symbol: Θ_A
      unit: "%"
      formula: max(abs((factor_j - factor_range) / factor_range) * 100)
      clause: 10.14 (25)
    theta_z:
      title: Погрешность от нестабильности нуля
      symbol: Θ_Z
      unit: "%"
      formula: if(zero_corrected, 0, ZS / Q_min * 100)
      clause: 10.14 (26)
      note: Здесь и в (28) Q_min — по формуле (9).
    theta_ivk: {title: Погрешность от ИВК, symbol: Θ_ИВК, unit: "%", formula: delta_ivk, clause: 10.14 (27)}
    theta_mt:
      title: Погрешность от температуры в эксплуатации
      symbol: Θ_Mt
      unit: "%"
      formula: delta_t_add * Q_nom * t_departure / Q_min
      clause: 10.14 (28)
      erratum:
        printed_formula: delta_t_add * Q_min * t_departure / Q_min
        why: В пояснениях к формуле и в форме протокола стоит Q_ном
    t_departure: {title: Наибольшее отклонение температуры, unit: °C, formula: "max(t_max - t_mean, t_mean - t_min)", clause: 10.14 (29)}
    t_mean:
      title: Средняя температура при поверке
      symbol: t_п
      unit: °C
      formula: mean(t_pu)
      clause: 10.14 (29)
      note: t_п и P_п — средние по всем измерениям.
    theta_mp:
      title: Погрешность от давления в эксплуатации
      symbol: Θ_MP
      unit: "%"
      formula: if(pressure_corrected, 0, 10 * delta_p_add * P_departure)
      clause: 10.14 (30)
    P_departure:
      title: Наибольшее отклонение давления
      unit: МПа
      when: not(pressure_corrected)
      formula: max(P_max - P_mean, P_mean - P_min)
      clause: 10.14 (31)
    P_mean: {title: Среднее давление при поверке, symbol: P_п, unit: МПа, formula: mean(gauge(P_pu)), clause: 10.14 (31)}

  # 10.15–10.17 Случайная погрешность
  - each: points
    after: repeatability
    S0_j: {title: СКО среднего в точке, symbol: S_0j, unit: "%", formula: S_j / sqrt(n), clause: 10.15 (32)}
  - eps: {title: Случайная погрешность, symbol: ε, unit: "%", formula: max(eps_j), clause: 10.16 (33)}
  - each: points
    after: repeatability
    eps_j: {title: Случайная погрешность в точке, symbol: ε_j, unit: "%", formula: student_j * S0_j, clause: 10.16 (34)}
    student_j:
      title: Квантиль Стьюдента
      symbol: t_0,95j
      decimals: 3
      when: n > 1
      formula: student_for(n)
      clause: таблица Д.1
      erratum: {clause: "10.16", printed: приложение Е, used: приложение Д, why: Квантили приведены в приложении Д}
  - S0: {title: СКО среднего в диапазоне, symbol: S_0, unit: "%", formula: "at_max(S0_j, eps_j)", clause: "10.17"}

  # 10.18 Относительная погрешность
  - delta:
      title: Относительная погрешность канала
      symbol: δ
      unit: "%"
      formula: if(systematic_prevails(theta, S0), theta, random_prevails(theta, S0), eps, K * S_sum)
      clause: 10.18 (35)
    K: {title: Коэффициент сочетания погрешностей, symbol: K, decimals: 3, formula: (eps + theta) / (S0 + S_theta), clause: 10.18 (36)}
    S_sum: {title: Суммарное СКО, symbol: S_Σ, unit: "%", formula: sqrt(S0^2 + S_theta^2), clause: 10.18 (37)}
    S_theta: {title: СКО систематических погрешностей, symbol: S_Θ, unit: "%", formula: sqrt(theta_squares / 3), clause: 10.18 (38)}

  # 11.1 Пределы погрешности
  - delta_limit:
      title: Пределы допускаемой погрешности
      unit: "%"
      decimals: 2
      formula: if(role == "control", 0.20, 0.25)
      clause: "11.1"

  # Приложение Б. CTL, CPL и ρ15
  - each: runs
    CTL_pu: {title: Поправка на температуру в ПУ, formula: "ctl(beta15, t_pu)", clause: "приложение Б (Б.1), (Б.3)"}
    CTL_pp: {title: Поправка на температуру в ПП, formula: "ctl(beta15, t_pp)", clause: "приложения Б, В (Б.1), (В.4)"}
    beta15:
      title: Коэффициент объёмного расширения при 15 °C
      unit: 1/°C
      formula: beta15("crude", rho15)
      clause: приложения Б, В (Б.2), (В.3)
      note: Постоянная 613,97226 принята равной 613,9723.
    CPL_pu: {title: Поправка на давление в ПУ, formula: "cpl(rho15, t_pu, P_pu)", clause: "приложения Б, В (Б.4), (Б.5), (В.1)"}
    CPL_pp: {title: Поправка на давление в ПП, formula: "cpl(rho15, t_pp, P_pp)", clause: "приложения Б, В (Б.4), (В.4)"}
    rho15:
      title: Плотность при 15 °C и 0 МПа
      symbol: ρ_15
      unit: кг/м³
      formula: rho15("crude", rho_pp, t_pp, P_pp, 0.001)
      clause: приложение Б (Б.6), (Б.7)
      note: Приложения Б и В описывают две итерации; ρ15 находится один раз, по приложению Б.

  # Приложение В. Коэффициент объёмного расширения
  - each: runs
    beta:
      title: Коэффициент объёмного расширения
      symbol: β_ji
      unit: 1/°C
      formula: beta(beta15, t_pu)
      clause: приложение В (В.2)
      note: Документ не называет температуру; принята температура в ПУ.

  # Приложение Г. Промахи
  - each: points
    S_K:
      title: СКО коэффициента в точке
      symbol: S_Kj
      when: suspect
      formula: max(stdev(factor), 0.001)
      clause: приложение Г (Г.1)
      note: Нижняя граница 0,001 взята как напечатано, в единице коэффициента. Для MF это 0,1 %, и она может скрыть промах.
  - each: runs
    when: suspect && not(excluded)
    U: {title: Отклонение в долях СКО, symbol: U, unit: 1, decimals: 3, formula: abs((factor - factor_j) / S_K), clause: приложение Г (Г.2)}
  - each: points
    when: suspect && n >= 3
    U_max: {title: Наибольшее отклонение, symbol: U_max, decimals: 3, formula: max(U), clause: приложение Г (Г.2)}
    h: {title: Критическое значение, symbol: h, decimals: 3, formula: grubbs_table(n), clause: таблица Г.1}
  - each: runs
    when: suspect && n >= 3 && not(excluded)
    outlier:
      title: Промах
      formula: U == U_max && U >= h
      clause: приложение Г
      note: Расчёт только отмечает промах. Исключает его поверитель, указав excluded.

functions:
  temperature_error:
    title: Погрешность от двух измерений температуры, %
    clause: 10.14 (21)
    of: [beta_max, dt_first, dt_second]
    formula: beta_max * sqrt(dt_first^2 + dt_second^2) * 100
  random_prevails:
    title: Систематической погрешностью пренебрегают
    clause: 10.18 (35)
    of: [theta, S]
    formula: S > 0 && theta / S < 0.8
  systematic_prevails:
    title: Случайной погрешностью пренебрегают
    clause: 10.18 (35)
    of: [theta, S]
    formula: S == 0 || theta / S > 8
    note: При S = 0 отношение Θ/S считается большим 8.
  grubbs_exact:
    of: [size, t]
    formula: (size - 1) / sqrt(size) * sqrt(t^2 / (size - 2 + t^2))
  student_for:
    title: Квантиль для n измерений
    clause: таблица Д.1
    of: [n]
    formula: student_table(n - 1)
  # Документ этого не содержит, и расчёт этим не пользуется. Оставлено для методик, которые расширяют эту.
  needs_z:
    of: [theta, S]
    formula: not(systematic_prevails(theta, S) || random_prevails(theta, S))
  total_error:
    title: Относительная погрешность, %
    of: [theta, eps, S, Z]
    formula: if(systematic_prevails(theta, S), theta, random_prevails(theta, S), eps, Z * (theta + eps))

checks:
  # 3.3 Условия поверки
  - id: flow_steady
    title: Отклонение расхода в точке
    clause: "3.3"
    each: runs
    value: (Q - Q_target) / Q_target * 100
    within: 2.5
    unit: "%"
    decimals: 2
    advice: Стабилизируйте расход и повторите измерения в точке.

  # Таблица 2. Средства поверки
  - {id: thermometer_pu_accuracy, title: Погрешность измерения температуры в установке, clause: таблица 2, value: dt_pu, at_most: 0.3}
  - {id: thermometer_pp_accuracy, title: Погрешность измерения температуры в плотномере, clause: таблица 2, value: dt_pp, at_most: 0.3}
  - {id: densitometer_accuracy, title: Погрешность плотномера, clause: таблица 2, value: drho_pp, at_most: 0.3}
  - {id: computer_accuracy, title: Погрешность вычислений ИВК, clause: таблица 2, value: delta_ivk, at_most: 0.05}

  # 8.3, 8.9 Подготовка к поверке
  - id: one_pulse_factor
    title: Задан либо KF_conf, либо частота с расходом
    holds: not(given(KF_conf) && given(f_conf))
    on_failure: refuse
  - id: temperature_steady
    title: Изменение температуры за измерение
    clause: "8.9"
    each: runs
    needs: t_change
    value: t_change
    within: 0.2
    advice: Дождитесь стабилизации температуры и повторите измерение.

  # 10.1, 10.5 Точки расхода и измерения
  - {id: points_count, title: Число точек расхода, clause: "10.1", value: m, at_least: 3}
  - {id: runs_count, title: Число измерений в каждой точке, clause: "10.1", each: points, value: n, at_least: 'if(role == "control", 7, 5)'}
  - id: pulse_fractions
    title: При числе импульсов меньше 10000 они измерены с долями
    clause: "10.5"
    holds: all(N >= 10000) || any(N != floor(N), where(N < 10000))
    note: Одно целое число может получиться случайно; условие нарушено, когда целые все такие числа.
    advice: Включите в ИВК измерение долей импульсов.

  # 10.6, 10.10 Правдоподобие данных; это не нормы документа
  - id: stainless_modulus
    title: Модуль упругости нержавеющей стали взят из паспорта установки
    when: given(material) && material == "stainless_steel"
    holds: given(E)
    on_failure: warn
    advice: Принято табличное значение 1,0·10⁵ МПа, примерно вдвое меньшее справочного.
  - id: meter_plausible
    title: Масса по расходомеру отличается от эталонной не больше чем на 10 %
    when: any(abs(M_meter / M_ref - 1) > 0.1)
    holds: all(abs(M_meter / M_ref - 1) <= 0.1)
    on_failure: warn
    advice: Проверьте коэффициент KF_conf и вместимость установки.

  # 10.13 СКО
  - id: repeatability
    title: СКО в точке
    clause: 10.13 (19)
    each: points
    value: S_j
    at_most: 0.05
    stops: true
    advice: Исключите промах, устраните причину разброса и повторите измерения.

  # 10.14 Условия эксплуатации для (29) и (31)
  - {id: temperature_range, title: t_min не выше t_max, holds: t_min <= t_max, on_failure: refuse}
  - {id: pressure_range, title: P_min не выше P_max, holds: P_min <= P_max, on_failure: refuse}

  # 11.1 Относительная погрешность
  - {id: error, title: Относительная погрешность канала, clause: "11.1", value: delta, at_most: delta_limit}

doubts:
  - id: run_apart
    title: Отличие коэффициента от остальных измерений в точке
    about: runs
    each: runs
    unless: [prover_pressures, prover_temperatures, densitometer_pressure, densitometer_temperature, density_steady]
    with:
      deviation: (factor / factor_j - 1) * 100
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
  - id: usual_meter_factor
    title: Установленный коэффициент коррекции
    about: MF_set
    value: MF_set
    at_least: 0.99
    at_most: 1.01
    digits: 5
    likely: похоже, переставлены цифры или сдвинута запятая
    source: Наша оценка. Поправка больше 1 % вчетверо превышает погрешность расходомера.
  - id: usual_calibration_factor
    title: Сдвиг во времени между сигналами катушек при номинальном расходе
    about: KM_set
    value: Q_nom / 3600 * 1e6 / KM_set
    at_least: 15
    at_most: 300
    unit: мкс
    likely: похоже, в градуировочном коэффициенте сдвинута запятая
    source: Наша оценка. У кориолисовых расходомеров этот сдвиг — десятки микросекунд.
  - id: nominal_flow
    title: Отношение наибольшего расхода поверки к номинальному
    about: Q_nom
    unless: [prover_length, piston_speed, configured_factor]
    value: Q_max / Q_nom
    at_least: 0.1
    at_most: 3
    likely: похоже, номинальный расход задан не в т/ч или в нём сдвинута запятая
    source: Наша оценка. Наибольший расход массомера примерно вдвое выше номинального.

tables:
  grubbs_table:
    title: Критическое значение h по числу измерений
    unit: 1
    clause: таблица Г.1
    match: exact
    key: size
    otherwise:
      formula: round(grubbs_exact(size, student(1 - 0.05 / size, size - 2)), 3)
      note: принято точное критическое значение Граббса, округлённое до трёх знаков
    rows: {3: 1.155, 4: 1.481, 5: 1.715, 6: 1.887, 7: 2.020, 8: 2.126, 9: 2.215, 10: 2.290, 11: 2.355, 12: 2.412}
  student_table:
    title: Квантиль по числу степеней свободы n − 1
    unit: 1
    clause: таблица Д.1
    note: Табличное значение действует и там, где оно отличается от точного (2,162; 2,132).
    match: exact
    key: f
    otherwise:
      formula: round(student(0.95, f), 3)
      note: принят точный квантиль Стьюдента, округлённый до трёх знаков
    rows:
      {5: 2.571, 6: 2.447, 7: 2.365, 8: 2.306, 9: 2.262, 10: 2.228, 11: 2.201, 12: 2.179, 13: 2.162, 14: 2.145, 15: 2.132,
       16: 2.120, 17: 2.110, 18: 2.101, 19: 2.093, 20: 2.086}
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
  # Документ этого не содержит, и расчёт этим не пользуется. Оставлено для методик, которые расширяют эту.
  z_table:
    title: Коэффициент Z по отношению Θ/S
    unit: 1
    note: Между узлами — линейная интерполяция без округления.
    match: interpolate
    below: nearest
    above: error
    rows: {0.5: 0.81, 0.75: 0.77, 1: 0.74, 2: 0.71, 3: 0.73, 4: 0.76, 5: 0.78, 6: 0.79, 7: 0.80, 8: 0.81}

rounding:  # таблица 4
  т/ч: {decimals: 1}
  м³: {digits: 6}
  т: {digits: 6}
  °C: {decimals: 2}
  МПа: {decimals: 2}
  кг/м³: {decimals: 2}
  имп: {decimals: 2}
  с: {decimals: 2}
  "%": {decimals: 3}
  имп/т: {digits: 5}
  г/с/мкс: {digits: 5}
  1/°C: {decimals: 6}

header:
  computer: ИВК
  computer_serial: Заводской номер ИВК

sections:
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
      ПРОТОКОЛ № {header.number}
      определения относительной погрешности измерительного канала
      массового расхода нефти по ВЯ.10.1704875.00 МП
  - text: |
      Место проведения: {header.place}, ИЛ № {header.line}
      МПР {header.meter}, зав. № {header.meter_serial}, {role}
      ПУ {header.prover}, зав. № {header.prover_serial}
      ПП {header.densitometer}, зав. № {header.densitometer_serial}
      ИВК {header.computer}, зав. № {header.computer_serial}
      Рабочая жидкость: {header.liquid}
  - table: Таблица А.1 – Исходные данные
    columns:
      [{title: Детекторы, text: пара 1, when: not(given(V0_2))}, {title: Детекторы, text: "пары 1, 2", when: given(V0_2)},
       V0, {value: V0_2, when: given(V0_2)}, D, wall, E, alpha_t, theta_sum0, theta_v0, dt_pu, dt_pp, drho_pp, delta_ivk,
       KF_conf, KM_set, MF_set, Q_nom, ZS, delta_t_add, delta_p_add, t_min, t_max, P_min, P_max]
  - table: Таблица А.2 – Результаты измерений и вычислений
    each: runs
    columns:
      [{title: Точка/ изм., text: "{point}/{i}"}, Q, {value: detector_pair, title: Детекторы}, {value: time, title: T_ji},
       t_pu, P_pu, rho_pp, t_pp, P_pp, beta, {value: N, title: N_ji}, M_ref, M_meter, factor]
  - table: Таблица А.3 – Результаты поверки в точках рабочего диапазона
    each: points
    columns: [{value: point, title: Точка}, Q_j, factor_j, n, S_j, S0_j, student_j, eps_j]
  - table: Таблица А.4 – Результаты поверки в рабочем диапазоне
    columns:
      [Q_min, Q_max, factor_range, S0, eps, theta_a, theta_z, theta_rho, theta_t, t_mean, theta_mt, P_mean, theta_mp, theta, delta]
  - chart: Рисунок 1 – Коэффициент расходомера в зависимости от расхода
    dots: {x: Q, y: factor, title: измерения}
    lines: [{x: Q_j, y: factor_j, title: средние в точках}, {x: Q_j, y: factor_range, title: значение в диапазоне}]
  - chart: Рисунок 2 – Составляющие погрешности и её границы
    when: given(delta)
    bars: [theta_sum0, theta_v0, theta_t, theta_rho, theta_a, theta_ivk, theta_z, theta_mt, theta_mp, theta, eps, delta]
  - section: grubbs
  - checks: Условия и нормы методики
  - {conclusion: "Заключение: измерительный канал массового расхода к дальнейшей эксплуатации годен.", when: verdict == "pass"}
  - {conclusion: "Заключение: измерительный канал массового расхода к дальнейшей эксплуатации не годен.", when: verdict != "pass"}
  - signatures: [verifier]
  - fields: [date]

examples: examples/channel
