id: mp-2602/channel
version: 1.1.0
document: МП 2602/1-311229-2021
title: Канал массового расхода нефти, комплектно
kind: proving
meter: mass
gives:
  factor: [KF_range, MF_range, KF_j, MF_j]
  error: delta_max
  limit: delta_limit
  flow_min: Q_min
  flow_max: Q_max
  date: header.date
  line: header.line
use:
  [common/protocol-header@1.1.0, common/prover-runs@1.1.0, common/default-rounding@1.1.0,
   common/date-doubts@1.1.0, common/prover-doubts@1.1.0, common/mass-meter-doubts@1.1.0, common/outlier-doubts@1.1.0]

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
  KF_conf: {title: Коэффициент преобразования при конфигурировании, symbol: KF_конф, unit: имп/т, above: 0}
  delta_pu: {title: Относительная погрешность установки, symbol: δ_ТПУ, unit: "%", min: 0}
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
    unit: 1
    above: 0
    default: 1
    note: Для ПЭП без ввода коэффициента коррекции он равен единице (10.2.22.2).
  KM_set: {title: "Градуировочный коэффициент, установленный в ПЭП", symbol: K_гр^ПЭП, above: 0, optional: true}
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
      Q: {title: Массовый расход, symbol: Q_ij, unit: т/ч, above: 0, optional: true}

levels:
  subranges: {title: Поддиапазоны, label: "поддиапазон {k}", neighbours: points}

steps:
  # 10.2.13, 10.2.14 Вид характеристики и поддиапазоны между точками расхода
  - uses_subranges: {title: Расчёт по поддиапазонам, formula: characteristic == "piecewise"}
  - each: subranges
    k: {title: Номер поддиапазона, symbol: k, formula: row()}
    Q_step: {title: Приращение расхода, digits: 4, formula: second(Q_j) - first(Q_j)}

  # 10.2.16 Контроль расхода по ТПУ
  - each: runs
    Q_prover: {title: Расход по ТПУ, symbol: Q_ТПУ, unit: т/ч, formula: V0_run * 3600 / time * rho_pp * 1e-3, clause: 10.2.16.1 (1)}
  - each: runs
    when: given(Q_set)
    Q_deviation:
      title: Отличие установленного расхода от расхода по ТПУ
      unit: "%"
      decimals: 2
      formula: abs(Q_set - Q_prover) / Q_prover * 100
      clause: 10.2.16.2 (2)
      erratum: {printed_formula: (Q_set - Q_prover) / Q_prover * 100, why: Без модуля условию удовлетворял бы любой завышенный расход}

  # 10.2.19 Результаты измерения
  - each: runs
    time: {formula: time_forward + time_reverse}
    Q: {formula: Q_prover, clause: 10.2.19, note: "Измеренный расход, если он задан; иначе по формуле (1)."}
    N: {formula: N_forward + N_reverse}
    t_pu: {formula: (t_pu_in + t_pu_out) / 2, clause: 10.2.19 (3)}
    P_pu: {formula: (P_pu_in + P_pu_out) / 2, clause: 10.2.19 (3)}
    V0_run:
      title: Вместимость для использованной пары детекторов
      symbol: V_0
      unit: м³
      formula: if(detector_pair == 2, V0_2, V0)
  - each: points
    Q_j: {title: Расход в точке, symbol: Q_j, unit: т/ч, formula: mean(Q), clause: 10.2.19}

  # 10.2.20 Масса по ТПУ и плотномеру; то же в приложении Б
  - each: runs
    M_ref: {title: Масса по ТПУ и плотномеру, symbol: M_ij^рэ, unit: т, formula: V_pr * rho_pr * 1e-3, clause: 10.2.20.1 (4)}
    V_pr: {title: Вместимость ТПУ в рабочих условиях, symbol: V_пр, unit: м³, formula: V0_run * K_t * K_P, clause: "10.2.20.2 (5), (Б.1)"}
    K_t:
      title: Поправка вместимости на температуру
      symbol: K_t
      unit: 1
      decimals: 6
      formula: 1 + 3 * alpha_t * (t_pu - 20)
      clause: 10.2.20.2 (5), (Б.1-1)
      erratum:
        printed: t − t^ТПУ в (5) и t^ТПУ − 10 в (Б.1-1)
        used: t^ТПУ − 20
        why: Вместимость ТПУ задают при 20 °C; так и в трёх других документах
    K_P:
      title: Поправка вместимости на давление
      symbol: K_P
      unit: 1
      decimals: 6
      formula: 1 + 0.95 * D / (E * wall) * gauge(P_pu)
      clause: 10.2.20.2 (5), (Б.1-2)
    rho_pr:
      title: Плотность в условиях ТПУ
      symbol: ρ_пр
      unit: кг/м³
      formula: rho_pp * (1 + beta * (t_pp - t_pu)) * (1 + gamma * (gauge(P_pu) - gauge(P_pp)))
      clause: 10.2.20.3 (6), (Б.2), (Б.2-1), (Б.2-2)
    beta:
      title: Коэффициент объёмного расширения
      symbol: β_ж
      unit: 1/°C
      formula: beta(beta15("crude", rho15), t_pp)
      clause: 10.2.20.3
    gamma: {title: Коэффициент сжимаемости, symbol: γ_ж, unit: 1/МПа, formula: "gamma(rho15, t_pp)", clause: 10.2.20.3}
    rho15:
      title: Плотность при 15 °C и 0 МПа
      unit: кг/м³
      formula: rho15("crude", rho_pp, t_pp, P_pp, 0.01)
      clause: 10.2.20.3
      note: МИ 2632 в документе не приведена; β и γ найдены по Р 50.2.076 для нефти при температуре плотномера.

  # 10.2.22 Характеристика в ПЭП
  - each: runs
    when: characteristic == "transmitter"
    M_meter: {title: Масса по расходомеру, symbol: M_ij^мас, unit: т, formula: N / KF_conf, clause: 10.2.22.1 (7)}
    MF: {title: Коэффициент коррекции, symbol: MF_ij, unit: 1, decimals: 5, formula: M_ref / M_meter * MF_set, clause: 10.2.22.2 (8)}
  - each: points
    when: characteristic == "transmitter"
    MF_j: {title: Коэффициент коррекции в точке, symbol: MF_j, unit: 1, decimals: 5, formula: mean(MF), clause: 10.2.22.3 (9)}
  - when: characteristic == "transmitter" && n_total > m
    S:
      title: СКО в рабочем диапазоне
      symbol: S_диап^MF
      unit: "%"
      formula: sqrt(sum(((MF - MF_j) / MF_j)^2) / (n_total - m)) * 100
      clause: 10.2.22.4 (10)
      note: Делитель Σn − m, как напечатано.
      erratum:
        printed: деление на среднее одной точки вынесено за сумму по всем точкам
        used: каждое отклонение делится на среднее своей точки
        why: У каждой точки своё среднее
  - when: characteristic == "transmitter"
    after: repeatability
    MF_range: {title: Коэффициент коррекции в диапазоне, symbol: MF_диап, unit: 1, decimals: 5, formula: mean(MF_j), clause: 10.2.22.7 (12)}
    KM_new:
      title: Новый градуировочный коэффициент
      symbol: K_гр
      digits: 6
      when: given(KM_set)
      formula: KM_set * MF_range
      clause: 10.2.22.8 (13)

  # 10.2.23 Характеристика в ИВК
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
      erratum:
        printed: деление на среднее одной точки вынесено за сумму по всем точкам
        used: каждое отклонение делится на среднее своей точки
        why: У каждой точки своё среднее
  - each: subranges
    when: uses_subranges
    S_k:
      title: СКО в поддиапазоне
      symbol: S_k^KF
      unit: "%"
      when: sum(n) > 2
      formula: sqrt(sum(((KF - KF_j) / KF_j)^2) / (sum(n) - 2)) * 100
      clause: 10.2.23.3 (17)
      note: Делитель n_j + n_j+1 − 2, как напечатано.
      erratum:
        printed: деление на среднее одной точки вынесено за сумму по всем точкам
        used: каждое отклонение делится на среднее своей точки
        why: У каждой точки своё среднее
  - when: characteristic == "constant"
    after: repeatability
    KF_range: {title: К-фактор в диапазоне, symbol: KF_диап, unit: имп/т, formula: mean(KF_j), clause: 10.2.23.5 (18)}

  # 10.2.26 Погрешность при характеристике в ПЭП
  - when: not(uses_subranges)
    after: repeatability
    eps: {title: Случайная погрешность, symbol: ε, unit: "%", formula: student * S, clause: 10.2.26.2 (19); 10.2.27.1 (25)}
    student:
      title: Квантиль Стьюдента
      symbol: t_(P,n)
      decimals: 3
      when: n_total > 1
      formula: student_for(n_total)
      clause: таблица В.1
    theta:
      title: Систематическая погрешность
      symbol: θ_Σ
      unit: "%"
      formula: 1.1 * sqrt(delta_pu^2 + delta_pp^2 + theta_t^2 + delta_ivk^2 + theta_a^2 + delta_zero^2)
      clause: 10.2.26.3 (20); 10.2.27.2 (26)
  - theta_t:
      title: Погрешность от измерений температуры
      symbol: θ_t
      unit: "%"
      formula: temperature_error(max(beta), dt_pu, dt_pp)
      clause: 10.2.26.3 (21)
  - when: characteristic == "transmitter"
    after: repeatability
    theta_a:
      title: Погрешность аппроксимации
      symbol: θ_диап^MF
      unit: "%"
      formula: max(abs((MF_j - MF_range) / MF_range)) * 100
      clause: 10.2.26.3 (22)
  - when: not(uses_subranges)
    after: repeatability
    delta_zero:
      title: Погрешность от нестабильности нуля
      symbol: δ_0^мас
      unit: "%"
      formula: ZS / (Q_min + Q_max) * 100
      clause: 10.2.26.3 (23)
      note: Без множителя 2, как напечатано. Если δ0 к расходомеру не относится, задают ZS = 0.
  - Q_min:
      title: Наименьший расход
      symbol: Q_min
      unit: т/ч
      formula: min(Q_j)
      clause: 10.2.26.3 (23)
      note: Границы диапазона и поддиапазонов — средние расходы точек.
    Q_max: {title: Наибольший расход, symbol: Q_max, unit: т/ч, formula: max(Q_j), clause: 10.2.26.3 (23)}
  - when: not(uses_subranges)
    after: repeatability
    delta:
      title: Относительная погрешность канала
      symbol: δ
      unit: "%"
      formula: total_error(theta, eps, S, Z)
      clause: 10.2.26.4 (24); 10.2.27.3 (28)
    Z: {title: Коэффициент Z, symbol: Z_(P), decimals: 3, when: "needs_z(theta, S)", formula: z_table(theta / S), clause: таблица В.2}

  # 10.2.27 Погрешность при постоянном К-факторе. (25), (26) и (28) совпадают с (19), (20) и (24) и записаны выше
  - when: characteristic == "constant"
    after: repeatability
    theta_a:
      title: Погрешность аппроксимации
      symbol: θ_диап^KF
      unit: "%"
      formula: max(abs(KF_j - KF_range) / KF_range) * 100
      clause: 10.2.27.2 (27)

  # 10.2.28 Погрешность при кусочно-линейной аппроксимации
  - each: subranges
    when: uses_subranges
    after: repeatability_k
    eps_k: {title: Случайная погрешность, symbol: ε_k, unit: "%", formula: student_k * S_k, clause: 10.2.28.1 (29)}
    student_k: {title: Квантиль Стьюдента, symbol: "t_(P,n)", decimals: 3, formula: student_for(sum(n)), clause: таблица В.1}
    theta_k:
      title: Систематическая погрешность
      symbol: θ_Σk
      unit: "%"
      formula: 1.1 * sqrt(delta_pu^2 + delta_pp^2 + theta_t^2 + delta_ivk^2 + theta_a_k^2 + delta_zero_k^2)
      clause: 10.2.28.2 (30)
    theta_a_k:
      title: Погрешность аппроксимации
      symbol: θ_k^KF
      unit: "%"
      formula: 1 / 2 * abs(first(KF_j) - second(KF_j)) / abs(first(KF_j) + second(KF_j)) * 100
      clause: 10.2.28.2 (31)
    delta_zero_k:
      title: Погрешность от нестабильности нуля
      symbol: δ_0k^мас
      unit: "%"
      formula: ZS / (Q_min_k + Q_max_k) * 100
      clause: 10.2.28.2 (32)
  - each: subranges
    when: uses_subranges
    Q_min_k: {title: Начало поддиапазона, symbol: Q_k min, unit: т/ч, formula: min(Q_j), clause: 10.2.28.2 (32)}
    Q_max_k: {title: Конец поддиапазона, symbol: Q_k max, unit: т/ч, formula: max(Q_j), clause: 10.2.28.2 (32)}
  - each: subranges
    when: uses_subranges
    after: repeatability_k
    delta_k:
      title: Относительная погрешность в поддиапазоне
      symbol: δ_k
      unit: "%"
      formula: total_error(theta_k, eps_k, S_k, Z_k)
      clause: 10.2.28.3 (33)
    Z_k:
      title: Коэффициент Z
      symbol: Z_(P)
      decimals: 3
      when: needs_z(theta_k, S_k)
      formula: z_table(theta_k / S_k)
      clause: таблица В.2

  # 10.2.29 Пределы погрешности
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
      clause: 10.2.29.1 (34), (35)

  # Приложение А. Материал стенок ТПУ
  - when: given(material)
    alpha_t:
      formula: materials.alpha_t(material)
      clause: таблица А.1
      note: Значения E и α_t из паспорта установки всегда важнее табличных.
    E: {formula: materials.E(material), clause: таблица А.1}

functions:
  temperature_error:
    title: Погрешность от двух измерений температуры, %
    clause: 10.2.26.3 (21)
    of: [beta_max, dt_first, dt_second]
    formula: beta_max * sqrt(dt_first^2 + dt_second^2) * 100
  total_error:
    title: Относительная погрешность, %
    clause: 10.2.26.4 (24); 10.2.27.3 (28); 10.2.28.3 (33)
    of: [theta, eps, S, Z]
    formula: if(systematic_prevails(theta, S), theta, random_prevails(theta, S), eps, Z * (theta + eps))
  systematic_prevails:
    title: Случайной погрешностью пренебрегают
    clause: 10.2.26.4 (24); 10.2.27.3 (28); 10.2.28.3 (33)
    of: [theta, S]
    formula: S == 0 || theta / S > 8
    note: При S = 0 отношение Θ/S считается большим 8.
  random_prevails:
    title: Систематической погрешностью пренебрегают
    clause: 10.2.26.4 (24); 10.2.27.3 (28); 10.2.28.3 (33)
    of: [theta, S]
    formula: S > 0 && theta / S < 0.8
    note: Документ этот случай не описывает; принято δ = ε.
  needs_z:
    clause: 10.2.26.4 (24); 10.2.27.3 (28); 10.2.28.3 (33)
    of: [theta, S]
    formula: not(systematic_prevails(theta, S) || random_prevails(theta, S))
  student_for:
    title: Квантиль для n измерений
    clause: таблица В.1
    of: [n]
    formula: student_table(n - 1)

checks:
  # Таблица 2. Средства поверки
  - {id: prover_accuracy, title: Погрешность поверочной установки, clause: таблица 2, value: delta_pu, at_most: 0.1}

  # 10.2.10–10.2.18 Условия, точки расхода и измерения
  - id: temperature_steady
    title: Изменение температуры за измерение
    clause: 10.2.10
    each: runs
    needs: t_change
    value: t_change
    within: 0.2
    advice: Дождитесь стабилизации температуры и повторите измерение.
  - {id: points_count, title: Число точек расхода, clause: 10.2.14, value: m, at_least: 3}
  - id: point_spacing
    title: Интервал между точками расхода
    clause: 10.2.14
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
    clause: 10.2.14
    when: uses_subranges
    holds: all(Q_step > 0) || all(Q_step < 0)
    advice: Пронумеруйте точки по порядку расхода.
  - id: flow_set
    title: Отличие установленного расхода от расхода по ТПУ
    clause: 10.2.16.2 (2)
    each: runs
    needs: Q_set
    value: Q_deviation
    at_most: 2
    advice: Скорректируйте расход.
  - {id: runs_count, title: Число измерений в каждой точке, clause: 10.2.18, each: points, value: n, at_least: 5}

  # 10.2.22.1 Масса по расходомеру; это не норма документа
  - id: meter_plausible
    title: Масса по расходомеру отличается от эталонной не больше чем на 10 %
    when: characteristic == "transmitter" && any(abs(M_meter / M_ref - 1) > 0.1)
    holds: all(abs(M_meter / M_ref - 1) <= 0.1)
    on_failure: warn
    advice: Проверьте коэффициент KF_conf и вместимость установки.

  # 10.2.22.5 СКО; по 10.2.23.4 та же норма действует для характеристики в ИВК
  - id: repeatability
    title: СКО в рабочем диапазоне
    clause: 10.2.22.5 (11)
    when: not(uses_subranges)
    value: S
    at_most: 0.03
    stops: true
    advice: Найдите и устраните причину разброса, затем повторите измерения.
  - id: repeatability_k
    title: СКО в поддиапазоне
    clause: 10.2.22.5 (11)
    each: subranges
    when: uses_subranges
    value: S_k
    at_most: 0.03
    stops: true
    advice: Найдите и устраните причину разброса, затем повторите измерения.

  # 10.2.29 Относительная погрешность
  - id: error
    title: Относительная погрешность канала
    clause: 10.2.29.1 (34), (35)
    when: not(uses_subranges)
    value: delta
    at_most: delta_limit
    advice: Устраните причину и повторите поверку; увеличьте число измерений в точках или сузьте рабочий диапазон.
  - id: error_k
    title: Относительная погрешность канала в поддиапазоне
    clause: 10.2.29.1 (34), (35)
    each: subranges
    when: uses_subranges
    value: delta_k
    at_most: delta_limit
    advice: Устраните причину и повторите поверку; увеличьте число измерений или число точек расхода.

  # Приложение А
  - id: stainless_modulus
    title: Модуль упругости нержавеющей стали взят из паспорта установки
    when: given(material) && material == "stainless_steel"
    holds: given(E)
    on_failure: warn
    advice: Принято табличное значение 1,0·10⁵ МПа, примерно вдвое меньшее справочного.

doubts:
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
    title: Сдвиг во времени между сигналами катушек при наибольшем расходе
    about: KM_set
    unless: [prover_length, piston_speed, configured_factor]
    value: Q_max / 3600 * 1e6 / KM_set
    at_least: 10
    at_most: 300
    unit: мкс
    likely: похоже, в градуировочном коэффициенте сдвинута запятая
    source: Наша оценка. У кориолисовых расходомеров этот сдвиг — десятки микросекунд.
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

tables:
  materials:
    title: Свойства материала стенок
    clause: таблица А.1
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
  student_table:
    title: Квантиль по числу степеней свободы n − 1
    unit: 1
    clause: таблица В.1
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
    clause: таблица В.2
    note: Между узлами — линейная интерполяция без округления.
    match: interpolate
    below: nearest
    above: error
    rows: {0.5: 0.81, 0.75: 0.77, 1: 0.74, 2: 0.71, 3: 0.73, 4: 0.76, 5: 0.78, 6: 0.79, 7: 0.80, 8: 0.81}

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
