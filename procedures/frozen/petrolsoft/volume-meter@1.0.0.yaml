id: petrolsoft/volume-meter
version: 1.0.0
document: ПЕТРОЛСОФТ, приложение 3
title: Поверка объёмного расходомера по ТПУ или компакт-пруверу
use: [petrolsoft/proving, common/subranges]
judged_when: given(delta_limit)

override:
  inputs:
    rho_pp: {when: not(given(rho_lab))}
    t_pp: {when: not(given(rho_lab))}
    P_pp: {when: not(given(rho_lab))}
    delta_ivk: {symbol: δ_СОИ}
  steps:
    K_t: {clause: шаг 3, when: prover == "pipe"}
    K_P: {clause: шаг 3, when: prover == "pipe"}
    Q_min: {unit: м³/ч, clause: шаг 11}
    Q_max: {unit: м³/ч, clause: шаг 11}
    eps: {symbol: ε_д, clause: шаг 9}
    delta: {symbol: δ_д, clause: шаг 14}
  checks:
    repeatability: {when: characteristic == "constant"}
    error: {when: characteristic == "constant"}

inputs:
  characteristic:
    title: Градуировочная характеристика
    note: Вычисляется всё; выбор определяет форму протокола и то, что сравнивается с нормами.
    one_of:
      constant: постоянный коэффициент в рабочем диапазоне
      subranges: постоянные коэффициенты в поддиапазонах
      piecewise: кусочно-линейная аппроксимация
      points: коэффициенты в точках (контрольный преобразователь)
  prover: {title: Поверочная установка, one_of: {pipe: ТПУ, compact: компакт-прувер}}
  alpha_rod: {title: Коэффициент линейного расширения стержня, symbol: α_t^ст, unit: 1/°C, min: 0, max: 0.0001, when: prover == "compact"}
  dt_pr: {title: Погрешность измерения температуры в преобразователе, symbol: Δt_ПР, unit: °C, min: 0}
  piecewise_half:
    title: Множитель ½ в шаге 20
    type: boolean
    default: true
    note: Множитель уменьшает δ, и в исходной библиотеке его может не быть. Значение false даёт напечатанную формулу.
  runs:
    columns:
      Q: {title: Объёмный расход, symbol: Q_ij, unit: м³/ч, above: 0}
      f: {title: Выходная частота, symbol: f_ij, unit: Гц, min: 0, decimals: 2, when: characteristic == "piecewise"}
      t_pr: {title: Температура в преобразователе, symbol: t_ПР, unit: °C}
      P_pr: {title: Давление в преобразователе, symbol: P_ПР, unit: МПа}
      t_rod: {title: Температура стержня, symbol: t_ст, unit: °C, min: -50, max: 150, when: prover == "compact"}
      W: {title: Объёмная доля воды, symbol: W_в, unit: "%", min: 0, max: 100, decimals: 2, optional: true, note: "Только для протокола."}

functions:
  systematic_error:
    title: Систематическая погрешность, %
    of: [of_temperature, of_approximation]
    formula: 1.1 * sqrt(delta_pu^2 + of_temperature^2 + delta_ivk^2 + of_approximation^2)

steps:
  - uses_subranges: {title: Оцениваются поддиапазоны, formula: characteristic == "subranges" || characteristic == "piecewise"}
  - each: runs
    when: prover == "compact"
    K_t: {title: Поправка вместимости на температуру, formula: 1 + 2 * alpha_t * (t_pu - 20) + alpha_rod * (t_rod - 20), clause: шаг 3}
    K_P: {title: Поправка вместимости на давление, formula: 1 + D / (E * wall) * gauge(P_pu), clause: шаг 3}
  - each: runs
    beta15:
      title: Коэффициент объёмного расширения при 15 °C
      unit: 1/°C
      formula: beta15(product, rho15)
      clause: шаг 4
      erratum: {printed: β15 без слагаемого K2, used: β15 со слагаемым K2, why: Так в шагах 1 и 2}
    CTL_pu: {title: Поправка на температуру в ПУ, symbol: CTL_ПУ, decimals: 6, formula: "ctl(beta15, t_pu)", clause: шаг 2}
    CPL_pu: {title: Поправка на давление в ПУ, symbol: CPL_ПУ, decimals: 6, formula: "cpl(rho15, t_pu, P_pu)", clause: шаг 2}
    CTL_pr: {title: Поправка на температуру в преобразователе, symbol: CTL_ПР, decimals: 6, formula: "ctl(beta15, t_pr)", clause: шаг 2}
    CPL_pr: {title: Поправка на давление в преобразователе, symbol: CPL_ПР, decimals: 6, formula: "cpl(rho15, t_pr, P_pr)", clause: шаг 2}
    V_pr:
      title: Объём по ПУ в условиях преобразователя
      symbol: V_ij^ПУ
      unit: м³
      formula: V0_run * K_t * K_P * (CTL_pu * CPL_pu) / (CTL_pr * CPL_pr)
      clause: шаг 3
    beta:
      title: Коэффициент объёмного расширения
      unit: 1/°C
      formula: beta(beta15, t_pu)
      clause: шаг 4
      erratum: {printed: формула β повреждена, used: "β15 + 1,6·β15²·(t_ПУ − 15)", why: Так она записана в Р 50.2.076}
    K: {title: Коэффициент преобразования, symbol: K_ij, unit: имп/м³, formula: N / V_pr, clause: шаг 5}
  - each: points
    K_j: {title: Коэффициент преобразования в точке, symbol: K_j, unit: имп/м³, formula: mean(K), clause: шаг 6}
    Q_j: {title: Расход в точке, symbol: Q_j, unit: м³/ч, formula: mean(Q), clause: шаг 6}
    f_j: {title: Частота в точке, symbol: f_j, unit: Гц, decimals: 2, formula: mean(f), clause: шаг 6}

  # Рабочий диапазон
  - S:
      title: СКО в рабочем диапазоне
      symbol: S_д
      unit: "%"
      when: n_total > 1
      formula: sqrt(sum(((K - K_j) / K_j)^2) / (n_total - 1)) * 100
      clause: шаг 7
    K_range: {title: Коэффициент преобразования в диапазоне, symbol: K_д, unit: имп/м³, formula: mean(K_j), clause: шаг 8}
    theta_t:
      title: Погрешность от измерений температуры
      unit: "%"
      formula: temperature_error(max(beta), dt_pu, dt_pr)
      clause: шаг 10
      erratum: &largest_beta
        {clause: "шаги 10, 18", printed: формула β_max повреждена, used: наибольший β среди измерений диапазона или поддиапазона, why: Так в шаге 25}
    theta_a:
      title: Погрешность аппроксимации
      symbol: Θ_ад
      unit: "%"
      formula: max(abs(K_j - K_range) / K_range * 100)
      clause: шаг 12
      erratum: {printed: индекс max стоит у знаменателя, why: Берётся наибольшее по точкам отклонение}
    theta:
      title: Систематическая погрешность
      symbol: Θ_Σд
      unit: "%"
      formula: systematic_error(theta_t, theta_a)
      clause: шаг 13
      erratum: &squares
        {clause: "шаги 13, 21, 26", printed: показатели степени смещены или пропущены, used: "1,1·√ суммы квадратов составляющих", why: Так складывают систематические погрешности во всех документах}

  # Поддиапазоны
  - each: subranges
    S_k:
      title: СКО в поддиапазоне
      symbol: S_пдk
      unit: "%"
      formula: sqrt(sum(((K - K_j) / K_j)^2) / (sum(n) - 1)) * 100
      clause: шаг 15
      erratum:
        printed: делитель MaxIzm × MaxIzm − 1
        printed_formula: sqrt(sum(((K - K_j) / K_j)^2) / (first(n) * second(n) - 1)) * 100
        used: MaxIzm + MaxIzm − 1
        why: Произведение занизило бы СКО на 39 % при пяти измерениях; в шаге 17 стоит сумма
    K_k: {title: Коэффициент преобразования в поддиапазоне, symbol: K_пдk, unit: имп/м³, formula: (first(K_j) + second(K_j)) / 2, clause: шаг 16}
    student_k: {title: Квантиль Стьюдента, symbol: "t_(P,n)", decimals: 3, formula: student_for(sum(n)), clause: шаг 17}
    eps_k: {title: Случайная погрешность, symbol: ε_пдk, unit: "%", formula: student_k * S_k, clause: шаг 17}
    theta_t_k: {title: Погрешность от измерений температуры, symbol: Θ_tk, unit: "%", formula: "temperature_error(max(beta), dt_pu, dt_pr)", clause: шаг 18, erratum: *largest_beta}
    Q_min_k: {title: Начало поддиапазона, symbol: Q_min k, unit: м³/ч, formula: min(Q), clause: шаг 19}
    Q_max_k: {title: Конец поддиапазона, symbol: Q_max k, unit: м³/ч, formula: max(Q), clause: шаг 19}
    theta_a_k: {title: Погрешность аппроксимации, symbol: Θ_апдk, unit: "%", formula: max(abs((K_j - K_k) / K_k * 100)), clause: шаг 20}
    theta_k: {title: Систематическая погрешность, symbol: Θ_Σпдk, unit: "%", formula: "systematic_error(theta_t_k, theta_a_k)", clause: шаг 21, erratum: *squares}
    Z_k: {title: Коэффициент Z, symbol: Z_(P), decimals: 3, when: "not(systematic_prevails(theta_k, S_k))", formula: z_table(theta_k / S_k), clause: шаг 22}
    delta_k: {title: Погрешность в поддиапазоне, symbol: δ_пдk, unit: "%", formula: "manual_error(theta_k, eps_k, S_k, Z_k)", clause: шаг 22}

  # Кусочно-линейная аппроксимация
  - each: subranges
    when: piecewise_half
    theta_a_piecewise_k:
      title: Погрешность кусочно-линейной аппроксимации
      symbol: Θ_апдk
      unit: "%"
      formula: 1 / 2 * abs((first(K_j) - second(K_j)) / (first(K_j) + second(K_j)) * 100)
      clause: шаг 20
      erratum:
        printed_formula: abs((first(K_j) - second(K_j)) / (first(K_j) + second(K_j)) * 100)
        why: Без ½ формула совпадает с формулой для постоянных коэффициентов; в (17) МП 1744 и (31) МП 2602 множитель есть
  - each: subranges
    when: not(piecewise_half)
    theta_a_piecewise_k:
      title: Погрешность кусочно-линейной аппроксимации, как напечатано
      symbol: Θ_апдk
      unit: "%"
      formula: abs((first(K_j) - second(K_j)) / (first(K_j) + second(K_j)) * 100)
      clause: шаг 20
  - each: subranges
    theta_piecewise_k:
      title: Систематическая погрешность
      symbol: Θ_Σпдk
      unit: "%"
      formula: systematic_error(theta_t_k, theta_a_piecewise_k)
      clause: шаг 21
    Z_piecewise_k:
      title: Коэффициент Z
      symbol: Z_(P)
      decimals: 3
      when: not(systematic_prevails(theta_piecewise_k, S_k))
      formula: z_table(theta_piecewise_k / S_k)
      clause: шаг 22
    delta_piecewise_k:
      title: Погрешность в поддиапазоне
      symbol: δ_пдk
      unit: "%"
      formula: manual_error(theta_piecewise_k, eps_k, S_k, Z_piecewise_k)
      clause: шаг 22

  # Контрольный преобразователь
  - each: points
    S_j: {title: СКО в точке, symbol: S_j, unit: "%", formula: 1 / K_j * stdev(K) * 100, clause: шаг 23}
    student_j: {title: Квантиль Стьюдента, symbol: "t_(P,n)", decimals: 3, when: n > 1, formula: student_for(n), clause: шаг 24}
    eps_j: {title: Случайная погрешность, symbol: ε_j, unit: "%", formula: student_j * S_j, clause: шаг 24}
    theta_t_j: {title: Погрешность от измерений температуры, symbol: Θ_tj, unit: "%", formula: "temperature_error(max(beta), dt_pu, dt_pr)", clause: шаг 25}
    theta_j: {title: Систематическая погрешность, symbol: Θ_Σj, unit: "%", formula: "systematic_error(theta_t_j, 0)", clause: шаг 26, erratum: *squares}
    Z_j: {title: Коэффициент Z, symbol: Z_(P), decimals: 3, when: "not(systematic_prevails(theta_j, S_j))", formula: z_table(theta_j / S_j), clause: шаг 27}
    delta_j:
      title: Погрешность в точке
      symbol: δ_j
      unit: "%"
      formula: manual_error(theta_j, eps_j, S_j, Z_j)
      clause: шаг 27
      erratum: {printed: при Θ/S > 8 берётся погрешность поддиапазона, used: берётся Θ_Σj, why: Погрешность поддиапазона к точке не относится}

checks:
  - {id: repeatability_k, title: СКО в поддиапазоне, each: subranges, when: uses_subranges, needs: S_limit, value: S_k, at_most: S_limit}
  - id: error_k
    title: Погрешность в поддиапазоне
    each: subranges
    when: characteristic == "subranges"
    needs: delta_limit
    value: delta_k
    at_most: delta_limit
  - id: error_piecewise_k
    title: Погрешность в поддиапазоне
    each: subranges
    when: characteristic == "piecewise"
    needs: delta_limit
    value: delta_piecewise_k
    at_most: delta_limit
  - {id: repeatability_j, title: СКО в точке, each: points, when: characteristic == "points", needs: S_limit, value: S_j, at_most: S_limit}
  - {id: error_j, title: Погрешность в точке, each: points, when: characteristic == "points", needs: delta_limit, value: delta_j, at_most: delta_limit}

header:
  meter_pressure: Номинальное давление расходомера, МПа
  prover_pressure: Номинальное давление установки, МПа

protocol:
  - title: |
      ПРОТОКОЛ ПОВЕРКИ № {header.number}
      преобразователя объёмного расхода модели {header.meter}
      по алгоритму приложения 3 руководства ПЕТРОЛСОФТ (МИ 3380-2012)
  - text: |
      Место проведения поверки: {header.place}, владелец {header.owner}
      Преобразователь: DN {header.meter_size} мм, PN {header.meter_pressure} МПа, зав. № {header.meter_serial}
      Установлен на {header.system}, ИЛ № {header.line}. Рабочая жидкость: {header.liquid}
      ПУ: {prover} {header.prover}, разряд {header.prover_class}, зав. № {header.prover_serial}, PN {header.prover_pressure} МПа, дата поверки {header.prover_date}
      Градуировочная характеристика: {characteristic}
  - table: Таблица 1 – Исходные данные
    columns:
      - {title: Поверочная установка, columns: [V0, {value: V0_2, when: given(V0_2)}, delta_pu, D, wall, E, alpha_t, alpha_rod, dt_pu]}
      - {title: СОИ, columns: [delta_ivk]}
      - {title: ПР, columns: [dt_pr]}
      - {title: Лаборатория, when: given(rho_lab), columns: [rho_lab, t_lab]}
  - table: Таблица 2 – Результаты измерений и вычислений
    each: runs
    columns:
      - {title: Точка/ изм., text: "{point}/{i}"}
      - Q
      - title: Результаты измерений
        columns: [{value: detector_pair, title: Детекторы}, time, t_pu, P_pu, t_rod, f, t_pr, P_pr, N, rho_pp, t_pp, P_pp, W]
      - {title: Результаты вычислений, columns: [V_pr, K, CTL_pu, CPL_pu, CTL_pr, CPL_pr]}
  - {section: form_constant, when: characteristic == "constant"}
  - {section: form_subranges, when: characteristic == "subranges"}
  - {section: form_piecewise, when: characteristic == "piecewise"}
  - {section: form_points, when: characteristic == "points"}
  - chart: &factor Рисунок 1 – Коэффициент преобразования в зависимости от расхода
    when: characteristic == "constant"
    dots: &runs {x: Q, y: K, title: измерения}
    lines: [&means {x: Q_j, y: K_j, title: средние в точках}, {x: Q_j, y: K_range, title: значение в диапазоне}]
  - {chart: *factor, when: characteristic != "constant", dots: *runs, lines: *means}
  - chart: &budget Рисунок 2 – Составляющие погрешности и её границы
    when: characteristic == "constant" && given(delta)
    bars: [delta_pu, theta_t, delta_ivk, theta_a, theta, eps, delta]
  - chart: *budget
    when: characteristic == "subranges" && any(given(delta_k))
    bars: [delta_pu, theta_t_k, delta_ivk, theta_a_k, theta_k, eps_k, delta_k]
  - chart: *budget
    when: characteristic == "piecewise" && any(given(delta_piecewise_k))
    bars: [delta_pu, theta_t_k, delta_ivk, theta_a_piecewise_k, theta_piecewise_k, eps_k, delta_piecewise_k]
  - chart: *budget
    when: characteristic == "points" && any(given(delta_j))
    bars: [delta_pu, theta_t_j, delta_ivk, theta_j, eps_j, delta_j]
  - section: manual_conclusion

sections:
  form_constant:
    - {table: &coefficients "Таблица 3 – Значения коэффициентов, использованных при вычислениях", columns: [student, Z]}
    - {table: &results Таблица 4 – Результаты поверки, columns: [Q_min, Q_max, S, K_range, eps, theta_a, theta, delta]}
  form_subranges:
    - {table: *coefficients, each: subranges, columns: [&k {value: k, title: Поддиап. (k)}, student_k, Z_k]}
    - {table: *results, each: subranges, columns: [*k, Q_min_k, Q_max_k, S_k, K_k, eps_k, theta_a_k, theta_k, delta_k]}
  form_piecewise:
    - {table: *coefficients, each: subranges, columns: [*k, student_k, Z_piecewise_k]}
    - table: *results
      each: points
      columns:
        [&j {value: point, title: Точка (j)}, Q_j, f_j, K_j, *k, Q_min_k, Q_max_k, S_k, eps_k, theta_a_piecewise_k,
         theta_piecewise_k, delta_piecewise_k]
    - {text: "Погрешность аппроксимации вычислена без множителя ½, как напечатано в шаге 20.", when: not(piecewise_half)}
  form_points:
    - {table: *coefficients, each: points, columns: [*j, student_j, Z_j]}
    - {table: *results, each: points, columns: [*j, Q_j, f_j, K_j, S_j, eps_j, theta_j, delta_j]}

examples: examples/volume-meter
