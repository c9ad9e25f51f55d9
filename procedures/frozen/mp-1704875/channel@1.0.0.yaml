id: mp-1704875/channel
version: 1.0.0
document: ВЯ.10.1704875.00 МП
title: Канал массового расхода нефти, по MF или K_M
use: [common/configured-output, common/student, common/grubbs, common/error-budget]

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

# Чем этот документ отличается от общих фрагментов и где в нём их формулы.
override:
  inputs:
    KF_conf: {title: Коэффициент преобразования расходомера, symbol: K_ПМ, digits: 5}
    ZS: {when: not(zero_corrected)}
    wall: {symbol: S}
    delta_ivk: {symbol: δ_ИВК}
  tables:
    materials: {clause: таблица Б.2 МП 1744-14-2025}
    student_table: {clause: таблица Д.1, rows: {11: 2.201}}
    grubbs_table: {rows: {12: 2.412}}
  steps:
    KF_conf: {clause: 8.3 (1)}
    K_t: {clause: 10.6 (3)}
    K_P: {clause: 10.6 (4)}
    t_pu: {clause: 10.6 (5)}
    P_pu: {clause: 10.6 (6)}
    time: {clause: "10.5"}
    N: {clause: "10.5"}
    V0_run: {clause: "10.5"}
    delta_limit: {clause: "11.1"}
    U_max: {clause: приложение Г (Г.2)}
  checks:
    points_count: {clause: "10.1"}
    runs_count: {clause: "10.1", at_least: 'if(role == "control", 7, 5)'}
    temperature_steady: {clause: "8.9"}
    flow_steady: {clause: "3.3"}
    densitometer_accuracy: {clause: таблица 2}
    thermometer_pu_accuracy: {clause: таблица 2, at_most: 0.3}
    thermometer_pp_accuracy: {clause: таблица 2, at_most: 0.3}
    computer_accuracy: {clause: таблица 2, at_most: 0.05}

inputs:
  coefficient:
    title: Определяемый коэффициент
    one_of: {MF: коэффициент коррекции MF, KM: градуировочный коэффициент K_M}
  MF_set: {title: Установленный коэффициент коррекции, symbol: MF_уст, above: 0, decimals: 5, when: coefficient == "MF"}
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

steps:
  - each: runs
    rho15:
      title: Плотность при 15 °C и 0 МПа
      symbol: ρ_15
      unit: кг/м³
      formula: rho15("crude", rho_pp, t_pp, P_pp, 0.001)
      clause: приложение Б (Б.6), (Б.7)
      note: Приложения Б и В описывают две итерации; ρ15 находится один раз, по приложению Б.
    beta15:
      title: Коэффициент объёмного расширения при 15 °C
      unit: 1/°C
      formula: beta15("crude", rho15)
      clause: приложения Б, В (Б.2), (В.3)
      note: Постоянная 613,97226 принята равной 613,9723.
    CTL_pu: {title: Поправка на температуру в ПУ, formula: "ctl(beta15, t_pu)", clause: "приложение Б (Б.1), (Б.3)"}
    CPL_pu: {title: Поправка на давление в ПУ, formula: "cpl(rho15, t_pu, P_pu)", clause: "приложения Б, В (Б.4), (Б.5), (В.1)"}
    CTL_pp: {title: Поправка на температуру в ПП, formula: "ctl(beta15, t_pp)", clause: "приложения Б, В (Б.1), (В.4)"}
    CPL_pp: {title: Поправка на давление в ПП, formula: "cpl(rho15, t_pp, P_pp)", clause: "приложения Б, В (Б.4), (В.4)"}
    beta:
      title: Коэффициент объёмного расширения
      symbol: β_ji
      unit: 1/°C
      formula: beta(beta15, t_pu)
      clause: приложение В (В.2)
      note: Документ не называет температуру; принята температура в ПУ.
    M_ref:
      title: Масса по ПУ
      symbol: M_ПУji
      unit: т
      formula: V0_run * K_t * K_P * rho_pp * (CTL_pu * CPL_pu) / (CTL_pp * CPL_pp) * 1e-3
      clause: 10.6 (2)
    Q: {title: Массовый расход, symbol: Q_ji, unit: т/ч, formula: M_ref / time * 3600, clause: 10.7 (7)}
    M_meter: {title: Масса по расходомеру, symbol: M_ji, unit: т, formula: N / KF_conf, clause: 10.10 (11)}

  # Градуировочный коэффициент
  - each: runs
    when: coefficient == "KM"
    factor:
      title: Градуировочный коэффициент
      symbol: K_Mji
      unit: г/с/мкс
      formula: M_ref / M_meter * KM_set
      clause: 10.11 (14)
      erratum: {clause: "10.11", printed: г/м/мкс, used: г/с/мкс, why: Так эта единица записана в таблице 4 и приложении Г}
  - each: points
    when: coefficient == "KM"
    factor_j: {title: Градуировочный коэффициент в точке, symbol: K_Mj, unit: г/с/мкс, formula: mean(factor), clause: 10.11 (13)}
  - when: coefficient == "KM"
    after: repeatability
    factor_range: {title: Градуировочный коэффициент, symbol: K_M, unit: г/с/мкс, formula: mean(factor_j), clause: 10.11 (12)}

  # Коэффициент коррекции
  - each: runs
    when: coefficient == "MF"
    factor: {title: Коэффициент коррекции, symbol: MF_ji, decimals: 5, formula: M_ref / M_meter * MF_set, clause: 10.12 (17)}
  - each: points
    when: coefficient == "MF"
    factor_j: {title: Коэффициент коррекции в точке, symbol: MF_j, decimals: 5, formula: mean(factor), clause: 10.12 (16)}
  - when: coefficient == "MF"
    after: repeatability
    factor_range: {title: Коэффициент коррекции, symbol: MF, decimals: 5, formula: mean(factor_j), clause: 10.12 (15)}

  - each: points
    Q_j: {title: Расход в точке, symbol: Q_j, unit: т/ч, formula: mean(Q), clause: 10.8 (8)}
    S_j:
      title: СКО в точке
      symbol: S_j
      unit: "%"
      formula: stdev(factor) / factor_j * 100
      clause: 10.13 (18)
      erratum:
        printed_formula: sqrt(stdev(factor)^2 / factor_j * 100)
        why: Корень не охватывает деление на среднее и множитель 100, как того требуют (Г.1) и единица
  - Q_min: {title: Нижний предел диапазона, symbol: Q_min, unit: т/ч, formula: min(Q_j), clause: 10.9 (9)}
    Q_max: {title: Верхний предел диапазона, symbol: Q_max, unit: т/ч, formula: max(Q_j), clause: 10.9 (10)}

  # Систематическая погрешность
  - after: repeatability
    beta_max: {title: Наибольший коэффициент расширения, symbol: β_max, unit: 1/°C, formula: max(beta), clause: 10.14 (22)}
    theta_t:
      title: Погрешность от измерений температуры
      symbol: Θ_t
      unit: "%"
      formula: temperature_error(beta_max, dt_pu, dt_pp)
      clause: 10.14 (21)
    rho_min: {title: Наименьшая плотность при поверке, symbol: ρ_ППmin, unit: кг/м³, formula: min(rho_pp), clause: 10.14 (24)}
    theta_rho: {title: Погрешность от плотномера, symbol: Θ_ρ, unit: "%", formula: drho_pp / rho_min * 100, clause: 10.14 (23)}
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
    t_mean:
      title: Средняя температура при поверке
      symbol: t_п
      unit: °C
      formula: mean(t_pu)
      clause: 10.14 (29)
      note: t_п и P_п — средние по всем измерениям.
    t_departure: {title: Наибольшее отклонение температуры, unit: °C, formula: "max(t_max - t_mean, t_mean - t_min)", clause: 10.14 (29)}
    theta_mt:
      title: Погрешность от температуры в эксплуатации
      symbol: Θ_Mt
      unit: "%"
      formula: delta_t_add * Q_nom * t_departure / Q_min
      clause: 10.14 (28)
      erratum:
        printed_formula: delta_t_add * Q_min * t_departure / Q_min
        why: В пояснениях к формуле и в форме протокола стоит Q_ном
    P_mean: {title: Среднее давление при поверке, symbol: P_п, unit: МПа, formula: mean(gauge(P_pu)), clause: 10.14 (31)}
    P_departure:
      title: Наибольшее отклонение давления
      unit: МПа
      when: not(pressure_corrected)
      formula: max(P_max - P_mean, P_mean - P_min)
      clause: 10.14 (31)
    theta_mp:
      title: Погрешность от давления в эксплуатации
      symbol: Θ_MP
      unit: "%"
      formula: if(pressure_corrected, 0, 10 * delta_p_add * P_departure)
      clause: 10.14 (30)
    theta_squares:
      title: Сумма квадратов составляющих
      formula: >
        theta_sum0^2 + theta_v0^2 + theta_t^2 + theta_rho^2 + theta_a^2 + theta_ivk^2 + theta_z^2
        + theta_mt^2 + theta_mp^2
      clause: 10.14 (20)
    theta: {title: Неисключённая систематическая погрешность, symbol: Θ, unit: "%", formula: 1.1 * sqrt(theta_squares), clause: 10.14 (20)}

  # Случайная погрешность
  - each: points
    after: repeatability
    S0_j: {title: СКО среднего в точке, symbol: S_0j, unit: "%", formula: S_j / sqrt(n), clause: 10.15 (32)}
    student_j:
      title: Квантиль Стьюдента
      symbol: t_0,95j
      decimals: 3
      when: n > 1
      formula: student_for(n)
      clause: таблица Д.1
      erratum: {clause: "10.16", printed: приложение Е, used: приложение Д, why: Квантили приведены в приложении Д}
    eps_j: {title: Случайная погрешность в точке, symbol: ε_j, unit: "%", formula: student_j * S0_j, clause: 10.16 (34)}
  - eps: {title: Случайная погрешность, symbol: ε, unit: "%", formula: max(eps_j), clause: 10.16 (33)}
    S0: {title: СКО среднего в диапазоне, symbol: S_0, unit: "%", formula: "at_max(S0_j, eps_j)", clause: "10.17"}
    S_theta: {title: СКО систематических погрешностей, symbol: S_Θ, unit: "%", formula: sqrt(theta_squares / 3), clause: 10.18 (38)}
    S_sum: {title: Суммарное СКО, symbol: S_Σ, unit: "%", formula: sqrt(S0^2 + S_theta^2), clause: 10.18 (37)}
    K: {title: Коэффициент сочетания погрешностей, symbol: K, decimals: 3, formula: (eps + theta) / (S0 + S_theta), clause: 10.18 (36)}
    delta:
      title: Относительная погрешность канала
      symbol: δ
      unit: "%"
      formula: if(systematic_prevails(theta, S0), theta, random_prevails(theta, S0), eps, K * S_sum)
      clause: 10.18 (35)

  # Промахи ищут в тех точках, где СКО выше нормы
  - each: points
    suspect: {title: Точка проверяется на промахи, formula: failed(repeatability), clause: "10.13"}
    S_K:
      title: СКО коэффициента в точке
      symbol: S_Kj
      when: suspect
      formula: max(stdev(factor), 0.001)
      clause: приложение Г (Г.1)
      note: Нижняя граница 0,001 взята как напечатано, в единице коэффициента. Для MF это 0,1 %, и она может скрыть промах.
  - each: runs
    when: suspect && not(excluded)
    U: {title: Отклонение в долях СКО, symbol: U, decimals: 3, formula: abs((factor - factor_j) / S_K), clause: приложение Г (Г.2)}

checks:
  - id: meter_plausible
    title: Масса по расходомеру отличается от эталонной не больше чем на 10 %
    when: any(abs(M_meter / M_ref - 1) > 0.1)
    holds: all(abs(M_meter / M_ref - 1) <= 0.1)
    on_failure: warn
    advice: Проверьте коэффициент KF_conf и вместимость установки.
  - {id: temperature_range, title: t_min не выше t_max, holds: t_min <= t_max, on_failure: refuse}
  - {id: pressure_range, title: P_min не выше P_max, holds: P_min <= P_max, on_failure: refuse}
  - id: pulse_fractions
    title: При числе импульсов меньше 10000 они измерены с долями
    clause: "10.5"
    holds: all(N >= 10000) || any(N != floor(N), where(N < 10000))
    note: Одно целое число может получиться случайно; условие нарушено, когда целые все такие числа.
    advice: Включите в ИВК измерение долей импульсов.
  - id: repeatability
    title: СКО в точке
    clause: 10.13 (19)
    each: points
    value: S_j
    at_most: 0.05
    stops: true
    advice: Исключите промах, устраните причину разброса и повторите измерения.
  - {id: error, title: Относительная погрешность канала, clause: "11.1", value: delta, at_most: delta_limit}

header:
  computer: ИВК
  computer_serial: Заводской номер ИВК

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
