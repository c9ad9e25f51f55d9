id: mp-2602/system
version: 1.1.0
document: МП 2602/1-311229-2021
title: СИКН № 819 в целом
kind: system
gives:
  error: channel_error
  limit: channel_limit
  date: date
  line: line
  whole: whole
  air_temperature: t_air
  air_pressure: P_air
  humidity: humidity
use:
  [common/arshin@1.1.0, common/system-records@1.1.0, common/system-lines@1.1.0, common/default-rounding@1.1.0,
   common/system-doubts@1.1.0, common/channel-doubts@1.1.0]

inputs:
  t_air: {title: Температура окружающего воздуха, unit: °C, min: -70, max: 70}
  humidity: {title: Относительная влажность, unit: "%", min: 0, max: 100}
  P_air: {title: Атмосферное давление, unit: кПа, min: 50, max: 120}
  current:
    title: Проверка токовых входов
    type: job
    procedure: mp-2602/current@1.1.0
    when: proceeding && not(has("barrier"))
    note: Нужна, когда барьеры искрозащиты не поверены (10.3.1).
  net_error: {title: Расчёт погрешности массы нетто, type: job, procedure: mp-2602/net-error@1.1.0, when: proceeding && not(channels_failed)}
  software:
    columns:
      program: {title: Программа, type: text}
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
      method: {title: Метод, one_of: {complete: комплектно, elements: поэлементно}}
      proving: {title: Поверка канала, type: job, procedure: mp-2602/channel@1.1.0, when: method == "complete"}
      meter_error: {title: Погрешность расходомера по его поверке, unit: "%", above: 0, when: method == "elements"}

steps:
  # Разделы 1, 2. Объём и ход поверки
  - whole: {title: Поверяется система в целом, formula: "true", note: Поверку отдельных каналов документ не предусматривает.}
    method_judged: {title: Канал оценивается, formula: "true"}
    stopped_early: {title: Поверка прекращена, formula: failed(inspection) || failed(trial) || failed(conditions)}

  # 10.1, таблица 3. Сведения о поверке средств измерений
  - each: instruments
    exempt:
      title: Поверено в составе канала
      formula: proved_in_channel() || (kind == "barrier" && given(current))
      clause: таблица 3

  # 10.4 Масса брутто
  - each: channels
    channel_error:
      title: Погрешность канала
      symbol: δ
      unit: "%"
      formula: if(method == "complete", proving.delta_max, meter_error)
      clause: "10.4"
  - channels_failed: {title: Есть негодный канал, formula: any(channel_record == "не годен")}
    delta_gross:
      title: Погрешность массы брутто
      symbol: δ_M
      unit: "%"
      formula: max(channel_error)
      clause: "10.4"
      note: Из нескольких каналов берётся худший.

  # 10.5 Масса нетто
  - delta_net: {title: Погрешность массы нетто, symbol: δ_Mн, unit: "%", formula: net_error.delta_net, clause: "10.5"}

  # Раздел 11. Норма для канала
  - each: channels
    when: method_judged
    channel_limit: {title: Норма, symbol: Норма, unit: "%", decimals: 2, formula: 'if(role == "control", 0.20, 0.25)', clause: раздел 11}

checks:
  # 1.3 Поэлементная поверка канала
  - id: channel_certificates
    title: В перечне есть расходомер канала
    clause: "1.3"
    each: channels
    when: method == "elements"
    holds: line_has("meter")

  # Раздел 3. Условия поверки
  - {id: air_temperature, title: Температура окружающего воздуха, clause: раздел 3, value: t_air, at_least: 5, at_most: 35}
  - {id: humidity, title: Относительная влажность, clause: раздел 3, value: humidity, at_least: 30, at_most: 80}
  - {id: air_pressure, title: Атмосферное давление, clause: раздел 3, value: P_air, at_least: 84, at_most: 106}
  - id: conditions
    title: Условия поверки
    clause: раздел 3
    holds: not(failed(air_temperature) || failed(humidity) || failed(air_pressure))

  # Разделы 7, 8. Осмотр и опробование
  - {id: inspection, title: Внешний осмотр, clause: раздел 7, holds: inspection}
  - {id: trial, title: Опробование, clause: раздел 8, holds: trial}

  # Раздел 9. Программное обеспечение
  - id: software_listed
    title: Идентификационные данные ПО представлены
    clause: "9.1"
    when: count(software) > 0
    holds: count(software) > 0
  - id: software_version
    title: Версия ПО совпадает с ожидаемой
    clause: "9.2"
    each: software
    when: given(expected_version)
    holds: version == expected_version
  - id: software_checksum
    title: Цифровой идентификатор ПО совпадает с ожидаемым
    clause: "9.2"
    each: software
    when: given(expected_checksum)
    holds: checksum == expected_checksum

  # 10.1 Сведения о поверке средств измерений
  - id: instruments_listed
    title: В перечне есть датчики температуры и давления, влагомер, плотномер, ИВК и ТПУ
    clause: таблица 3
    when: count(instruments) > 0
    holds: >
      has("temperature") && has("pressure") && has("water_analyser") && has("densitometer") && has("computer")
      && has("prover")
  - {id: certificate_present, title: Есть сведения о поверке, clause: "10.1", each: instruments, when: not(exempt), holds: certified}
  - id: certificate_valid
    title: Поверка действует на дату поверки системы
    clause: "10.1"
    each: instruments
    when: certified && not(exempt)
    value: valid_until
    at_least: date
    note: Последний день срока в него входит.
    advice: Поверьте средство измерений.
  - id: certificate_issued
    title: Средство измерений поверено не позже системы
    clause: "10.1"
    each: instruments
    when: given(issued) && not(exempt)
    value: issued
    at_most: date

  # 10.2–10.5 Каналы, токовые входы и масса нетто
  - id: channel_proving
    title: Комплектная поверка канала положительна
    clause: "10.2"
    each: channels
    when: method == "complete"
    holds: proving.verdict == "pass"
    advice: Причины указаны в протоколе канала.
  - {id: current, title: Токовые входы в норме, clause: "10.3", when: given(current), holds: current.verdict == "pass"}
  - {id: net_calculation, title: Расчёт массы нетто положителен, clause: "10.5", when: given(net_error), holds: net_error.verdict == "pass"}
  - id: gross_error_used
    title: В расчёт массы нетто вошла погрешность брутто не меньше найденной
    clause: 10.5.1 (37)
    when: given(net_error) && given(delta_gross) && not(channels_failed)
    holds: net_error.delta_gross >= delta_gross
    on_failure: refuse
    advice: Исправьте delta_gross в задании на расчёт погрешности массы нетто.

  # Раздел 11. Подтверждение соответствия
  - id: all_lines
    title: Представлены все измерительные линии
    clause: раздел 11
    when: proceeding && whole
    value: count(channels)
    at_least: lines
    at_most: lines
  - id: channel_error
    title: Погрешность канала
    clause: раздел 11
    each: channels
    when: method_judged
    value: channel_error
    at_most: channel_limit
  - {id: gross_error, title: Погрешность массы брутто, clause: раздел 11, when: proceeding, value: delta_gross, within: 0.25}
  - {id: net_error, title: Погрешность массы нетто, clause: раздел 11, when: proceeding, value: delta_net, within: 0.35}

doubts:
  - id: current_date
    title: Давность проверки токовых входов
    about: current
    value: date - current.header.date
    at_least: 0
    at_most: 60
    unit: сут
    decimals: 0
    likely: похоже, приложен расчёт от другой поверки или есть описка в дате
    source: Наша оценка. Его выполняют в ходе поверки системы, и она не тянется дольше двух месяцев.
  - id: net_error_date
    title: Давность расчёта погрешности массы нетто
    about: net_error
    value: date - net_error.header.date
    at_least: 0
    at_most: 60
    unit: сут
    decimals: 0
    likely: похоже, приложен расчёт от другой поверки или есть описка в дате
    source: Наша оценка. Его выполняют в ходе поверки системы, и она не тянется дольше двух месяцев.

protocol:
  - title: |
      ПРОТОКОЛ ПОВЕРКИ № {header.number}
      системы измерений количества и показателей качества нефти
      по МП 2602/1-311229-2021
  - section: system_heading
  - values: Условия проведения поверки
    names: [t_air, humidity, P_air]
  - heading: РЕЗУЛЬТАТЫ ПОВЕРКИ
  - text: |
      1. Внешний осмотр (раздел 7): {inspection_record}
      2. Опробование (раздел 8): {trial_record}
      3. Проверка программного обеспечения (раздел 9): {software_record}
  - section: system_software
  - text: "4. Сведения о поверке средств измерений (пункт 10.1): {instruments_record}"
  - section: system_instruments
  - table: 5. Каналы массового расхода (пункт 10.2)
    each: channels
    columns: [line, role, method, proving.Q_min, proving.Q_max, channel_error, channel_limit, channel_record]
  - values: 6. Погрешности измерений массы (пункты 10.4, 10.5)
    names: [delta_gross, delta_net]
  - checks: Условия и нормы методики
  - {conclusion: "Заключение: СИКН соответствует метрологическим требованиям и годна к применению.", when: verdict == "pass"}
  - {conclusion: "Заключение: СИКН не годна к применению.", when: verdict != "pass"}
  - section: system_signature
  - include: proving
  - include: current
  - include: net_error

examples: examples/system
