id: mp-2602/channel
version: 1.0.0
document: МП 2602/1-311229-2021
title: Канал массового расхода нефти, комплектно
use: [common/pooled-channel]

# Чем этот документ отличается от общих фрагментов и где в нём их формулы.
override:
  tables:
    materials: {clause: таблица А.1}
    student_table: {clause: таблица В.1}
    z_table: {clause: таблица В.2}
  steps:
    alpha_t: {clause: таблица А.1}
    E: {clause: таблица А.1}
    t_pu: {clause: 10.2.19 (3)}
    P_pu: {clause: 10.2.19 (3)}
    K_t:
      clause: 10.2.20.2 (5), (Б.1-1)
      erratum: {printed: "t − t^ТПУ в (5) и t^ТПУ − 10 в (Б.1-1)", used: t^ТПУ − 20, why: Вместимость ТПУ задают при 20 °C; так и в трёх других документах}
    K_P: {clause: "10.2.20.2 (5), (Б.1-2)"}
    delta_limit: {clause: "10.2.29.1 (34), (35)"}
  checks:
    points_count: {clause: 10.2.14}
    point_spacing: {clause: 10.2.14}
    flow_order: {clause: 10.2.14}
    runs_count: {clause: 10.2.18}
    temperature_steady: {clause: 10.2.10}
    prover_accuracy: {clause: таблица 2}
    repeatability: &scatter
      clause: 10.2.22.5 (11)
      advice: Найдите и устраните причину разброса, затем повторите измерения.
    repeatability_k: *scatter
    error:
      clause: 10.2.29.1 (34), (35)
      advice: Устраните причину и повторите поверку; увеличьте число измерений в точках или сузьте рабочий диапазон.
    error_k:
      clause: 10.2.29.1 (34), (35)
      advice: Устраните причину и повторите поверку; увеличьте число измерений или число точек расхода.

inputs:
  characteristic:
    title: Градуировочная характеристика
    one_of:
      transmitter: в ПЭП
      constant: в ИВК, постоянный К-фактор
      piecewise: в ИВК, кусочно-линейная аппроксимация
  delta_pp: {title: Относительная погрешность плотномера, symbol: δ_ПП, unit: "%", min: 0}
  MF_set:
    title: Коэффициент коррекции, установленный в ПЭП
    symbol: MF_диап^уст
    above: 0
    default: 1
    note: Для ПЭП без ввода коэффициента коррекции он равен единице (10.2.22.2).
  KM_set: {title: "Градуировочный коэффициент, установленный в ПЭП", symbol: K_гр^ПЭП, above: 0, optional: true}
  runs:
    columns:
      Q: {title: Массовый расход, symbol: Q_ij, unit: т/ч, above: 0, optional: true}

steps:
  - each: runs
    Q_prover: {title: Расход по ТПУ, symbol: Q_ТПУ, unit: т/ч, formula: V0_run * 3600 / time * rho_pp * 1e-3, clause: 10.2.16.1 (1)}
    Q: {formula: Q_prover, clause: 10.2.19, note: "Измеренный расход, если он задан; иначе по формуле (1)."}
    rho15:
      title: Плотность при 15 °C и 0 МПа
      unit: кг/м³
      formula: rho15("crude", rho_pp, t_pp, P_pp, 0.01)
      clause: 10.2.20.3
      note: МИ 2632 в документе не приведена; β и γ найдены по Р 50.2.076 для нефти при температуре плотномера.
    beta: {title: Коэффициент объёмного расширения, symbol: β_ж, unit: 1/°C, formula: 'beta(beta15("crude", rho15), t_pp)', clause: 10.2.20.3}
    gamma: {title: Коэффициент сжимаемости, symbol: γ_ж, unit: 1/МПа, formula: "gamma(rho15, t_pp)", clause: 10.2.20.3}
    V_pr: {title: Вместимость ТПУ в рабочих условиях, symbol: V_пр, unit: м³, formula: V0_run * K_t * K_P, clause: "10.2.20.2 (5), (Б.1)"}
    rho_pr:
      title: Плотность в условиях ТПУ
      symbol: ρ_пр
      unit: кг/м³
      formula: rho_pp * (1 + beta * (t_pp - t_pu)) * (1 + gamma * (gauge(P_pu) - gauge(P_pp)))
      clause: 10.2.20.3 (6), (Б.2), (Б.2-1), (Б.2-2)
    M_ref: {title: Масса по ТПУ и плотномеру, symbol: M_ij^рэ, unit: т, formula: V_pr * rho_pr * 1e-3, clause: 10.2.20.1 (4)}
  - each: points
    Q_j: {title: Расход в точке, symbol: Q_j, unit: т/ч, formula: mean(Q), clause: 10.2.19}
  - Q_min:
      title: Наименьший расход
      symbol: Q_min
      unit: т/ч
      formula: min(Q_j)
      clause: 10.2.26.3 (23)
      note: Границы диапазона и поддиапазонов — средние расходы точек.
    Q_max: {title: Наибольший расход, symbol: Q_max, unit: т/ч, formula: max(Q_j), clause: 10.2.26.3 (23)}
    theta_t:
      title: Погрешность от измерений температуры
      symbol: θ_t
      unit: "%"
      formula: temperature_error(max(beta), dt_pu, dt_pp)
      clause: 10.2.26.3 (21)

  # Характеристика в ПЭП
  - each: runs
    when: characteristic == "transmitter"
    M_meter: {title: Масса по расходомеру, symbol: M_ij^мас, unit: т, formula: N / KF_conf, clause: 10.2.22.1 (7)}
    MF: {title: Коэффициент коррекции, symbol: MF_ij, decimals: 5, formula: M_ref / M_meter * MF_set, clause: 10.2.22.2 (8)}
  - each: points
    when: characteristic == "transmitter"
    MF_j: {title: Коэффициент коррекции в точке, symbol: MF_j, decimals: 5, formula: mean(MF), clause: 10.2.22.3 (9)}
  - when: characteristic == "transmitter" && n_total > m
    S:
      title: СКО в рабочем диапазоне
      symbol: S_диап^MF
      unit: "%"
      formula: sqrt(sum(((MF - MF_j) / MF_j)^2) / (n_total - m)) * 100
      clause: 10.2.22.4 (10)
      note: Делитель Σn − m, как напечатано; в МП 1744 он другой.
      erratum: &own_mean
        printed: деление на среднее одной точки вынесено за сумму по всем точкам
        used: каждое отклонение делится на среднее своей точки
        why: У каждой точки своё среднее
  - when: characteristic == "transmitter"
    after: repeatability
    MF_range: {title: Коэффициент коррекции в диапазоне, symbol: MF_диап, decimals: 5, formula: mean(MF_j), clause: 10.2.22.7 (12)}
    KM_new:
      title: Новый градуировочный коэффициент
      symbol: K_гр
      digits: 6
      when: given(KM_set)
      formula: KM_set * MF_range
      clause: 10.2.22.8 (13)
    theta_a:
      title: Погрешность аппроксимации
      symbol: θ_диап^MF
      unit: "%"
      formula: max(abs((MF_j - MF_range) / MF_range)) * 100
      clause: 10.2.26.3 (22)

  # Характеристика в ИВК
  - each: runs
    when: characteristic != "transmitter"
    KF: {title: К-фактор, symbol: KF_ij, unit: имп/т, formula: N / M_ref, clause: 10.2.23.1 (14)}
  - each: points
    when: characteristic != "transmitter"
    KF_j: {title: К-фактор в точке, symbol: KF_j, unit: имп/т, formula: mean(KF), clause: 10.2.23.2 (15)}
  - when: characteristic == "constant" && n_total > m
    S:
      title: СКО в рабочем диапазоне
      symbol: S_диап^KF
      unit: "%"
      formula: sqrt(sum(((KF - KF_j) / KF_j)^2) / (n_total - m)) * 100
      clause: 10.2.23.3 (16)
      erratum: *own_mean
  - when: characteristic == "constant"
    after: repeatability
    KF_range: {title: К-фактор в диапазоне, symbol: KF_диап, unit: имп/т, formula: mean(KF_j), clause: 10.2.23.5 (18)}
    theta_a:
      title: Погрешность аппроксимации
      symbol: θ_диап^KF
      unit: "%"
      formula: max(abs(KF_j - KF_range) / KF_range) * 100
      clause: 10.2.27.2 (27)

  # Погрешность в рабочем диапазоне: для ПЭП и для постоянного К-фактора формулы одинаковы
  - when: not(uses_subranges)
    after: repeatability
    student: {title: Квантиль Стьюдента, symbol: "t_(P,n)", decimals: 3, when: n_total > 1, formula: student_for(n_total), clause: таблица В.1}
    eps: {title: Случайная погрешность, symbol: ε, unit: "%", formula: student * S, clause: "10.2.26.2 (19); 10.2.27.1 (25)"}
    delta_zero:
      title: Погрешность от нестабильности нуля
      symbol: δ_0^мас
      unit: "%"
      formula: ZS / (Q_min + Q_max) * 100
      clause: 10.2.26.3 (23)
      note: Без множителя 2, как напечатано; в МП 1744 он есть. Если δ0 к расходомеру не относится, задают ZS = 0.
    theta:
      title: Систематическая погрешность
      symbol: θ_Σ
      unit: "%"
      formula: 1.1 * sqrt(delta_pu^2 + delta_pp^2 + theta_t^2 + delta_ivk^2 + theta_a^2 + delta_zero^2)
      clause: 10.2.26.3 (20); 10.2.27.2 (26)
    Z: {title: Коэффициент Z, symbol: Z_(P), decimals: 3, when: "needs_z(theta, S)", formula: z_table(theta / S), clause: таблица В.2}
    delta: {title: Относительная погрешность канала, symbol: δ, unit: "%", formula: "total_error(theta, eps, S, Z)", clause: "10.2.26.4 (24); 10.2.27.3 (28)"}

  # Погрешность в поддиапазонах
  - each: subranges
    when: uses_subranges
    Q_min_k: {title: Начало поддиапазона, symbol: Q_k min, unit: т/ч, formula: min(Q_j), clause: 10.2.28.2 (32)}
    Q_max_k: {title: Конец поддиапазона, symbol: Q_k max, unit: т/ч, formula: max(Q_j), clause: 10.2.28.2 (32)}
    S_k:
      title: СКО в поддиапазоне
      symbol: S_k^KF
      unit: "%"
      when: sum(n) > 2
      formula: sqrt(sum(((KF - KF_j) / KF_j)^2) / (sum(n) - 2)) * 100
      clause: 10.2.23.3 (17)
      note: Делитель n_j + n_j+1 − 2, как напечатано; в МП 1744 он другой.
      erratum: *own_mean
  - each: subranges
    when: uses_subranges
    after: repeatability_k
    student_k: {title: Квантиль Стьюдента, symbol: "t_(P,n)", decimals: 3, formula: student_for(sum(n)), clause: таблица В.1}
    eps_k: {title: Случайная погрешность, symbol: ε_k, unit: "%", formula: student_k * S_k, clause: 10.2.28.1 (29)}
    theta_a_k:
      title: Погрешность аппроксимации
      symbol: θ_k^KF
      unit: "%"
      formula: 1 / 2 * abs(first(KF_j) - second(KF_j)) / abs(first(KF_j) + second(KF_j)) * 100
      clause: 10.2.28.2 (31)
    delta_zero_k: {title: Погрешность от нестабильности нуля, symbol: δ_0k^мас, unit: "%", formula: ZS / (Q_min_k + Q_max_k) * 100, clause: 10.2.28.2 (32)}
    theta_k:
      title: Систематическая погрешность
      symbol: θ_Σk
      unit: "%"
      formula: 1.1 * sqrt(delta_pu^2 + delta_pp^2 + theta_t^2 + delta_ivk^2 + theta_a_k^2 + delta_zero_k^2)
      clause: 10.2.28.2 (30)
    Z_k: {title: Коэффициент Z, symbol: Z_(P), decimals: 3, when: "needs_z(theta_k, S_k)", formula: z_table(theta_k / S_k), clause: таблица В.2}
    delta_k: {title: Относительная погрешность в поддиапазоне, symbol: δ_k, unit: "%", formula: "total_error(theta_k, eps_k, S_k, Z_k)", clause: 10.2.28.3 (33)}

  - each: runs
    when: given(Q_set)
    Q_deviation:
      title: Отличие установленного расхода от расхода по ТПУ
      unit: "%"
      decimals: 2
      formula: abs(Q_set - Q_prover) / Q_prover * 100
      clause: 10.2.16.2 (2)
      erratum: {printed_formula: (Q_set - Q_prover) / Q_prover * 100, why: Без модуля условию удовлетворял бы любой завышенный расход}

checks:
  - id: meter_plausible
    title: Масса по расходомеру отличается от эталонной не больше чем на 10 %
    when: characteristic == "transmitter" && any(abs(M_meter / M_ref - 1) > 0.1)
    holds: all(abs(M_meter / M_ref - 1) <= 0.1)
    on_failure: warn
    advice: Проверьте коэффициент KF_conf и вместимость установки.
  - id: flow_set
    title: Отличие установленного расхода от расхода по ТПУ
    clause: 10.2.16.2 (2)
    each: runs
    needs: Q_set
    value: Q_deviation
    at_most: 2
    advice: Скорректируйте расход.

protocol:
  - title: |
      ПРОТОКОЛ ПОВЕРКИ № {header.number}
      измерительного канала массового расхода нефти
      по МП 2602/1-311229-2021, пункт 10.2
  - section: channel_equipment
  - table: Таблица 2 – Результаты единичных измерений и вычислений
    each: runs
    columns:
      - {title: Точка/ изм., text: "{point}/{i}"}
      - Q
      - title: по ТПУ
        columns: [{value: detector_pair, title: Детекторы}, time, {value: t_pu, title: t_ТПУ}, {value: P_pu, title: P_ТПУ}]
      - {title: по ПП, columns: [rho_pp, t_pp, P_pp]}
      - {title: по СРМ, columns: [N]}
      - title: Результаты вычислений
        columns:
          - V_pr
          - rho_pr
          - M_ref
          - {value: M_meter, when: characteristic == "transmitter"}
          - {value: MF, when: characteristic == "transmitter"}
          - {value: KF, when: characteristic != "transmitter"}
  - section: channel_coefficients
  - section: channel_k_factor
  - table: Таблица 4 – Результаты поверки (характеристика в ПЭП)
    when: characteristic == "transmitter"
    each: points
    columns:
      [{value: point, title: Точка (j)}, Q_j, MF_j, S, delta_zero, MF_set, MF_range, {value: KM_set, when: given(KM_set)},
       {value: KM_new, when: given(KM_set)}, theta_a, eps, theta, delta]
  - chart: Рисунок 1 – Коэффициент коррекции в зависимости от расхода
    when: characteristic == "transmitter"
    dots: {x: Q, y: MF, title: измерения}
    lines: [{x: Q_j, y: MF_j, title: средние в точках}, {x: Q_j, y: MF_range, title: значение в диапазоне}]
  - section: channel_budget
  - checks: Таблица 5 – Условия и нормы методики
  - conclusion: >
      Заключение: относительная погрешность ИК массового расхода нефти № {header.line} не выходит за пределы
      ±{delta_limit} %. Канал годен к применению.
    when: verdict == "pass"
  - conclusion: "Заключение: ИК массового расхода нефти № {header.line} не годен к применению."
    when: verdict != "pass"
  - fields: [date]
  - signatures: [verifier]

examples: examples/channel
