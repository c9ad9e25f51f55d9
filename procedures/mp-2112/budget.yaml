id: mp-2112/budget
version: 1.1.0
document: МП 2112/3-311229-2015
title: Погрешности каналов и объёма свободного нефтяного газа
kind: calculation
gives:
  error: delta_volume
  flow_min: q_min
  flow_max: q_max
  date: header.date
use: [common/protocol-header@1.1.0, common/default-rounding@1.1.0, common/date-doubts@1.1.0]

inputs:
  readings:
    title: Показания
    label: "{channel}, {I_ref} мА"
    columns:
      channel: {title: Канал, one_of: {pressure: давление, temperature: температура, flow: расход}}
      I_ref: {title: Ток калибратора, symbol: I_эт, unit: мА, min: 0, max: 25, decimals: 3}
      I_meas: {title: Измеренный ток, symbol: I_изм, unit: мА, decimals: 4, when: not(given(X_meas))}
      X_meas: {title: Показание в единицах канала, symbol: X_изм, optional: true}
  P_low: {title: Начало шкалы избыточного давления, symbol: p_н, unit: МПа}
  P_high: {title: Конец шкалы избыточного давления, symbol: p_в, unit: МПа, above: 0}
  t_low: {title: Начало шкалы температуры, symbol: t_н, unit: °C}
  t_high: {title: Конец шкалы температуры, symbol: t_в, unit: °C}
  q_min: {title: Начало шкалы расхода, symbol: q_min, unit: м³/ч, above: 0}
  q_max: {title: Конец шкалы расхода, symbol: q_max, unit: м³/ч, above: 0}
  P_gauge: {title: Избыточное давление газа, symbol: p_и, unit: МПа, min: 0}
  P_atm: {title: Атмосферное давление, symbol: p_а, unit: МПа, min: 0.05, max: 0.12}
  P_atm_min: {title: Наименьшее атмосферное давление, symbol: p_а min, unit: МПа, min: 0.05, max: 0.12}
  P_atm_max: {title: Наибольшее атмосферное давление, symbol: p_а max, unit: МПа, min: 0.05, max: 0.12}
  t: {title: Температура газа, symbol: t, unit: °C, above: -273.15}
  gamma_p: {title: Основная погрешность преобразователя давления, symbol: γ_P осн, unit: "%", min: 0}
  gamma_p_add: {title: Дополнительная погрешность преобразователя давления, symbol: γ_P доп, unit: "%", min: 0}
  gamma_barrier: {title: Основная приведённая погрешность барьера, symbol: γ_БИ осн, unit: "%", min: 0}
  gamma_barrier_add: {title: Дополнительная приведённая погрешность барьера, symbol: γ_БИ доп, unit: "%", min: 0}
  gamma_adc: {title: Приведённая погрешность входа вычислителя, symbol: γ_выч, unit: "%", min: 0}
  dt_sensor: {title: Основная погрешность преобразователя температуры, symbol: Δ_t, unit: °C, min: 0}
  dt_sensor_add: {title: Дополнительная погрешность преобразователя температуры, symbol: Δ_t доп, unit: °C, min: 0}
  dt_barrier: {title: Основная погрешность барьера канала температуры, symbol: Δ_БИ осн, unit: °C, min: 0}
  dt_barrier_add: {title: Дополнительная погрешность барьера канала температуры, symbol: Δ_БИ доп, unit: °C, min: 0}
  delta_meter: {title: Погрешность преобразователя расхода, symbol: δ_ПР, unit: "%", min: 0}
  delta_barrier: {title: Основная погрешность барьера канала расхода, symbol: δ_БИ осн, unit: "%", min: 0}
  delta_barrier_add: {title: Дополнительная погрешность барьера канала расхода, symbol: δ_БИ доп, unit: "%", min: 0}
  delta_adc: {title: Относительная погрешность входа вычислителя, symbol: δ_выч, unit: "%", min: 0}
  delta_calc: {title: Погрешность вычисления объёма, symbol: δ_в, unit: "%", min: 0, decimals: 3}
  delta_time: {title: Погрешность измерения времени, symbol: δ_τ, unit: "%", min: 0, decimals: 3}
  rho_std_method:
    title: Плотность при стандартных условиях определяют
    one_of: {composition: по составу, laboratory: в лаборатории}
  delta_method_std:
    title: Погрешность метода для стандартных условий
    symbol: δ_ρс м
    unit: "%"
    min: 0
    when: rho_std_method == "composition"
  R_rho: {title: Воспроизводимость определения плотности, symbol: R, unit: кг/м³, min: 0, when: rho_std_method == "laboratory"}
  r_rho: {title: Сходимость определения плотности, symbol: r, unit: кг/м³, min: 0, when: rho_std_method == "laboratory"}
  rho_std: {title: Плотность при стандартных условиях, symbol: ρ_с, unit: кг/м³, above: 0, when: rho_std_method == "laboratory"}
  delta_method_work: {title: Погрешность метода для рабочих условий, symbol: δ_ρр м, unit: "%", min: 0}
  sensitivities:
    title: Коэффициенты чувствительности
    one_of: {given: заданы, computed: вычислены по GERG-2008}
  sens_p: {title: Чувствительность плотности к давлению, symbol: ϑ_p, decimals: 4, when: sensitivities == "given"}
  sens_t: {title: Чувствительность плотности к температуре, symbol: ϑ_t, decimals: 4, when: sensitivities == "given"}
  components:
    title: Состав газа
    label: "{component}"
    columns:
      component: {title: Компонент, type: text}
      x: {title: Молярная доля, symbol: x_i, unit: "%", min: 0, max: 100, when: sensitivities == "computed"}
      delta_x: {title: Относительная погрешность доли, symbol: δ_xi, unit: "%", min: 0}
      sens_std:
        title: Чувствительность при стандартных условиях
        symbol: ϑ_xi^с
        decimals: 4
        when: sensitivities == "given" && rho_std_method == "composition"
      sens_work: {title: Чувствительность при рабочих условиях, symbol: ϑ_xi^р, decimals: 4, when: sensitivities == "given"}

levels:
  channels: {title: Каналы, label: "{channel}", group: readings, by: channel}

steps:
  # 7.4.1 Преобразование токового сигнала
  - each: channels
    complete:
      title: Есть все пять точек
      formula: has_point(4) && has_point(8) && has_point(12) && has_point(16) && has_point(20)
  - each: readings
    gamma: {title: Приведённая погрешность, symbol: γ_I, unit: "%", formula: (I_meas - I_ref) / 16 * 100, clause: 7.4.1.3 (1)}
  - each: readings
    when: given(X_meas)
    I_meas: {formula: (20 - 4) / (X_max - X_min) * (X_meas - X_min) + 4, clause: 7.4.1.4 (2)}
    X_min:
      title: Начало шкалы канала
      formula: if(channel == "pressure", P_low, channel == "temperature", t_low, q_min)
      clause: 7.4.1.4 (2)
    X_max:
      title: Конец шкалы канала
      formula: if(channel == "pressure", P_high, channel == "temperature", t_high, q_max)
      clause: 7.4.1.4 (2)

  # 7.4.2–7.4.4 Каналы давления, температуры и расхода
  - each: channels
    gamma_max:
      title: Наибольшая по модулю погрешность канала
      symbol: γ_I
      unit: "%"
      formula: max(abs(gamma))
      clause: 7.4.2.1
      note: В (3), (4) и (5) входит наибольшая по модулю погрешность пяти точек своего канала.
  - gamma_channel_p:
      title: Основная приведённая погрешность канала давления
      symbol: γ_ИКP
      unit: "%"
      formula: sqrt(gamma_p^2 + channel_error("pressure")^2)
      clause: 7.4.2.1 (3)
    dt_channel:
      title: Основная погрешность канала температуры
      symbol: Δ_ИКt
      unit: °C
      formula: sqrt(dt_sensor^2 + (channel_error("temperature") * (t_high - t_low) / 100)^2)
      clause: 7.4.3.1 (4)
    delta_channel_q:
      title: Относительная погрешность канала расхода
      symbol: δ_ИКV
      unit: "%"
      formula: sqrt(delta_meter^2 + (channel_error("flow") * (q_max - q_min) / q_min)^2)
      clause: 7.4.4.1 (5)
      note: Начало шкалы расхода должно быть больше нуля.

  # 7.4.5.1, 7.4.5.2 Объём при стандартных условиях и расход при рабочих
  - delta_volume:
      title: Погрешность объёма при стандартных условиях
      symbol: δ_Vс
      unit: "%"
      formula: sqrt(delta_q^2 + delta_rho_std^2 + delta_rho_work^2 + delta_calc^2 + delta_time^2)
      clause: 7.4.5.1 (6)
    delta_q:
      title: Погрешность расхода при рабочих условиях
      symbol: δ_q
      unit: "%"
      formula: sqrt(delta_meter^2 + delta_barrier^2 + delta_barrier_add^2 + delta_adc^2)
      clause: 7.4.5.2 (7)

  # 7.4.5.3, 7.4.5.4 Плотность при стандартных и рабочих условиях
  - when: rho_std_method == "composition"
    delta_rho_std:
      title: Погрешность плотности при стандартных условиях
      symbol: δ_ρс
      unit: "%"
      formula: sqrt(delta_method_std^2 + sum((sens_std * delta_x)^2))
      clause: 7.4.5.3 (8)
  - when: rho_std_method == "laboratory"
    delta_rho_std:
      title: Погрешность плотности при стандартных условиях
      symbol: δ_ρс
      unit: "%"
      formula: sqrt(R_rho^2 - 0.5 * r_rho^2) / (2 * rho_std) * 100
      clause: 7.4.5.3 (9)
      note: Деление на 2, а не на √2, как напечатано.
  - delta_rho_work:
      title: Погрешность плотности при рабочих условиях
      symbol: δ_ρр
      unit: "%"
      formula: sqrt(delta_method_work^2 + (sens_p * delta_p)^2 + (sens_t * delta_t)^2 + sum((sens_work * delta_x)^2))
      clause: 7.4.5.4 (10)

  # 7.4.5.5, 7.4.5.6 Давление и температура
  - delta_p:
      title: Погрешность давления
      symbol: δ_p
      unit: "%"
      formula: >
        sqrt(((P_high - P_low) / P_abs)^2
        * (gamma_p^2 + gamma_p_add^2 + gamma_barrier^2 + gamma_barrier_add^2 + gamma_adc^2)
        + (P_atm / P_abs)^2 * (2 / sqrt(6) * (P_atm_max - P_atm_min) / (P_atm_max + P_atm_min) * 100)^2)
      clause: 7.4.5.5 (11)
      note: p_и и p_изм — одно и то же избыточное давление, поэтому они сокращены; p = p_и + p_а.
    P_abs: {title: Абсолютное давление газа, symbol: p, unit: МПа, decimals: 4, formula: P_gauge + P_atm, clause: 7.4.5.5 (11)}
    delta_t:
      title: Погрешность температуры
      symbol: δ_t
      unit: "%"
      formula: >
        100 * (t_high - t_low) / T
        * sqrt((dt_sensor^2 + dt_sensor_add^2 + dt_barrier^2 + dt_barrier_add^2) / (t_high - t_low)^2
        + (gamma_adc / 100)^2)
      clause: 7.4.5.6 (12)
    T: {title: Термодинамическая температура газа, symbol: T, unit: К, decimals: 2, formula: 273.15 + t, clause: 7.4.5.6 (12)}

  # 7.4.5.7 Коэффициенты чувствительности
  # Коэффициентов ГСССД МР 113-03 в документе нет, поэтому плотность вычисляется по GERG-2008.
  - when: sensitivities == "computed"
    x_total: {title: Сумма долей, unit: "%", formula: sum(x)}
    density_work:
      title: Плотность при рабочих условиях по GERG-2008
      symbol: ρ_р
      unit: кг/м³
      formula: gas_density(P_abs, T, component, x)
      clause: 7.4.5.7
      note: Вместо ГСССД МР 113-03 применено GERG-2008. Владелец МР 113 может подключить её плагином.
    density_std:
      title: Плотность при 20 °C и 101,325 кПа по GERG-2008
      symbol: ρ_с
      unit: кг/м³
      formula: gas_density(0.101325, 293.15, component, x)
      clause: 7.4.5.7
    sens_p: {formula: "sensitivity(gas_density(P_abs * 1.0001, T, component, x), density_work)", clause: "7.4.5.7 (13), (14)"}
    sens_t: {formula: "sensitivity(gas_density(P_abs, T * 1.0001, component, x), density_work)", clause: "7.4.5.7 (13), (14)"}
  - each: components
    when: sensitivities == "computed" && given(density_work) && given(density_std)
    sens_std: {formula: "sensitivity(density_shifted(0.101325, 293.15), density_std)", clause: "7.4.5.7 (13), (14)"}
    sens_work: {formula: "sensitivity(density_shifted(P_abs, T), density_work)", clause: "7.4.5.7 (13), (14)"}

functions:
  has_point:
    title: Среди показаний канала есть контрольная точка
    clause: 7.4.1.2
    of: [current]
    formula: any(abs(I_ref - current) <= 0.1)
    note: Калибратор задаёт ток не точно, поэтому точка засчитывается в пределах 0,1 мА.
  channel_error:
    title: Наибольшая приведённая погрешность токового входа канала
    of: [name]
    formula: max(gamma_max, where(channel == name))
  sensitivity:
    title: Относительный коэффициент чувствительности по приращению аргумента на 0,0001 его значения
    clause: 7.4.5.7 (13), (14)
    of: [shifted, base]
    formula: (shifted - base) / 0.0001 / base
  density_shifted:
    title: Плотность, когда доля этого компонента увеличена на 0,0001 от неё, а состав нормирован заново
    of: [pressure, temperature]
    formula: >
      gas_density(pressure, temperature, component,
      if(component == this(component), x * 1.0001, x) * x_total / (x_total + 0.0001 * this(x)))

checks:
  # Согласованность исходных данных; это не нормы документа
  - {id: scales, title: Начало каждой шкалы меньше её конца, holds: P_low < P_high && t_low < t_high && q_min < q_max, on_failure: refuse}
  - {id: atmosphere, title: P_atm_min не выше P_atm_max, holds: P_atm_min <= P_atm_max, on_failure: refuse}
  - id: one_reading
    title: Показание задано либо в миллиамперах, либо в единицах канала
    each: readings
    holds: not(given(I_meas) && given(X_meas))
    on_failure: refuse
  - id: one_source
    title: Коэффициенты чувствительности либо заданы, либо вычисляются
    when: sensitivities == "computed"
    holds: not(given(sens_p) || given(sens_t) || any(given(sens_std) || given(sens_work)))
    on_failure: refuse
    advice: Уберите sens_p, sens_t, sens_std и sens_work либо выберите для sensitivities значение given.
  - id: component_once
    title: Каждый компонент назван один раз
    each: components
    holds: count(components, where(component == this(component))) == 1
    on_failure: refuse

  # 7.4.1 Преобразование токового сигнала
  - id: current_points
    title: "У трёх каналов заданы все точки: 4, 8, 12, 16 и 20 мА"
    clause: 7.4.1.2
    holds: count(channels, where(complete)) == 3
  - {id: current_error, title: Приведённая погрешность токового входа, clause: 7.4.1.5, each: readings, value: gamma, within: 0.12}

  # 7.4.2–7.4.4 Каналы давления, температуры и расхода
  - {id: pressure_error, title: Погрешность канала давления, clause: 7.4.2.2, value: gamma_channel_p, within: 0.14}
  - {id: temperature_error, title: Погрешность канала температуры, clause: 7.4.3.2, value: dt_channel, within: 0.54}
  - {id: flow_error, title: Погрешность канала расхода, clause: 7.4.4.2, value: delta_channel_q, within: 2.15}

  # 7.4.5 Объём при стандартных условиях
  - {id: volume_error, title: Погрешность объёма при стандартных условиях, clause: 7.4.5.9, value: delta_volume, within: 5}

doubts:
  - id: reading_apart
    title: Отличие показания от тока калибратора
    about: [X_meas, I_meas]
    each: readings
    value: I_meas - I_ref
    within: 0.5
    unit: мА
    likely: похоже, показание записано не в той строке, не в тех единицах или с опиской
    source: Наша оценка. Исправный вход ошибается на сотые доли миллиампера.
  - id: water_above_saturation
    title: Молярная доля воды
    about: x
    each: components
    with: {saturated: 0.0006112 * exp(17.62 * t / (243.12 + t))}
    when: component == "water" || component == "вода" || component == "Вода" || component == "H2O"
    value: x
    at_most: 1.5 * saturated / P_abs * 100
    unit: "%"
    likely: столько пара газ при этих давлении и температуре не удержит — похоже, доля задана не в процентах или с опиской
    source: Давление насыщенного пара воды по формуле Магнуса, с нашим запасом в полтора раза на неидеальность газа.
  - id: composition_total
    title: Сумма молярных долей
    about: x
    when: sensitivities == "computed"
    value: sum(x)
    at_least: 98
    at_most: 102
    unit: "%"
    likely: похоже, пропущен компонент или доли заданы не в процентах
    source: Наша оценка. Анализ газа нормируют к 100 %; в задании могут быть опущены лишь малые компоненты.
  - id: pressure_on_scale
    title: Избыточное давление газа
    about: P_gauge
    value: P_gauge
    at_least: P_low
    at_most: P_high
    unit: МПа
    likely: похоже, давление и шкала заданы в разных единицах
    source: Преобразователь измеряет только в пределах своей шкалы.
  - id: temperature_on_scale
    title: Температура газа
    about: t
    value: t
    at_least: t_low
    at_most: t_high
    unit: °C
    likely: похоже, она задана в кельвинах
    source: Преобразователь измеряет только в пределах своей шкалы.
  - id: usual_atmosphere
    title: Атмосферное давление
    about: P_atm
    value: P_atm
    at_least: P_atm_min
    at_most: P_atm_max
    unit: МПа
    digits: 4
    likely: похоже, описка в нём или в его границах
    source: Оно лежит между наименьшим и наибольшим, названными в том же задании.
  - id: usual_gas_density
    title: Плотность при стандартных условиях
    about: rho_std
    value: rho_std
    at_least: 0.6
    at_most: 2.6
    unit: кг/м³
    likely: похоже, она задана не в кг/м³
    source: Наша оценка, от метана (0,67 кг/м³) до бутана (2,5 кг/м³).

header:
  system: Система измерений
  calibrator: Калибратор

protocol:
  - title: |
      ПРОТОКОЛ № {header.number}
      определения метрологических характеристик СИКГ
      по МП 2112/3-311229-2015, пункт 7.4
  - fields: [place, system, calibrator]
  - values: Таблица 1 – Исходные данные
    names:
      [P_low, P_high, t_low, t_high, q_min, q_max, P_gauge, P_atm, P_atm_min, P_atm_max, t, gamma_p, gamma_p_add, gamma_barrier,
       gamma_barrier_add, gamma_adc, dt_sensor, dt_sensor_add, dt_barrier, dt_barrier_add, delta_meter, delta_barrier,
       delta_barrier_add, delta_adc, rho_std_method, delta_method_std, R_rho, r_rho, rho_std, delta_method_work, sensitivities]
  - table: Таблица 2 – Преобразование токового сигнала
    each: readings
    columns: [channel, I_ref, {value: X_meas, when: any(given(X_meas))}, I_meas, gamma]
  - values: Таблица 3 – Погрешности измерительных каналов
    names: [gamma_channel_p, dt_channel, delta_channel_q]
  - table: Таблица 4 – Состав газа и коэффициенты чувствительности плотности
    each: components
    columns: [component, x, delta_x, sens_std, sens_work]
  - values: Таблица 5 – Составляющие погрешности плотности при рабочих условиях
    names: [density_std, density_work, delta_p, sens_p, delta_t, sens_t]
  - values: Таблица 6 – Бюджет погрешности объёма при стандартных условиях
    names: [delta_q, delta_rho_std, delta_rho_work, delta_calc, delta_time, delta_volume]
  - chart: Рисунок 1 – Бюджет погрешности объёма при стандартных условиях
    bars: [delta_q, delta_rho_std, delta_rho_work, delta_calc, delta_time, delta_volume]
  - text: Коэффициенты чувствительности вычислены по уравнению состояния GERG-2008, а не по ГСССД МР 113-03.
    when: sensitivities == "computed"
  - checks: Таблица 7 – Нормы методики
  - {conclusion: "Заключение: метрологические характеристики СИКГ соответствуют требованиям методики.", when: verdict == "pass"}
  - {conclusion: "Заключение: метрологические характеристики СИКГ не соответствуют требованиям методики.", when: verdict != "pass"}
  - fields: [date]
  - signatures: [verifier]

examples: examples/budget
