id: common/prover-runs
version: 1.1.0
title: Таблица измерений на поверочной установке

# Методика дописывает в таблицу остальные столбцы. Формул и норм здесь нет.

requires:
  D: внутренний диаметр калиброванного участка
  wall: толщина его стенок
  time: столбец времени измерения
  time_forward: столбец времени прямого хода поршня
  N: столбец количества импульсов
  N_forward: столбец импульсов прямого хода поршня
  P_pp: столбец давления в плотномере

inputs:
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

levels:
  points: {title: Точки расхода, label: "точка {point}", group: runs, by: point}

steps:
  - each: runs
    i: {title: Номер измерения в точке, symbol: i, formula: row(points)}
  - each: points
    n: {title: Число измерений в точке, symbol: n_j, formula: count(runs)}
  - m: {title: Число точек расхода, symbol: m, formula: count(points)}
    n_total: {title: Общее число измерений, symbol: Σn_j, formula: count(runs)}

functions:
  gauge:
    title: Избыточное давление
    of: [P]
    formula: max(P, 0)
    note: Показание от −0,1 до 0 МПа, какое даёт датчик без давления, считается нулём.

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
