id: mp-1744/channel
version: 1.0.0
document: МП 1744-14-2025
title: Канал массы дизельного топлива, комплектный метод
use: [common/pooled-channel, common/configured-output, common/grubbs]

# Чем этот документ отличается от общих фрагментов и где в нём их формулы.
override:
  tables:
    materials: {clause: таблица Б.2}
    z_table: {clause: таблица Б.3}
    student_table:
      clause: таблица Б.1
      rows: {21: 2.08, 22: 2.07, 23: 2.07, 24: 2.06, 25: 2.06, 26: 2.06, 27: 2.05, 28: 2.05, 29: 2.05, 30: 2.04}
  steps:
    alpha_t: {clause: таблица Б.2}
    E: {clause: таблица Б.2}
    KF_conf: {clause: 7.1.9 (2)}
    t_pu: {clause: 9.4.6}
    P_pu: {clause: 9.4.6}
    K_t: {clause: 9.4.7.1 (6)}
    K_P: {clause: 9.4.7.1 (6)}
    delta_limit: {clause: "9.4.7.12 (26), (27)"}
  checks:
    points_count: {clause: 9.4.1}
    point_spacing: {clause: 9.4.1}
    flow_order: {clause: 9.4.1}
    runs_count: {clause: 9.4.5}
    temperature_steady: {clause: "3.4"}
    flow_steady: {clause: "3.4"}
    prover_accuracy: {clause: таблица 3}
    densitometer_accuracy: {clause: таблица 3}
    thermometer_pu_accuracy: {clause: таблица 3, at_most: 0.2}
    thermometer_pp_accuracy: {clause: таблица 3, at_most: 0.2}
    computer_accuracy: {clause: таблица 3, at_most: 0.025}
    repeatability: &scatter
      clause: 9.4.7.5 (12)
      advice: Исключите промах и добавьте измерение; если промахов нет, устраните причину и повторите измерения.
    repeatability_k: *scatter
    error: &error
      clause: 9.4.7.12 (26), (27)
      advice: Найдите и устраните причину, затем повторите определение характеристик.
    error_k: *error

inputs:
  characteristic:
    title: Градуировочная характеристика
    one_of: {constant: постоянный коэффициент преобразования, piecewise: кусочно-линейная аппроксимация}
  rho_min: {title: Наименьшая плотность в эксплуатации, symbol: ρ_min, unit: кг/м³, min: 600, max: 1200}
  Q_leak: {title: Расход при проверке ТПУ на протечки, unit: т/ч, above: 0, optional: true}
  f_input_max: {title: Наибольшая входная частота ИВК, unit: Гц, above: 0, optional: true}
  f_output_max: {title: Наибольшая выходная частота расходомера, unit: Гц, above: 0, optional: true}

steps:
  - each: runs
    rho15:
      title: Плотность при 15 °C и 0 МПа
      symbol: ρ_15
      unit: кг/м³
      formula: rho15("fuel", rho_pp, t_pp, P_pp, 0.01)
      clause: В.4 (В.6), (В.7), (В.8), (В.9)
    beta15:
      title: Коэффициент объёмного расширения при 15 °C
      symbol: β_15
      unit: 1/°C
      formula: beta15("fuel", rho15)
      clause: В.1 (В.2)
    CTL_pu:
      title: Поправка объёма на температуру
      symbol: CTL_ТПУ
      decimals: 6
      formula: ctl(beta15, t_pu)
      clause: В.1 (В.1)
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
    V_pr:
      title: Вместимость ТПУ в рабочих условиях
      symbol: V_пр
      unit: м³
      formula: V0_run * K_t * K_P
      clause: 9.4.7.1 (6)
    rho_pr:
      title: Плотность в условиях ТПУ
      symbol: ρ_пр
      unit: кг/м³
      formula: rho15 * CTL_pu * CPL_pu
      clause: 9.4.7.1 (7)
    M_ref:
      title: Масса по ТПУ и плотномеру
      symbol: M_ij^рэ
      unit: т
      formula: V_pr * rho_pr * 1e-3
      clause: 9.4.7.1 (5)
    Q:
      title: Массовый расход
      symbol: Q_ij
      unit: т/ч
      formula: V_pr * 3600 / time * rho_pr * 1e-3
      clause: 9.4.3 (3)
    KF: {title: Коэффициент преобразования, symbol: KF_ij, unit: имп/т, formula: N / M_ref, clause: 9.4.7.2 (8)}

  - each: points
    Q_j: {title: Расход в точке, symbol: Q_j, unit: т/ч, formula: mean(Q), clause: приложение А}
    KF_j: {title: Коэффициент преобразования в точке, symbol: KF_j, unit: имп/т, formula: mean(KF), clause: 9.4.7.3 (9)}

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
    Q_min:
      title: Наименьший расход
      symbol: Q_min
      unit: т/ч
      formula: min(Q_j)
      clause: 9.4.7.8 (21)
      note: Границы диапазона и поддиапазонов — средние расходы точек.
    Q_max: {title: Наибольший расход, symbol: Q_max, unit: т/ч, formula: max(Q_j), clause: 9.4.7.8 (21)}

  # Постоянный коэффициент преобразования
  - when: characteristic == "constant" && n_total > 1
    S:
      title: СКО в рабочем диапазоне
      symbol: S_диап
      unit: "%"
      formula: sqrt(sum(((KF - KF_j) / KF_j)^2) / (n_total - 1)) * 100
      clause: 9.4.7.4 (10)
      note: Делитель Σn − 1, как напечатано; в МП 2602 он другой.
  - when: characteristic == "constant"
    after: repeatability
    KF_range:
      title: Коэффициент преобразования в диапазоне
      symbol: KF_диап
      unit: имп/т
      formula: mean(KF_j)
      clause: 9.4.7.6 (13)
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
    theta:
      title: Неисключённая систематическая погрешность
      symbol: Θ_Σ
      unit: "%"
      formula: 1.1 * sqrt(delta_pu^2 + delta_pp^2 + theta_t^2 + delta_ivk^2 + theta_a^2 + delta_zero^2)
      clause: 9.4.7.8 (19)
    student:
      title: Квантиль Стьюдента
      symbol: t_(P,n)
      decimals: 3
      when: n_total > 1
      formula: student_for(n_total)
      clause: таблица Б.1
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
    Z: {title: Коэффициент Z, symbol: Z_(P), decimals: 3, when: "needs_z(theta, S)", formula: z_table(theta / S), clause: таблица Б.3}
    delta:
      title: Относительная погрешность канала
      symbol: δ
      unit: "%"
      formula: total_error(theta, eps, S, Z)
      clause: 9.4.7.11 (25)

  # Кусочно-линейная аппроксимация
  - each: subranges
    when: characteristic == "piecewise"
    Q_min_k: {title: Начало поддиапазона, symbol: Q_k min, unit: т/ч, formula: min(Q_j), clause: 9.4.7.7 (18)}
    Q_max_k: {title: Конец поддиапазона, symbol: Q_k max, unit: т/ч, formula: max(Q_j), clause: 9.4.7.7 (18)}
    S_k:
      title: СКО в поддиапазоне
      symbol: S_k
      unit: "%"
      formula: sqrt(sum(((KF - KF_j) / KF_j)^2) / (sum(n) - 1)) * 100
      clause: 9.4.7.4 (11)
      note: Делитель n_j + n_j+1 − 1, как напечатано; в МП 2602 он другой.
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
    theta_k:
      title: Неисключённая систематическая погрешность
      symbol: Θ_Σk
      unit: "%"
      formula: 1.1 * sqrt(delta_pu^2 + delta_pp^2 + theta_t^2 + delta_ivk^2 + theta_a_k^2 + delta_zero_k^2)
      clause: 9.4.7.7 (14)
    student_k: {title: Квантиль Стьюдента, symbol: "t_(P,n)", decimals: 3, formula: student_for(sum(n)), clause: таблица Б.1}
    eps_k: {title: Случайная погрешность, symbol: ε_k, unit: "%", formula: student_k * S_k, clause: 9.4.7.9 (22)}
    Z_k:
      title: Коэффициент Z
      symbol: Z_(P)
      decimals: 3
      when: needs_z(theta_k, S_k)
      formula: z_table(theta_k / S_k)
      clause: таблица Б.3
    delta_k:
      title: Относительная погрешность в поддиапазоне
      symbol: δ_k
      unit: "%"
      formula: total_error(theta_k, eps_k, S_k, Z_k)
      clause: 9.4.7.11 (24)

  # Промахи ищут во всех точках того диапазона или поддиапазона, где СКО выше нормы
  - each: points
    suspect:
      title: Точка проверяется на промахи
      formula: failed(repeatability) || any(failed(repeatability_k))
      clause: 9.4.7.5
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
      decimals: 3
      formula: abs((KF - KF_j) / KF_j * 100 / S_j)
      clause: Г.2 (Г.2)
      erratum: {printed_formula: abs((KF - KF_j) / S_j), why: "СКО выражено в процентах, поэтому и отклонение берётся в процентах"}

checks:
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
  - id: flow_range
    title: Расход в диапазоне измерений системы
    clause: таблица 1; 9.4.1
    each: points
    value: Q_j
    at_least: 10
    at_most: 115
  - id: leak_flow
    title: Расход не ниже того, при котором ТПУ проверена на протечки
    clause: 3.4; 9.4.1
    needs: Q_leak
    value: Q_min
    at_least: Q_leak
  - id: output_frequency
    title: Частота выхода не выше входной частоты ИВК, а та не выше выходной частоты расходомера
    clause: 7.1.9 (1)
    when: given(f_conf)
    needs: [f_input_max, f_output_max]
    holds: f_conf <= f_input_max && f_input_max <= f_output_max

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
