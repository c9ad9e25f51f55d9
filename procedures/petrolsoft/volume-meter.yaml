id: petrolsoft/volume-meter
version: 1.1.0
document: ПЕТРОЛСОФТ, приложение 3
title: Поверка объёмного расходомера по ТПУ или компакт-пруверу
kind: proving
meter: volume
gives:
  factor: [K_range, K_j]
  error: {characteristic: {constant: delta, subranges: delta_k, piecewise: delta_piecewise_k, points: delta_j}}
  limit: delta_limit
  flow_min: Q_min
  flow_max: Q_max
  date: header.date
  line: header.line
use:
  [common/protocol-header@1.1.0, common/prover-runs@1.1.0, common/default-rounding@1.1.0,
   common/date-doubts@1.1.0, common/prover-doubts@1.1.0]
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
  delta_ivk: {title: Погрешность вычисления коэффициентов в ИВК, symbol: δ_СОИ, unit: "%", min: 0}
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
  # Первые столбцы (точка, детекторы, температура и давление в установке) — в common/prover-runs.
  # У двунаправленной установки время и импульсы можно задать для каждого хода поршня.
  KF_conf:
    title: Коэффициент преобразования при конфигурировании
    unit: имп/м³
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
      rho_pp: {title: Плотность в плотномере, symbol: ρ_ПП, unit: кг/м³, above: 0, when: not(given(rho_lab))}
      t_pp: {title: Температура в плотномере, symbol: t_ПП, unit: °C, min: -50, max: 150, when: not(given(rho_lab))}
      P_pp: {title: Давление в плотномере, symbol: P_ПП, unit: МПа, min: -0.1, max: 10.34, when: not(given(rho_lab))}
      Q: {title: Объёмный расход, symbol: Q_ij, unit: м³/ч, above: 0}
      f: {title: Выходная частота, symbol: f_ij, unit: Гц, min: 0, decimals: 2, when: characteristic == "piecewise"}
      t_pr: {title: Температура в преобразователе, symbol: t_ПР, unit: °C}
      P_pr: {title: Давление в преобразователе, symbol: P_ПР, unit: МПа}
      t_rod: {title: Температура стержня, symbol: t_ст, unit: °C, min: -50, max: 150, when: prover == "compact"}
      W: {title: Объёмная доля воды, symbol: W_в, unit: "%", min: 0, max: 100, decimals: 2, optional: true, note: Только для протокола.}

levels:
  subranges: {title: Поддиапазоны, label: "поддиапазон {k}", neighbours: points}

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

  # Шаг 1. Плотность при 15 °C
  - when: given(rho_lab)
    rho15_lab: {title: Плотность при 15 °C по лаборатории, unit: кг/м³, formula: "rho15(product, rho_lab, t_lab, 0, 0.01)", clause: шаг 1}
  - each: runs
    when: not(given(rho_lab))
    rho15_pp:
      title: Плотность при 15 °C по плотномеру
      unit: кг/м³
      formula: rho15(product, rho_pp, t_pp, P_pp, 0.01)
      clause: шаг 1
  - each: runs
    rho15: {title: Плотность при 15 °C, symbol: ρ_15, unit: кг/м³, formula: "if(given(rho_lab), rho15_lab, rho15_pp)", clause: шаг 1}

  # Шаг 2. CTL и CPL
  - each: runs
    CTL_pu: {title: Поправка на температуру в ПУ, symbol: CTL_ПУ, decimals: 6, formula: "ctl(beta15, t_pu)", clause: шаг 2}
    CTL_pr: {title: Поправка на температуру в преобразователе, symbol: CTL_ПР, decimals: 6, formula: "ctl(beta15, t_pr)", clause: шаг 2}
    CPL_pu: {title: Поправка на давление в ПУ, symbol: CPL_ПУ, decimals: 6, formula: "cpl(rho15, t_pu, P_pu)", clause: шаг 2}
    CPL_pr: {title: Поправка на давление в преобразователе, symbol: CPL_ПР, decimals: 6, formula: "cpl(rho15, t_pr, P_pr)", clause: шаг 2}

  # Шаг 3. Объём по ТПУ или компакт-пруверу
  - each: runs
    V_pr:
      title: Объём по ПУ в условиях преобразователя
      symbol: V_ij^ПУ
      unit: м³
      formula: V0_run * K_t * K_P * (CTL_pu * CPL_pu) / (CTL_pr * CPL_pr)
      clause: шаг 3
    K_t:
      title: Поправка вместимости на температуру
      symbol: K_t
      unit: 1
      decimals: 6
      when: prover == "pipe"
      formula: 1 + 3 * alpha_t * (t_pu - 20)
      clause: шаг 3
    K_P:
      title: Поправка вместимости на давление
      symbol: K_P
      unit: 1
      decimals: 6
      when: prover == "pipe"
      formula: 1 + 0.95 * D / (E * wall) * gauge(P_pu)
      clause: шаг 3
  - each: runs
    when: prover == "compact"
    K_t: {title: Поправка вместимости на температуру, unit: 1, formula: 1 + 2 * alpha_t * (t_pu - 20) + alpha_rod * (t_rod - 20), clause: шаг 3}
    K_P: {title: Поправка вместимости на давление, unit: 1, formula: 1 + D / (E * wall) * gauge(P_pu), clause: шаг 3}

  # Шаг 4. Коэффициент объёмного расширения
  - each: runs
    beta15:
      title: Коэффициент объёмного расширения при 15 °C
      unit: 1/°C
      formula: beta15(product, rho15)
      clause: шаг 4
      erratum: {printed: β15 без слагаемого K2, used: β15 со слагаемым K2, why: Так в шагах 1 и 2}
    beta:
      title: Коэффициент объёмного расширения
      unit: 1/°C
      formula: beta(beta15, t_pu)
      clause: шаг 4
      erratum: {printed: формула β повреждена, used: "β15 + 1,6·β15²·(t_ПУ − 15)", why: Так она записана в Р 50.2.076}

  # Шаги 5, 6. Коэффициент преобразования и средние в точке
  - each: runs
    K: {title: Коэффициент преобразования, symbol: K_ij, unit: имп/м³, formula: N / V_pr, clause: шаг 5}
  - each: points
    K_j: {title: Коэффициент преобразования в точке, symbol: K_j, unit: имп/м³, formula: mean(K), clause: шаг 6}
    Q_j: {title: Расход в точке, symbol: Q_j, unit: м³/ч, formula: mean(Q), clause: шаг 6}
    f_j: {title: Частота в точке, symbol: f_j, unit: Гц, decimals: 2, formula: mean(f), clause: шаг 6}

  # Шаги 7–14. Рабочий диапазон
  - S:
      title: СКО в рабочем диапазоне
      symbol: S_д
      unit: "%"
      when: n_total > 1
      formula: sqrt(sum(((K - K_j) / K_j)^2) / (n_total - 1)) * 100
      clause: шаг 7
    K_range: {title: Коэффициент преобразования в диапазоне, symbol: K_д, unit: имп/м³, formula: mean(K_j), clause: шаг 8}
    student:
      title: Квантиль Стьюдента
      symbol: t_(P,n)
      decimals: 3
      when: n_total > 1
      formula: student_for(n_total)
      clause: таблица Е.1
    eps: {title: Случайная погрешность, symbol: ε_д, unit: "%", formula: student * S, clause: шаг 9}
    theta_t:
      title: Погрешность от измерений температуры
      unit: "%"
      formula: temperature_error(max(beta), dt_pu, dt_pr)
      clause: шаг 10
      erratum:
        clause: шаги 10, 18
        printed: формула β_max повреждена
        used: наибольший β среди измерений диапазона или поддиапазона
        why: Так в шаге 25
    Q_min:
      title: Наименьший расход
      symbol: Q_min
      unit: м³/ч
      formula: min(Q)
      clause: шаг 11
      note: По отдельным измерениям, как напечатано.
    Q_max: {title: Наибольший расход, symbol: Q_max, unit: м³/ч, formula: max(Q), clause: шаг 11}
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
      erratum:
        clause: шаги 13, 21, 26
        printed: показатели степени смещены или пропущены
        used: 1,1·√ суммы квадратов составляющих
        why: Так складывают систематические погрешности во всех документах
    delta: {title: Относительная погрешность, symbol: δ_д, unit: "%", formula: "manual_error(theta, eps, S, Z)", clause: шаг 14}
    Z:
      title: Коэффициент Z
      symbol: Z_(P)
      decimals: 3
      when: not(systematic_prevails(theta, S))
      formula: z_table(theta / S)
      clause: таблица Е.2

  # Шаги 15–19. Поддиапазоны
  - uses_subranges: {title: Оцениваются поддиапазоны, formula: characteristic == "subranges" || characteristic == "piecewise"}
  - each: subranges
    k: {title: Номер поддиапазона, symbol: k, formula: row()}
    Q_step: {title: Приращение расхода, digits: 4, formula: second(Q_j) - first(Q_j)}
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
    K_k:
      title: Коэффициент преобразования в поддиапазоне
      symbol: K_пдk
      unit: имп/м³
      formula: (first(K_j) + second(K_j)) / 2
      clause: шаг 16
    student_k: {title: Квантиль Стьюдента, symbol: "t_(P,n)", decimals: 3, formula: student_for(sum(n)), clause: шаг 17}
    eps_k: {title: Случайная погрешность, symbol: ε_пдk, unit: "%", formula: student_k * S_k, clause: шаг 17}
    theta_t_k:
      title: Погрешность от измерений температуры
      symbol: Θ_tk
      unit: "%"
      formula: temperature_error(max(beta), dt_pu, dt_pr)
      clause: шаг 18
      erratum:
        clause: шаги 10, 18
        printed: формула β_max повреждена
        used: наибольший β среди измерений диапазона или поддиапазона
        why: Так в шаге 25
    Q_min_k: {title: Начало поддиапазона, symbol: Q_min k, unit: м³/ч, formula: min(Q), clause: шаг 19}
    Q_max_k: {title: Конец поддиапазона, symbol: Q_max k, unit: м³/ч, formula: max(Q), clause: шаг 19}

  # Шаги 20–22, левый столбец. Постоянные коэффициенты в поддиапазонах
  - each: subranges
    theta_a_k: {title: Погрешность аппроксимации, symbol: Θ_апдk, unit: "%", formula: max(abs((K_j - K_k) / K_k * 100)), clause: шаг 20}
    theta_k:
      title: Систематическая погрешность
      symbol: Θ_Σпдk
      unit: "%"
      formula: systematic_error(theta_t_k, theta_a_k)
      clause: шаг 21
      erratum:
        clause: шаги 13, 21, 26
        printed: показатели степени смещены или пропущены
        used: 1,1·√ суммы квадратов составляющих
        why: Так складывают систематические погрешности во всех документах
    delta_k:
      title: Погрешность в поддиапазоне
      symbol: δ_пдk
      unit: "%"
      formula: manual_error(theta_k, eps_k, S_k, Z_k)
      clause: шаг 22
    Z_k:
      title: Коэффициент Z
      symbol: Z_(P)
      decimals: 3
      when: not(systematic_prevails(theta_k, S_k))
      formula: z_table(theta_k / S_k)
      clause: шаг 22

  # Шаги 20–22, правый столбец. Кусочно-линейная аппроксимация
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
    delta_piecewise_k:
      title: Погрешность в поддиапазоне
      symbol: δ_пдk
      unit: "%"
      formula: manual_error(theta_piecewise_k, eps_k, S_k, Z_piecewise_k)
      clause: шаг 22
    Z_piecewise_k:
      title: Коэффициент Z
      symbol: Z_(P)
      decimals: 3
      when: not(systematic_prevails(theta_piecewise_k, S_k))
      formula: z_table(theta_piecewise_k / S_k)
      clause: шаг 22

  # Шаги 23–27. Контрольный преобразователь
  - each: points
    S_j: {title: СКО в точке, symbol: S_j, unit: "%", formula: 1 / K_j * stdev(K) * 100, clause: шаг 23}
    student_j: {title: Квантиль Стьюдента, symbol: "t_(P,n)", decimals: 3, when: n > 1, formula: student_for(n), clause: шаг 24}
    eps_j: {title: Случайная погрешность, symbol: ε_j, unit: "%", formula: student_j * S_j, clause: шаг 24}
    theta_t_j:
      title: Погрешность от измерений температуры
      symbol: Θ_tj
      unit: "%"
      formula: temperature_error(max(beta), dt_pu, dt_pr)
      clause: шаг 25
    theta_j:
      title: Систематическая погрешность
      symbol: Θ_Σj
      unit: "%"
      formula: systematic_error(theta_t_j, 0)
      clause: шаг 26
      erratum:
        clause: шаги 13, 21, 26
        printed: показатели степени смещены или пропущены
        used: 1,1·√ суммы квадратов составляющих
        why: Так складывают систематические погрешности во всех документах
    delta_j:
      title: Погрешность в точке
      symbol: δ_j
      unit: "%"
      formula: manual_error(theta_j, eps_j, S_j, Z_j)
      clause: шаг 27
      erratum:
        printed: при Θ/S > 8 берётся погрешность поддиапазона
        used: берётся Θ_Σj
        why: Погрешность поддиапазона к точке не относится
    Z_j:
      title: Коэффициент Z
      symbol: Z_(P)
      decimals: 3
      when: not(systematic_prevails(theta_j, S_j))
      formula: z_table(theta_j / S_j)
      clause: шаг 27

functions:
  temperature_error:
    title: Погрешность от двух измерений температуры, %
    clause: шаги 10, 18, 25
    of: [beta_max, dt_first, dt_second]
    formula: beta_max * sqrt(dt_first^2 + dt_second^2) * 100
  systematic_error:
    title: Систематическая погрешность, %
    clause: шаги 13, 21, 26
    of: [of_temperature, of_approximation]
    formula: 1.1 * sqrt(delta_pu^2 + of_temperature^2 + delta_ivk^2 + of_approximation^2)
  systematic_prevails:
    title: Случайной погрешностью пренебрегают
    clause: шаги 14, 22, 27
    of: [theta, S]
    formula: S == 0 || theta / S > 8
    note: При S = 0 отношение Θ/S считается большим 8.
  manual_error:
    title: Относительная погрешность, %
    clause: шаги 14, 22, 27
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
  # Рабочий диапазон
  - {id: repeatability, title: СКО в рабочем диапазоне, when: characteristic == "constant", needs: S_limit, value: S, at_most: S_limit}
  - id: error
    title: Погрешность в рабочем диапазоне
    when: characteristic == "constant"
    needs: delta_limit
    value: delta
    at_most: delta_limit

  # Поддиапазоны
  - id: flow_order
    title: Расход от точки к точке только растёт или только убывает
    when: uses_subranges
    holds: all(Q_step > 0) || all(Q_step < 0)
    advice: Пронумеруйте точки по порядку расхода.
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

  # Контрольный преобразователь
  - {id: repeatability_j, title: СКО в точке, each: points, when: characteristic == "points", needs: S_limit, value: S_j, at_most: S_limit}
  - id: error_j
    title: Погрешность в точке
    each: points
    when: characteristic == "points"
    needs: delta_limit
    value: delta_j
    at_most: delta_limit

doubts:
  - id: meter_pressure
    title: Разность давлений в преобразователе и в установке
    about: P_pr
    each: runs
    unless: [prover_pressures, densitometer_pressure]
    value: P_pr - P_pu
    within: 0.5
    unit: МПа
    likely:
      - {when: P_pr > 6 * P_pu, say: "похоже, давление задано в барах или кгс/см²"}
      - похоже, описка в одном из двух давлений
    source: Наша оценка. Преобразователь и установка стоят друг за другом.
  - id: meter_temperature
    title: Разность температур в преобразователе и в установке
    about: t_pr
    each: runs
    unless: [prover_temperatures, densitometer_temperature]
    value: t_pr - t_pu
    within: 2
    unit: °C
    likely: похоже, описка в одной из двух температур или потерян знак
    source: Наша оценка. Через преобразователь и установку идёт один поток.
  - id: rod_expansion
    title: Коэффициент линейного расширения стержня
    about: alpha_rod
    when: prover == "compact"
    value: alpha_rod * 1e6
    at_least: 0.5
    at_most: 19
    unit: млн⁻¹/°C
    likely: похоже, ошибка в порядке числа
    source: Наша оценка по справочным значениям, от инвара до нержавеющей стали.
  - id: rod_temperature
    title: Температура стержня
    about: t_rod
    each: runs
    value: t_rod
    at_most: 70
    unit: °C
    likely: похоже, сдвинута запятая
    source: Наша оценка. Стержень стоит на воздухе.
  - id: configured_factor
    title: Отличие коэффициента преобразования от заданного при конфигурировании
    about: V0
    unless: [prover_length, second_volume, prover_pressures, prover_temperatures, densitometer_pressure, densitometer_temperature]
    with: {ratio: K_range / KF_conf}
    value: (ratio - 1) * 100
    within: 0.5
    unit: "%"
    likely:
      - {when: abs(ratio * 1000 - 1) < 0.05, say: "похоже, вместимость задана в дм³ (литрах), а нужны м³"}
      - {when: abs(ratio / 1000 - 1) < 0.05, about: [KF_conf], say: "похоже, коэффициент задан в имп/дм³, а нужны имп/м³"}
      - {when: ratio > 5 || ratio < 0.2, about: [KF_conf], say: "похоже, сдвинута запятая в нём, во вместимости или в числе импульсов"}
      - похоже, описка во вместимости, числе импульсов или в KF_conf
    source: Наша оценка. Исправный расходомер не уходит от настройки дальше 0,5 %, то есть нескольких пределов своей погрешности.
  - id: run_apart
    title: Отличие коэффициента от остальных измерений в точке
    about: runs
    each: runs
    unless: [prover_pressures, prover_temperatures, densitometer_pressure, densitometer_temperature, meter_pressure, meter_temperature]
    with:
      middle: {each: points, formula: mean(K)}
      deviation: (K / middle - 1) * 100
      farthest: {each: points, formula: max(abs(deviation))}
      squares: {each: job, formula: sum(deviation^2)}
      apart: deviation * n / (n - 1)
      scatter: sqrt(max(squares - deviation * apart, 0) / (n_total - m - 1))
    when: n >= 3 && abs(deviation) == farthest
    value: apart
    within: min(max(6 * scatter, 0.06), 0.5)
    unit: "%"
    digits: 2
    likely: похоже на промах или описку в числе импульсов
    source: Наша оценка. Шесть СКО остальных измерений, но не меньше 0,06 % и не больше 0,5 %.
  - id: flow_of_run
    title: Отличие расхода от найденного по вместимости и времени
    about: Q
    each: runs
    unless: [prover_length, piston_speed, configured_factor]
    with: {ratio: Q / (V_pr / time * 3600)}
    value: (ratio - 1) * 100
    within: 5
    unit: "%"
    likely:
      - {when: ratio > 0.7 && ratio < 0.95, say: "похоже, расход задан в т/ч вместо м³/ч, либо есть описка во времени или вместимости"}
      - похоже, описка в расходе, времени или вместимости
    source: Наша оценка. Вдвое больше тех 2,5 %, на которые МП 1744-14-2025 (3.4) позволяет расходу отклоняться в точке.
  - id: flow_of_runs
    title: Среднее отличие расхода от найденного по вместимости и времени
    about: V0
    unless: [prover_length, piston_speed, flow_of_run, configured_factor]
    value: (mean(Q / (V_pr / time * 3600)) - 1) * 100
    within: 1
    unit: "%"
    likely: похоже, описка во вместимости
    source: Наша оценка. Колебания расхода в среднем гасятся, а расходомер ошибается на десятые доли процента.
  - id: frequency_of_run
    title: Отличие числа импульсов от произведения частоты на время
    about: [N, N_forward]
    each: runs
    unless: [piston_speed, pulse_rate, flow_of_run]
    value: (N / (f * time) - 1) * 100
    within: 5
    unit: "%"
    likely: похоже, описка в числе импульсов, частоте или времени
    source: Наша оценка. Вдвое больше тех 2,5 %, на которые МП 1744-14-2025 (3.4) позволяет расходу отклоняться в точке.
  - id: frequency_of_runs
    title: Среднее отличие числа импульсов от произведения частоты на время
    about: [N, N_forward]
    unless: [piston_speed, pulse_rate, flow_of_run, frequency_of_run]
    value: (mean(N / (f * time)) - 1) * 100
    within: 1
    unit: "%"
    likely: похоже, описка в числе импульсов или частоте
    source: Наша оценка. Колебания частоты в среднем гасятся.
  - id: laboratory_density
    title: Отличие лабораторной плотности от плотности в плотномере, обе при 15 °C
    about: rho_lab
    when: given(rho_lab)
    with: {measured: {each: runs, formula: "rho15(product, rho_pp, t_pp, P_pp, 0.01)"}}
    value: rho15_lab - mean(measured)
    within: 30
    unit: кг/м³
    likely: похоже, описка в одной из плотностей или в температуре пробы
    source: Наша оценка. По лабораторной плотности находят только β и γ, поэтому замечается лишь грубое расхождение.

tables:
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
  meter_pressure: Номинальное давление расходомера, МПа
  prover_pressure: Номинальное давление установки, МПа

sections:
  form_constant:
    - {table: "Таблица 3 – Значения коэффициентов, использованных при вычислениях", columns: [student, Z]}
    - {table: Таблица 4 – Результаты поверки, columns: [Q_min, Q_max, S, K_range, eps, theta_a, theta, delta]}
  form_subranges:
    - table: Таблица 3 – Значения коэффициентов, использованных при вычислениях
      each: subranges
      columns: [{value: k, title: Поддиап. (k)}, student_k, Z_k]
    - table: Таблица 4 – Результаты поверки
      each: subranges
      columns: [{value: k, title: Поддиап. (k)}, Q_min_k, Q_max_k, S_k, K_k, eps_k, theta_a_k, theta_k, delta_k]
  form_piecewise:
    - table: Таблица 3 – Значения коэффициентов, использованных при вычислениях
      each: subranges
      columns: [{value: k, title: Поддиап. (k)}, student_k, Z_piecewise_k]
    - table: Таблица 4 – Результаты поверки
      each: points
      columns:
        [{value: point, title: Точка (j)}, Q_j, f_j, K_j, {value: k, title: Поддиап. (k)}, Q_min_k, Q_max_k, S_k, eps_k,
         theta_a_piecewise_k, theta_piecewise_k, delta_piecewise_k]
    - {text: "Погрешность аппроксимации вычислена без множителя ½, как напечатано в шаге 20.", when: not(piecewise_half)}
  form_points:
    - table: Таблица 3 – Значения коэффициентов, использованных при вычислениях
      each: points
      columns: [{value: point, title: Точка (j)}, student_j, Z_j]
    - table: Таблица 4 – Результаты поверки
      each: points
      columns: [{value: point, title: Точка (j)}, Q_j, f_j, K_j, S_j, eps_j, theta_j, delta_j]
  manual_conclusion:
    - checks: Нормы, заданные в задании
    - {conclusion: "Заключение: расходомер к дальнейшей эксплуатации годен в качестве {header.role}.", when: verdict == "pass"}
    - {conclusion: "Заключение: расходомер к дальнейшей эксплуатации не годен.", when: verdict == "fail"}
    - {conclusion: "Заключение не дано: пределы допускаемой погрешности не заданы.", when: verdict == "none"}
    - fields: [organisation, date]
    - signatures: [verifier]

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

examples: examples/volume-meter
