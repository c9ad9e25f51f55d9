id: common/pooled-channel
version: 1.0.0
title: Канал с общим СКО диапазона или поддиапазона (МП 1744, МП 2602) — нормы и форма протокола
use: [common/rounding, common/channel-conditions, common/subranges, common/error-budget]

inputs:
  delta_pu: {title: Относительная погрешность установки, symbol: δ_ТПУ, unit: "%", min: 0}

steps:
  - uses_subranges: {title: Расчёт по поддиапазонам, formula: characteristic == "piecewise"}
    delta_max:
      title: Наибольшая погрешность канала
      symbol: δ
      unit: "%"
      formula: if(uses_subranges, max(delta_k), delta)

checks:
  - {id: prover_accuracy, title: Погрешность поверочной установки, value: delta_pu, at_most: 0.1}
  - id: point_spacing
    title: Интервал между точками расхода
    each: subranges
    when: m >= 3
    value: abs(Q_step)
    at_most: round(max(0.325 * Q_max, if(m == 3, 0.55 * (Q_max - Q_min), 0)), 1)
    unit: т/ч
    decimals: 1
    on_failure: warn
    note: К 30 % добавлено 2,5 % на неточность установки расхода. Из трёх точек средняя может отстоять от середины диапазона на 5 % его ширины.
    advice: Точки ставят через 25–30 % наибольшего расхода либо в начале, середине и конце диапазона.
  - id: repeatability
    title: СКО в рабочем диапазоне
    when: not(uses_subranges)
    value: S
    at_most: 0.03
    stops: true
  - id: repeatability_k
    title: СКО в поддиапазоне
    each: subranges
    when: uses_subranges
    value: S_k
    at_most: 0.03
    stops: true
  - id: error
    title: Относительная погрешность канала
    when: not(uses_subranges)
    value: delta
    at_most: delta_limit
  - id: error_k
    title: Относительная погрешность канала в поддиапазоне
    each: subranges
    when: uses_subranges
    value: delta_k
    at_most: delta_limit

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
            - {title: Детекторы, text: "пара 1", when: not(given(V0_2))}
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
      columns:
        [{value: point, title: Точка (j)}, Q_j, KF_j, S, delta_zero, KF_range, theta_a, eps, theta, delta]
    - table: Таблица 4 – Результаты поверки (кусочно-линейная аппроксимация)
      when: uses_subranges
      each: points
      columns:
        [{value: point, title: Точка (j)}, Q_j, KF_j, {value: k, title: Поддиап. (k)}, Q_min_k, Q_max_k, S_k,
         delta_zero_k, theta_a_k, eps_k, theta_k, delta_k]
    - chart: Рисунок 1 – Коэффициент преобразования в зависимости от расхода
      when: characteristic == "constant" || uses_subranges
      dots: {x: Q, y: KF, title: измерения}
      lines: [{x: Q_j, y: KF_j, title: средние в точках}, {x: Q_j, y: KF_range, title: значение в диапазоне}]
  channel_budget:
    - chart: &budget Рисунок 2 – Составляющие погрешности и её границы
      when: given(delta)
      bars: [delta_pu, delta_pp, theta_t, delta_ivk, theta_a, delta_zero, theta, eps, delta]
    - chart: *budget
      when: uses_subranges && any(given(delta_k))
      bars: [delta_pu, delta_pp, theta_t, delta_ivk, theta_a_k, delta_zero_k, theta_k, eps_k, delta_k]
