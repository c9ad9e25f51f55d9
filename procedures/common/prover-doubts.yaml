id: common/prover-doubts
version: 1.1.0
title: Сомнения в данных поверки по поверочной установке

# Норм документов здесь нет: границы говорят лишь о том, что бывает на практике.

requires:
  [V0, V0_2, V0_run, D, wall, E, alpha_t, runs, time, time_forward, N, N_forward, t_pu, t_pu_in, t_pu_out, P_pu, P_pu_in,
   P_pu_out, t_pp, P_pp, rho_pp, points, n]

doubts:
  # Поверочная установка
  - id: prover_bore
    title: Внутренний диаметр установки
    about: D
    value: D
    at_least: 50
    at_most: 1300
    unit: мм
    likely:
      - {when: D < 50, say: "похоже, диаметр задан в сантиметрах или дюймах"}
      - похоже, сдвинута запятая
    source: Наша оценка. Установки делают из труб от DN 80 до DN 1200.
  - id: prover_wall
    title: Отношение диаметра к толщине стенок
    about: wall
    unless: prover_bore
    value: D / wall
    at_least: 6
    at_most: min(100, D / 3)
    likely: похоже, толщина или диаметр заданы не в миллиметрах либо сдвинута запятая
    source: Наша оценка. Стенка тоньше 3 мм или сотой доли диаметра не держит давления, а толще шестой доли не бывает.
  - id: prover_length
    title: Длина калиброванного участка по его вместимости и диаметру
    about: V0
    unless: [prover_bore, prover_wall]
    with: {length: V0 / (pi() / 4 * (D / 1000)^2)}
    value: length
    at_least: 0.2
    at_most: 130
    unit: м
    likely:
      - {when: length > 2000, say: "похоже, вместимость задана в дм³ (литрах), а нужны м³"}
      - похоже, во вместимости или диаметре сдвинута запятая
    source: Наша оценка. Ход поршня компакт-прувера — около полуметра, два хода шара большой ТПУ — до сотни метров.
  - id: second_volume
    title: Отношение вместимостей для двух пар детекторов
    about: V0_2
    value: V0_2 / V0
    at_least: 0.2
    at_most: 5
    likely: похоже, в одной из них сдвинута запятая
    source: Наша оценка. Обе пары стоят на одной трубе.
  - id: prover_modulus
    title: Модуль упругости стенок
    about: E
    value: E
    at_least: 65000
    at_most: 230000
    unit: МПа
    likely: похоже, сдвинута запятая или переставлены цифры
    source: Наша оценка по справочным значениям, от алюминия (0,7·10⁵ МПа) до стали (2,1·10⁵ МПа).
  - id: prover_expansion
    title: Коэффициент линейного расширения стенок
    about: alpha_t
    value: alpha_t * 1e6
    at_least: 9
    at_most: if(E > 150000, 19, 26)
    unit: млн⁻¹/°C
    likely:
      - {when: alpha_t > 3e-5, say: "похоже, задан объёмный коэффициент вместо линейного"}
      - похоже, ошибка в порядке числа или в первой цифре
    source: Таблица Б.2 МП 1744-14-2025 (стали — от 11,0 до 16,6, прочие металлы — до 24,5 млн⁻¹/°C) с нашим запасом.

  # Давление и температура
  - id: prover_pressures
    title: Перепад давления на установке
    about: P_pu_in
    each: runs
    value: P_pu_in - P_pu_out
    within: 0.3
    unit: МПа
    likely:
      - {when: P_pu_out > 7 * P_pu_in, about: P_pu_out, say: "похоже, давление на выходе задано в барах или кгс/см²"}
      - {when: P_pu_in > 7 * P_pu_out, say: "похоже, давление на входе задано в барах или кгс/см²"}
      - {when: abs(P_pu_out - P_pp) > abs(P_pu_in - P_pp), about: P_pu_out, say: "похоже, описка в давлении на выходе"}
      - похоже, описка в давлении на входе
    source: Наша оценка. На движение поршня уходят сотые доли мегапаскаля.
  - id: prover_temperatures
    title: Разность температур на входе и выходе установки
    about: t_pu_in
    each: runs
    value: t_pu_in - t_pu_out
    within: 1
    unit: °C
    likely:
      - {when: abs(t_pu_out - t_pp) > abs(t_pu_in - t_pp), about: t_pu_out, say: "похоже, описка в температуре на выходе"}
      - похоже, описка в температуре на входе
    source: Наша оценка. Измерения начинают, когда температура установилась, а погрешность датчиков — 0,2–0,3 °C.
  - id: densitometer_pressure
    title: Разность давлений в плотномере и в установке
    about: P_pp
    each: runs
    unless: prover_pressures
    with: {pp_usual: {each: points, formula: mean(P_pp)}, pu_usual: {each: points, formula: mean(P_pu)}}
    value: P_pp - P_pu
    within: 0.5
    unit: МПа
    likely:
      - {when: P_pp > 6 * P_pu, say: "похоже, давление задано в барах или кгс/см²"}
      - {when: P_pu > 6 * P_pp, about: [P_pu, P_pu_in], say: "похоже, давление в установке задано в барах или кгс/см²"}
      - {when: abs(P_pu - pu_usual) > abs(P_pp - pp_usual) + 0.1, about: [P_pu, P_pu_in], say: "похоже, описка в давлении в установке"}
      - похоже, описка в одном из двух давлений
    source: Наша оценка. Между плотномером и установкой лишь трубы и задвижки; 0,5 МПа меняют плотность на 0,04 %.
  - id: densitometer_temperature
    title: Разность температур в плотномере и в установке
    about: t_pp
    each: runs
    unless: prover_temperatures
    with: {pp_usual: {each: points, formula: mean(t_pp)}, pu_usual: {each: points, formula: mean(t_pu)}}
    value: t_pp - t_pu
    within: 2
    unit: °C
    likely:
      - {when: abs(t_pp + t_pu) < 2, say: "похоже, у одной из двух температур потерян знак"}
      - {when: abs(t_pu - pu_usual) > abs(t_pp - pp_usual) + 0.5, about: [t_pu, t_pu_in], say: "похоже, описка в температуре в установке"}
      - похоже, описка в одной из двух температур
    source: Наша оценка. Через плотномер и установку идёт один поток; 2 °C меняют плотность на 0,17 %.
  - id: usual_pressure
    title: Давление в установке
    about: [P_pu, P_pu_in]
    each: runs
    unless: [prover_pressures, densitometer_pressure]
    value: P_pu
    at_most: 6.3
    unit: МПа
    likely: похоже, все давления заданы в барах или кгс/см²
    source: Наша оценка. Оборудование узлов учёта обычно рассчитано не более чем на PN 63.
  - id: usual_temperature
    title: Температура в установке
    about: [t_pu, t_pu_in]
    each: runs
    unless: [prover_temperatures, densitometer_temperature]
    value: t_pu
    at_least: -40
    at_most: 90
    unit: °C
    likely: похоже, сдвинута запятая или температура задана не в градусах Цельсия
    source: Наша оценка. Даже вязкую нефть не греют сильнее.

  # Измерения
  - id: density_steady
    title: Отличие плотности от остальных измерений в точке
    about: rho_pp
    each: runs
    with:
      middle: {each: points, formula: mean(rho_pp)}
      apart: (rho_pp - middle) * n / (n - 1)
      farthest: {each: points, formula: max(abs(apart))}
    when: n >= 3 && abs(apart) == farthest
    value: apart
    within: 2
    unit: кг/м³
    likely: похоже, описка в плотности
    source: Наша оценка. Измерения в точке идут подряд, и продукт за это время не меняется.
  - id: piston_speed
    title: Скорость поршня по вместимости, диаметру и времени
    about: [time, time_forward]
    each: runs
    unless: [prover_bore, prover_wall, prover_length, second_volume]
    with: {speed: V0_run / (pi() / 4 * (D / 1000)^2) / time}
    value: speed
    at_least: 0.001
    at_most: 6
    unit: м/с
    likely:
      - {when: speed > 6, say: "похоже, время задано в минутах или в нём сдвинута запятая"}
      - похоже, время задано в миллисекундах
    source: Наша оценка. Шар и поршень ходят не быстрее нескольких метров в секунду.
  - id: pulse_rate
    title: Частота импульсов по их числу и времени
    about: [N, N_forward]
    each: runs
    unless: piston_speed
    value: N / time
    at_most: 15000
    unit: Гц
    likely: похоже, в числе импульсов или во времени сдвинута запятая
    source: Наша оценка. Частотный выход расходомера настраивают обычно не выше чем на 10 кГц.
  - id: run_twice
    title: Измерения совпадают во всех числах
    about: runs
    each: runs
    holds: copies() == 1
    likely: похоже, одна строка вставлена дважды
    source: Время, импульсы, температура и давление не повторяются разом до последнего знака.
