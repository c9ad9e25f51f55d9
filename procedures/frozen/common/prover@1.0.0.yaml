id: common/prover
version: 1.0.0
title: Поверочная установка и измерения на ней
use: [common/forms]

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

  runs:
    title: Измерения
    label: измерение {point}/{i}
    exclude: excluded
    columns:
      point: {title: Точка расхода, symbol: j, type: integer, min: 1}
      excluded: {title: Исключено как промах, type: boolean, default: false}
      detector_pair: {title: Пара детекторов, type: integer, min: 1, max: 2, default: 1}
      # Температуру и давление задают одним значением или на входе и выходе.
      t_pu:
        title: Температура в установке
        symbol: t_ПУ
        unit: °C
        min: -50
        max: 150
        when: not(given(t_pu_in) || given(t_pu_out))
      t_pu_in: {title: Температура на входе установки, unit: °C, min: -50, max: 150, when: given(t_pu_out)}
      t_pu_out: {title: Температура на выходе установки, unit: °C, min: -50, max: 150, when: given(t_pu_in)}
      P_pu:
        title: Давление в установке
        symbol: P_ПУ
        unit: МПа
        min: -0.1
        max: 10.34
        when: not(given(P_pu_in) || given(P_pu_out))
      P_pu_in: {title: Давление на входе установки, unit: МПа, min: -0.1, max: 10.34, when: given(P_pu_out)}
      P_pu_out: {title: Давление на выходе установки, unit: МПа, min: -0.1, max: 10.34, when: given(P_pu_in)}
      # У двунаправленной установки время и импульсы можно задать для каждого хода поршня.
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

levels:
  points: {title: Точки расхода, label: "точка {point}", group: runs, by: point}

tables:
  materials:
    title: Свойства материала стенок
    clause: таблица материалов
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

functions:
  gauge:
    title: Избыточное давление
    of: [P]
    formula: max(P, 0)
    note: Показание от −0,1 до 0 МПа, какое даёт датчик без давления, считается нулём.

steps:
  - when: given(material)
    alpha_t:
      formula: materials.alpha_t(material)
      note: Значения E и α_t из паспорта установки всегда важнее табличных.
    E: {formula: materials.E(material)}
  - each: runs
    i: {title: Номер измерения в точке, symbol: i, formula: row(points)}
    t_pu: {formula: (t_pu_in + t_pu_out) / 2}
    P_pu: {formula: (P_pu_in + P_pu_out) / 2}
    time: {formula: time_forward + time_reverse}
    N: {formula: N_forward + N_reverse}
    V0_run:
      title: Вместимость для использованной пары детекторов
      symbol: V_0
      unit: м³
      formula: if(detector_pair == 2, V0_2, V0)
    K_t:
      title: Поправка вместимости на температуру
      symbol: K_t
      formula: 1 + 3 * alpha_t * (t_pu - 20)
      decimals: 6
    K_P:
      title: Поправка вместимости на давление
      symbol: K_P
      formula: 1 + 0.95 * D / (E * wall) * gauge(P_pu)
      decimals: 6
  - each: points
    n: {title: Число измерений в точке, symbol: n_j, formula: count(runs)}
  - m: {title: Число точек расхода, symbol: m, formula: count(points)}
    n_total: {title: Общее число измерений, symbol: Σn_j, formula: count(runs)}

checks:
  - id: one_temperature
    title: Температура в установке задана либо одним значением, либо на входе и выходе
    each: runs
    holds: not(given(t_pu) && given(t_pu_in))
    on_failure: refuse
  - id: one_pressure
    title: Давление в установке задано либо одним значением, либо на входе и выходе
    each: runs
    holds: not(given(P_pu) && given(P_pu_in))
    on_failure: refuse
  - id: one_time
    title: Время задано либо за всё измерение, либо по ходам поршня
    each: runs
    holds: not(given(time) && given(time_forward))
    on_failure: refuse
  - id: one_pulse_count
    title: Импульсы заданы либо за всё измерение, либо по ходам поршня
    each: runs
    holds: not(given(N) && given(N_forward))
    on_failure: refuse
  - id: something_left
    title: Хотя бы одно измерение не исключено
    holds: n_total > 0
    on_failure: refuse
  - id: wall_plausible
    title: Диаметр установки больше толщины стенок
    holds: D > wall
    on_failure: refuse
    advice: Диаметр и толщину задают в миллиметрах.
  - id: idle_pressure
    title: Избыточное давление не ниже нуля
    each: runs
    when: P_pu < 0 || (given(P_pp) && P_pp < 0)
    holds: "false"
    on_failure: warn
    advice: Отрицательное показание принято равным нулю.
  - id: stainless_modulus
    title: Модуль упругости нержавеющей стали взят из паспорта установки
    when: given(material) && material == "stainless_steel"
    holds: given(E)
    on_failure: warn
    advice: Принято табличное значение 1,0·10⁵ МПа, примерно вдвое меньшее справочного.

header:
  owner: Владелец
  system: Система измерений
  line: Номер измерительной линии
  liquid: Рабочая жидкость
  meter: Расходомер
  meter_size: Условный диаметр расходомера, мм
  meter_serial: Заводской номер расходомера
  prover: Поверочная установка
  prover_class: Разряд установки
  prover_serial: Заводской номер установки
  prover_date: Дата поверки установки
  densitometer: Плотномер
  densitometer_serial: Заводской номер плотномера
  densitometer_date: Дата поверки плотномера
