id: mp-1744/system
version: 1.1.0
document: МП 1744-14-2025
title: СИКНП дизельного топлива в целом
kind: system
gives:
  error: channel_error
  limit: channel_limit
  flow_min: Q_min
  flow_max: Q_max
  date: date
  line: line
  whole: whole
  air_temperature: t_air
  air_pressure: P_air
  humidity: humidity
use:
  [common/arshin@1.1.0, common/system-records@1.1.0, common/system-lines@1.1.0,
   common/system-doubts@1.1.0, common/channel-doubts@1.1.0]

inputs:
  t_air: {title: Температура окружающего воздуха, unit: °C, min: -70, max: 70}
  humidity: {title: Относительная влажность, unit: "%", min: 0, max: 100, optional: true}
  P_air: {title: Атмосферное давление, unit: кПа, min: 50, max: 120, optional: true}
  scope: {title: Объём поверки, one_of: {system: система в целом, channels: отдельные каналы}, default: system}
  conditions: {title: Условия соответствуют разделу 3, type: boolean, when: not(stopped_early)}
  t_shelter: {title: "Температура воздуха в блок-боксе БИК, СОИ", unit: °C, min: -70, max: 70}
  software:
    columns:
      program: {title: Программа, one_of: {computer: ИВК, workstation: АРМ оператора}}
      version: {title: Версия, type: text, when: given(expected_version)}
      checksum: {title: Цифровой идентификатор, type: text, uppercase: true, when: given(expected_checksum)}
      expected_version: {title: Версия по описанию типа, type: text, optional: true}
      expected_checksum:
        title: Идентификатор по описанию типа
        type: text
        uppercase: true
        when: not(given(expected_version))
  channels:
    columns:
      method: {title: Метод, one_of: {complete: комплектный, elements: поэлементный}}
      proving: {title: Поверка канала, type: job, procedure: mp-1744/channel@1.1.0, when: method == "complete"}

steps:
  # Раздел 1, таблица 1. Объём поверки и метрологические требования
  - whole: {title: Поверяется система в целом, formula: scope == "system", clause: раздел 1}
    method_judged: {title: Канал оценивается, formula: "true"}
  - when: whole && verdict == "pass"
    Q_min: {title: Нижний предел диапазона измерений, unit: т/ч, decimals: 0, formula: 10, clause: таблица 1}
    Q_max: {title: Верхний предел диапазона измерений, unit: т/ч, decimals: 0, formula: 115, clause: таблица 1}
  - each: channels
    when: method_judged
    channel_limit: {title: Норма, symbol: Норма, unit: "%", decimals: 2, formula: 'if(role == "control", 0.20, 0.25)', clause: таблица 1}

  # 2.2 После отрицательного результата поверку не продолжают
  - stopped_early: {title: Поверка прекращена, formula: failed(inspection) || failed(trial) || failed(conditions), clause: "2.2"}

  # 9.1 Сведения о поверке средств измерений
  - each: instruments
    exempt: {title: Поверено в составе канала, formula: proved_in_channel(), clause: "9.1"}

  # 9.3, 9.4 Каналы массы
  - each: channels
    channel_error:
      title: Погрешность канала
      symbol: δ
      unit: "%"
      formula: if(method == "complete", proving.delta_max, 0.25)
      clause: "9.3"
      note: Поэлементный метод даёт только ±0,25 %, хотя форма 4.2.1 называет и ±0,20 %; контрольный канал им не поверить.

  # 9.5 Погрешность измерений массы
  - when: whole && verdict == "pass"
    delta_mass: {title: Пределы погрешности измерений массы, unit: "%", decimals: 2, formula: 0.25, clause: "9.5"}

checks:
  # Раздел 1. Объём поверки
  - id: all_lines
    title: Представлены все измерительные линии
    clause: раздел 1
    when: proceeding && whole
    value: count(channels)
    at_least: lines
    at_most: lines

  # Разделы 6, 7. Осмотр, условия и опробование
  - {id: inspection, title: Внешний осмотр, clause: раздел 6, holds: inspection}
  - {id: conditions, title: Условия поверки, clause: "7.2", holds: conditions}
  - {id: trial, title: Опробование, clause: "7.3", holds: trial}

  # Раздел 8. Программное обеспечение
  - id: software_listed
    title: Проверены все программы
    clause: "8.1"
    when: count(software) > 0
    holds: any(program == "computer") && any(program == "workstation")
  - id: software_version
    title: Версия ПО совпадает с ожидаемой
    clause: "8.4"
    each: software
    when: given(expected_version)
    holds: version == expected_version
  - id: software_checksum
    title: Цифровой идентификатор ПО совпадает с ожидаемым
    clause: "8.4"
    each: software
    when: given(expected_checksum)
    holds: checksum == expected_checksum

  # 9.1 Сведения о поверке средств измерений
  - {id: instruments_listed, title: В перечне есть ИВК, clause: "9.1", when: count(instruments) > 0, holds: has("computer")}
  - {id: certificate_present, title: Есть сведения о поверке, clause: "9.1", each: instruments, when: not(exempt), holds: certified}
  - id: certificate_valid
    title: Поверка действует на дату поверки системы
    clause: "9.1"
    each: instruments
    when: certified && not(exempt)
    value: valid_until
    at_least: date
    note: Последний день срока в него входит.
    advice: Поверьте средство измерений.
  - id: certificate_issued
    title: Средство измерений поверено не позже системы
    clause: "9.1"
    each: instruments
    when: given(issued) && not(exempt)
    value: issued
    at_most: date

  # 9.3, 9.4 Каналы массы и их норма по таблице 1
  - id: channel_certificates
    title: В перечне есть расходомер канала
    clause: "9.3"
    each: channels
    when: method == "elements"
    holds: line_has("meter")
  - id: channel_proving
    title: Комплектная поверка канала положительна
    clause: "9.4"
    each: channels
    when: method == "complete"
    holds: proving.verdict == "pass"
    advice: Причины указаны в протоколе канала.
  - id: channel_error
    title: Погрешность канала
    clause: таблица 1
    each: channels
    when: method_judged
    value: channel_error
    at_most: channel_limit

rounding:
  # Таблица 4
  т/ч: {digits: 4}
  т: {decimals: 6}
  м³: {digits: 6}
  °C: {decimals: 2}
  МПа: {decimals: 2}
  кг/м³: {digits: 5}
  имп: {digits: 5}
  с: {decimals: 2}
  имп/т: {digits: 6}
  "%": {decimals: 3}
  # Этих единиц в таблице нет
  м³/ч: {digits: 4}
  имп/м³: {digits: 6}
  1/°C: {digits: 4}
  1/МПа: {digits: 4}

protocol:
  - title: |
      ПРОТОКОЛ ПОВЕРКИ № {header.number}
      системы измерений количества и показателей качества дизельного топлива
      по МП 1744-14-2025
  - section: system_heading
  - values: Условия проведения поверки
    names: [scope, t_air, t_shelter, conditions]
  - heading: РЕЗУЛЬТАТЫ ПОВЕРКИ
  - text: |
      1. Внешний осмотр (раздел 6): {inspection_record}
      2. Опробование (подраздел 7.3): {trial_record}
      3. Проверка программного обеспечения (раздел 8): {software_record}
  - section: system_software
  - text: |
      4. Определение метрологических характеристик
      4.1 Сведения о поверке средств измерений (подраздел 9.1): {instruments_record}
  - section: system_instruments
  - table: 4.2 Каналы массы и массового расхода (подразделы 9.3, 9.4)
    each: channels
    columns: [line, role, method, proving.Q_min, proving.Q_max, channel_error, channel_limit, channel_record]
  - text: 4.3 Относительная погрешность измерений массы дизельного топлива не превышает ±{delta_mass} % (подраздел 9.5).
    when: given(delta_mass)
  - checks: Условия и нормы методики
  - conclusion: >
      Заключение: СИКНП годна к применению. Диапазон измерений по таблице 1 методики — от {Q_min} до {Q_max} т/ч;
      рабочие диапазоны каналов, поверенных комплектно, указаны в пункте 4.2.
    when: verdict == "pass" && whole
  - conclusion: "Заключение: СИКНП годна к применению только в части каналов, перечисленных в пункте 4.2."
    when: verdict == "pass" && not(whole)
  - {conclusion: "Заключение: СИКНП в объёме этой поверки не годна к применению.", when: verdict != "pass"}
  - section: system_signature
  - include: proving

examples: examples/system
