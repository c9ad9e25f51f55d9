id: petrolsoft/mass-meter
version: 1.0.0
document: ПЕТРОЛСОФТ, приложение 2
title: Поверка массомера по ТПУ, с учётом воды в нефти
use: [petrolsoft/proving]
judged_when: given(delta_limit)

override:
  steps:
    K_t: {clause: шаг 2}
    K_P:
      clause: шаг 2
      erratum: {printed_formula: (1 + 0.95 * D / (E * wall)) * P_pu, why: Давление стоит внутри скобки; иначе объём рос бы пропорционально ему}
    Q_min: {unit: т/ч, clause: шаг 9}
    Q_max: {unit: т/ч, clause: шаг 9}
    eps: {clause: шаг 6}
    delta: {clause: шаг 11}

inputs:
  delta_pp: {title: Относительная погрешность плотномера, symbol: δ_ПП, unit: "%", min: 0}
  dt_pp: {title: Погрешность измерения температуры в плотномере, symbol: Δt_ПП, unit: °C, min: 0}
  ZS: {title: Стабильность нуля, symbol: ZS, unit: т/ч, min: 0}
  rho_water: {title: Плотность пластовой воды, symbol: ρ_пв, unit: кг/м³, min: 900, max: 1400, when: any(W > 5)}
  beta_water: {title: Коэффициент расширения воды при W ≤ 5 %, unit: 1/°C, min: -0.001, max: 0.002, default: 2.6e-4}
  gamma_water: {title: Коэффициент сжимаемости воды, unit: 1/МПа, min: 0, max: 0.002, default: 49.1e-5}
  runs:
    columns:
      Q: {title: Массовый расход, symbol: Q_ij, unit: т/ч, above: 0}
      W: {title: Влагосодержание, symbol: W_ij, unit: "%", min: 0, max: 100, default: 0, decimals: 2}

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

functions:
  water_ctl:
    title: Поправка объёма пластовой воды на температуру
    of: [t]
    formula: 1 - water_a * (t - 15) - water_b * (t - 15)^2 + water_c * (t - 15)^3

steps:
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
    beta15:
      title: Коэффициент объёмного расширения при 15 °C
      unit: 1/°C
      formula: if(given(rho_lab), rho15_lab.beta15, rho15_pp.beta15)
      clause: шаг 1
      note: Значение последнего цикла, как напечатано.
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
    beta: {title: Коэффициент расширения жидкости, symbol: β_ж, unit: 1/°C, formula: beta_oil * (1 - W / 100) + beta_brine * W / 100, clause: шаг 2}
    gamma: {title: Коэффициент сжимаемости жидкости, symbol: γ_ж, unit: 1/МПа, formula: gamma_oil * (1 - W / 100) + gamma_water * W / 100, clause: шаг 2}
    V_pr: {title: Вместимость ТПУ в рабочих условиях, symbol: V_пр, unit: м³, formula: V0_run * K_t * K_P, clause: шаг 2}
    rho_pr:
      title: Плотность в условиях ТПУ
      symbol: ρ_пр
      unit: кг/м³
      formula: rho_pp * (1 + beta * (t_pp - t_pu)) * (1 + gamma * (gauge(P_pu) - gauge(P_pp)))
      clause: шаг 2
    M_ref: {title: Масса по ТПУ и плотномеру, symbol: M_ij, unit: т, formula: V_pr * rho_pr * 1e-3, clause: шаг 2}
    KF: {title: К-фактор, symbol: KF_ij, unit: имп/т, formula: N / M_ref, clause: шаг 2}
  - each: points
    KF_j: {title: К-фактор в точке, symbol: KF_j, unit: имп/т, formula: mean(KF), clause: шаг 3}
    Q_j: {title: Расход в точке, symbol: Q_j, unit: т/ч, formula: mean(Q), clause: шаг 3}
  - S:
      title: СКО в рабочем диапазоне
      symbol: S_диап^KF
      unit: "%"
      when: n_total > 1
      formula: sqrt(sum(((KF - KF_j) / KF_j)^2) / (n_total - 1)) * 100
      clause: шаг 4
      note: Делитель Σn − 1, как напечатано. Число измерений в точках может различаться.
    KF_range: {title: К-фактор в диапазоне, symbol: KF_диап, unit: имп/т, formula: mean(KF_j), clause: шаг 5}
    theta_a: {title: Погрешность аппроксимации, symbol: Θ_диап^KF, unit: "%", formula: max(abs((KF_j - KF_range) / KF_range * 100)), clause: шаг 7}
    theta_t: {title: Погрешность от измерений температуры, symbol: Θ_t, unit: "%", formula: "temperature_error(max(beta), dt_pu, dt_pp)", clause: шаг 8}
    delta_zero: {title: Погрешность от нестабильности нуля, symbol: δ_0^мас, unit: "%", formula: ZS / (Q_min + Q_max) * 100, clause: шаг 9}
    theta:
      title: Систематическая погрешность
      symbol: Θ_Σ
      unit: "%"
      formula: 1.1 * sqrt(delta_pu^2 + delta_pp^2 + theta_t^2 + delta_ivk^2 + theta_a^2 + delta_zero^2)
      clause: шаг 10
      erratum: {printed: формула повреждена, why: Восстановлена по составляющим шагов 7–9 и формуле (26) МП 2602}

header:
  transmitter: Электронный преобразователь (ПЭП)
  transmitter_serial: Заводской номер ПЭП
  certificate: Свидетельство о поверке (дата и номер)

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
