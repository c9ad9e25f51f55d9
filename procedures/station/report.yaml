id: station/report
version: 1.1.0
document: ПЕТРОЛСОФТ, рисунки 8.8 и 8.9
title: Оперативный, сменный и суточный отчёт
kind: report
use: [common/report-period@1.1.0]

inputs:
  period: {title: Отчёт, one_of: {two_hour: оперативный, shift: сменный, day: суточный}}
  meter:
    title: Счётчики
    one_of: {mass: массовые, volume: объёмные}
    note: Средние взвешиваются по массе у массовых счётчиков и по объёму у объёмных.
  readings:
    title: Записи вычислителя
    label: "{name}, запись {record}"
    columns:
      record: {title: Номер записи по порядку, type: integer, min: 1}
      part: {title: Часть системы, one_of: {system: СИКН, line: линия, quality: БИК}}
      name: {title: Обозначение, type: text}
      V: {title: Объём, unit: м³, min: 0, optional: true}
      V_std: {title: Объём при стандартных условиях, unit: м³, min: 0, optional: true}
      M: {title: Масса брутто, unit: т, min: 0, optional: true}
      V_before: {title: Нарастающий объём в начале, unit: м³, optional: true}
      V_after: {title: Нарастающий объём в конце, unit: м³, optional: true}
      M_before: {title: Нарастающая масса в начале, unit: т, optional: true}
      M_after: {title: Нарастающая масса в конце, unit: т, optional: true}
      t: {title: Температура, unit: °C, optional: true}
      P: {title: Давление, unit: МПа, optional: true}
      rho: {title: Плотность, unit: кг/м³, optional: true}
      Q: {title: Объёмный расход, unit: м³/ч, optional: true}
      water: {title: Объёмная доля воды, unit: "%", optional: true}
      viscosity: {title: Вязкость, unit: мм²/с, optional: true}
  gaps:
    title: Промежутки без записей
    optional: true
    columns:
      gap_start: {title: Начало, type: text}
      gap_end: {title: Конец, type: text}
  two_hour_total:
    title: Количество по двухчасовым записям того же периода
    min: 0
    optional: true
    note: Задаётся, когда отчёт составлен по сменной или суточной записи.
  passport: {title: Паспорт качества, type: job, procedure: station/passport@1.1.0, any_of_kind: true, optional: true}
  passport_number: {title: Номер паспорта качества, type: text, optional: true}
  passport_outdated: {title: Записи изменены после сохранения паспорта, type: boolean, default: false}

levels:
  parts: {title: Части системы, label: "{name}", group: readings, by: [part, name]}

steps:
  # Чего нет в записи для СИКН в целом, то берётся по линиям.
  - each: readings
    amount: {title: Количество по счётчику, formula: 'if(meter == "mass", M, V)'}
    from_lines: {title: Можно взять по линиям, formula: part == "system" && any(of_lines())}
    lines_flowed: {title: По линиям шла перекачка, formula: "from_lines && sum(amount, where(of_lines())) > 0"}
    V_r: {title: Объём за запись, unit: м³, formula: "if(from_lines && not(given(V)), sum(V, where(of_lines())), V)"}
    V_std_r:
      title: Объём при стандартных условиях за запись
      unit: м³
      formula: if(from_lines && not(given(V_std)), sum(V_std, where(of_lines())), V_std)
    M_r: {title: Масса за запись, unit: т, formula: "if(from_lines && not(given(M)), sum(M, where(of_lines())), M)"}
    t_r: {title: Температура за запись, unit: °C, formula: "if(not(given(t)) && lines_flowed, weighted_of_lines(t), t)"}
    P_r: {title: Давление за запись, unit: МПа, formula: "if(not(given(P)) && lines_flowed, weighted_of_lines(P), P)"}
    rho_r: {title: Плотность за запись, unit: кг/м³, formula: "if(not(given(rho)) && lines_flowed, weighted_of_lines(rho), rho)"}
    of_lines_sum: {title: Сумма по линиям, when: from_lines, formula: "sum(amount, where(of_lines()))"}
    lines_differ:
      title: Запись СИКН расходится с суммой по линиям
      formula: given(amount) && given(of_lines_sum) && abs(amount - of_lines_sum) > 0.01 + amount / 10000
      note: Допуск в 0,01 и 0,01 % оставлен для округления в вычислителе; это не норма.
    amount_r: {title: Количество за запись, formula: 'if(meter == "mass", M_r, V_r)'}
    weight:
      title: Вес записи в средних
      formula: if(part == "quality", sum(amount_r, where(part == "system" && record == this(record))), amount_r)
      note: Показания БИК взвешиваются по количеству, прошедшему через СИКН.

  - record_count: {title: Число записей, formula: max(record)}
    complete: {title: Записи покрывают весь период, formula: count(gaps) == 0}
  - each: parts
    whole: {title: Есть в каждой записи, formula: count(readings) == record_count}
  - each: parts
    when: whole
    V_sum: {title: Объём, unit: м³, formula: sum(V_r)}
    V_std_sum: {title: Объём при стандартных условиях, unit: м³, formula: sum(V_std_r)}
    M_sum: {title: Масса брутто, unit: т, formula: sum(M_r)}
    V_start: {title: Объём нарастающий начальный, unit: м³, formula: "at_min(V_before, record)"}
    V_end: {title: Объём нарастающий конечный, unit: м³, formula: "at_max(V_after, record)"}
    M_start: {title: Масса нарастающая начальная, unit: т, formula: "at_min(M_before, record)"}
    M_end: {title: Масса нарастающая конечная, unit: т, formula: "at_max(M_after, record)"}
  - each: parts
    when: whole && sum(weight) > 0
    t_mean: {title: Средняя температура, unit: °C, formula: weighted(t_r)}
    P_mean: {title: Среднее давление, unit: МПа, formula: weighted(P_r)}
    rho_mean: {title: Средняя плотность, unit: кг/м³, formula: weighted(rho_r)}
    Q_mean: {title: Средний объёмный расход, unit: м³/ч, formula: weighted(Q)}
    water_mean: {title: Средняя объёмная доля воды, unit: "%", decimals: 2, formula: weighted(water)}
    viscosity_mean: {title: Средняя вязкость, unit: мм²/с, formula: weighted(viscosity)}
  - each: parts
    when: part == "system" && given(passport)
    rho20_mean: {title: Средняя плотность при 20 °C, unit: кг/м³, formula: passport.rho20}
    rho15_mean: {title: Средняя плотность при 15 °C, unit: кг/м³, formula: passport.rho15}
  - total: {title: Количество за период по счётчикам, formula: 'sum(amount_r, where(part == "system"))'}
    M_net: {title: Масса нетто за период, unit: т, formula: passport.M_net}
    water_volume:
      title: Объёмная доля воды
      unit: "%"
      when: given(passport) && passport.amount > 0 && passport.water_method != "lab_mass"
      formula: passport.water

functions:
  agrees_with_two_hours:
    title: Итог равен сумме двухчасовых записей, с допуском на округление в вычислителе
    formula: abs(total - two_hour_total) <= 0.1 + total / 10000
  of_lines:
    title: Строка относится к линии в той же записи
    formula: part == "line" && record == this(record)
  weighted:
    title: Среднее, взвешенное по количеству; записи без перекачки в него не входят
    of: [x]
    formula: sum(x * weight, where(weight > 0)) / sum(weight)
  weighted_of_lines:
    title: Среднее по линиям, взвешенное по количеству
    of: [x]
    formula: sum(x * amount, where(of_lines() && amount > 0)) / sum(amount, where(of_lines()))

checks:
  - id: one_system
    title: В каждой записи ровно одна строка СИКН, и ни одна часть не повторяется
    each: readings
    holds: >
      count(readings, where(part == "system" && record == this(record))) == 1
      && count(readings, where(name == this(name) && record == this(record))) == 1
    on_failure: refuse
  - id: passport_belongs
    title: Паспорт рассчитан для того же периода и того же количества
    when: given(passport)
    holds: >
      complete && passport.period_start == period_start && passport.period_end == period_end
      && passport.meter == meter && passport.amount == total
    on_failure: refuse
  - id: in_every_record
    title: Часть системы есть в каждой записи
    each: parts
    when: not(whole)
    holds: whole
    on_failure: warn
    advice: Её итоги не приводятся.
  - id: lines_add_up
    title: Количество по СИКН равно сумме по линиям
    each: readings
    when: lines_differ
    holds: not(lines_differ)
    on_failure: warn
    advice: В итог взято количество по СИКН.
  - id: periods_add_up
    title: Количество за период равно сумме двухчасовых записей
    when: given(total) && given(two_hour_total) && not(agrees_with_two_hours())
    holds: agrees_with_two_hours()
    on_failure: warn
    advice: В итог взято количество из записи за весь период.
  - id: mass_counter
    title: Нарастающая масса не убывает
    each: readings
    when: given(M_before) && given(M_after) && M_after < M_before
    holds: M_after >= M_before
    on_failure: warn
    advice: Счётчик вычислителя сброшен или переполнен.
  - id: volume_counter
    title: Нарастающий объём не убывает
    each: readings
    when: given(V_before) && given(V_after) && V_after < V_before
    holds: V_after >= V_before
    on_failure: warn
    advice: Счётчик вычислителя сброшен или переполнен.

doubts:
  - id: mass_and_volume
    title: Отличие массы от произведения объёма на плотность
    about: M
    each: readings
    when: V > 1 && M > 1
    value: (M / (V * rho / 1000) - 1) * 100
    within: 5
    unit: "%"
    likely: похоже, одна из трёх величин записана не в тех единицах или с опиской
    source: Наша оценка. Плотность измеряют при других температуре и давлении, но это единицы процентов.
  - id: laboratory_water
    title: Отличие доли воды в паспорте от средней по влагомеру, по объёму
    about: passport
    with:
      measured: mean(water_mean, where(part == "quality"))
      stated: if(passport.water_method == "lab_mass", passport.water * passport.rho20 / 1000, passport.water)
    value: stated - measured
    within: 0.3 + 0.2 * measured
    unit: "%"
    decimals: 2
    likely: похоже, описка в паспорте, проба взята не из этой партии или влагомер неисправен
    source: Наша оценка. Влагомер и лабораторный метод расходятся на 0,1–0,2 %, а на обводнённой нефти — на доли самой величины.

header:
  operator: Оператор

protocol:
  - {title: "ОПЕРАТИВНЫЙ ОТЧЁТ\n{header.system}", when: period == "two_hour"}
  - {title: "СМЕННЫЙ ОТЧЁТ\n{header.system}", when: period == "shift"}
  - {title: "СУТОЧНЫЙ ОТЧЁТ\n{header.system}", when: period == "day"}
  - text: |
      Дата и время начала отчёта: {period_start}
      Дата и время окончания отчёта: {period_end}
  - {conclusion: "ОТЧЁТ НЕПОЛНЫЙ: итоги и средние взяты только по имеющимся записям.", when: not(complete)}
  - {conclusion: "КОЛИЧЕСТВО НЕ ОПРЕДЕЛЕНО: оно есть не в каждой записи.", when: not(given(total))}
  - {table: Промежутки без записей, each: gaps, columns: [gap_start, gap_end]}
  - table: Количество и параметры
    each: parts
    columns:
      - title: Параметр
        columns:
          - {text: "{name}"}
          - V_sum
          - {value: V_std_sum, when: any(given(V_std))}
          - M_sum
          - V_start
          - V_end
          - M_start
          - M_end
          - t_mean
          - P_mean
          - rho_mean
          - rho20_mean
          - rho15_mean
          - Q_mean
          - water_mean
          - {value: viscosity_mean, when: any(given(viscosity))}
  - {text: "Средние взвешены по массе; записей: {record_count}. Прочерк: перекачки не было или величина не измерена.", when: meter == "mass"}
  - {text: "Средние взвешены по объёму; записей: {record_count}. Прочерк: перекачки не было или величина не измерена.", when: meter == "volume"}
  - {text: Плотность при 20 и 15 °C взята из паспорта качества., when: given(passport) && passport.amount > 0}
  - {table: Замечания к записям, each: remarks, columns: [subject, remark]}
  - table: Данные по качеству и массе нетто
    when: given(passport)
    columns:
      - title: Параметр
        columns:
          - {text: "Паспорт № {passport_number}"}
          - passport.rho20
          - passport.rho_water
          - passport.rho_line
          - passport.W_water
          - water_volume
          - passport.W_salt
          - passport.W_solids
          - {value: passport.W_ballast, title: Суммарное содержание балласта}
          - passport.M_gross
          - passport.M_ballast
          - M_net
  - conclusion: "Паспорт качества не введён: масса нетто не определена."
    when: not(given(passport)) && not(passport_outdated) && period != "two_hour"
  - conclusion: "Записи изменены после сохранения паспорта № {passport_number}: масса нетто не определена. Сохраните паспорт заново."
    when: not(given(passport)) && passport_outdated
  - signatures: [operator]

# Числа подобраны так, чтобы итоги проверялись в уме.
examples:
  - title: Итоги СИКН по линиям; вторая линия во второй записи стояла
    inputs:
      period: shift
      meter: mass
      period_start: "08:00"
      period_end: "12:00"
      readings:
        - {record: 1, part: system, name: СИКН}
        - {record: 1, part: line, name: ИЛ 1, M: 100, V: 120, t: 10, P: 1, M_before: 500, M_after: 600}
        - {record: 1, part: line, name: ИЛ 2, M: 300, V: 360, t: 30, P: 2}
        - {record: 1, part: quality, name: БИК, t: 20, water: 1}
        - {record: 2, part: system, name: СИКН}
        - {record: 2, part: line, name: ИЛ 1, M: 600, V: 720, t: 17, P: 1, M_before: 600, M_after: 1200}
        - {record: 2, part: line, name: ИЛ 2, M: 0, V: 0}
        - {record: 2, part: quality, name: БИК, t: 30, water: 2}
    expect:
      values: {complete: true, total: 1000, M_net: null}
      tables:
        parts:
          - {M_sum: 1000, V_sum: 1200, t_mean: 20.2, P_mean: 1.3, rho_mean: null}
          - {M_sum: 700, t_mean: 16, M_start: 500, M_end: 1200}
          - {M_sum: 300, t_mean: 30, M_start: null}
          - {M_sum: null, t_mean: 26, water_mean: 1.6}
  - title: Перекачки не было
    inputs:
      period: two_hour
      meter: volume
      period_start: "08:00"
      period_end: "10:00"
      readings:
        - {record: 1, part: system, name: СИКН, M: 0, V: 0, t: 21, P: 1}
        - {record: 1, part: quality, name: БИК, t: 20}
    expect: {tables: {parts: [{V_sum: 0, t_mean: null, P_mean: null}, {t_mean: null}]}}
  - title: Пропуск в записях, линия без массы, сброс счётчика
    inputs:
      period: day
      meter: mass
      period_start: "00:00"
      period_end: "24:00"
      gaps: [{gap_start: "02:00", gap_end: "24:00"}]
      readings:
        - {record: 1, part: system, name: СИКН}
        - {record: 1, part: line, name: ИЛ 1, M: 100, M_before: 900, M_after: 40}
        - {record: 1, part: line, name: ИЛ 2, V: 5}
    expect: {values: {complete: false, total: null}, checks: {mass_counter: warn}}
  - title: Числа рисунка 8.8, где СИКН больше суммы линий
    inputs:
      period: two_hour
      meter: mass
      period_start: "22:00"
      period_end: "00:00"
      readings:
        - {record: 1, part: system, name: СИКН, M: 440, t: 27.8}
        - {record: 1, part: line, name: ИЛ 1, M: 240, t: 21}
        - {record: 1, part: line, name: ИЛ 2, M: 100, t: 32}
    expect: {values: {total: 440}, tables: {parts: [{t_mean: 27.8}, {t_mean: 21}, {t_mean: 32}]}, checks: {lines_add_up: warn}}
  - title: Суточная запись расходится с двухчасовыми
    inputs: {period: day, meter: mass, period_start: A, period_end: B, two_hour_total: 900, readings: [{record: 1, part: system, name: СИКН, M: 1000}]}
    expect: {values: {total: 1000}, checks: {periods_add_up: warn}}
  - title: Паспорт с балластом 0,5 %
    inputs:
      period: day
      meter: mass
      period_start: A
      period_end: B
      readings: [{record: 1, part: system, name: СИКН, M: 1000}]
      passport: &passport
        {procedure: station/passport@1.1.0, inputs: {period_start: A, period_end: B, meter: mass, amount: 1000,
         t_line: 20, P_line: 0, rho_lab: 850, t_lab: 20, water_method: lab_mass, water: 0.48, chlorides: 85, W_solids: 0.01}}
    expect: {values: {M_net: 995}}
  - title: Паспорт рассчитан для другого количества
    inputs: {period: day, meter: mass, period_start: A, period_end: B, readings: [{record: 1, part: system, name: СИКН, M: 999}], passport: *passport}
    expect: {refused: true}
