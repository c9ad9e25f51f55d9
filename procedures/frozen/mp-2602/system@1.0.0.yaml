id: mp-2602/system
version: 1.0.0
document: МП 2602/1-311229-2021
title: СИКН № 819 в целом
use: [common/rounding, common/ambient, common/type-description, common/system-channels]

override:
  checks:
    inspection: {clause: раздел 7}
    conditions: {clause: раздел 3}
    air_temperature: {clause: раздел 3, at_least: 5, at_most: 35}
    humidity: {clause: раздел 3}
    air_pressure: {clause: раздел 3, at_most: 106}
    trial: {clause: раздел 8}
    software_listed: {clause: "9.1", title: Идентификационные данные ПО представлены, holds: count(software) > 0}
    software_version: {clause: "9.2"}
    software_checksum: {clause: "9.2"}
    instruments_listed:
      clause: таблица 3
      title: В перечне есть датчики температуры и давления, влагомер, плотномер, ИВК и ТПУ
      holds: >
        has("temperature") && has("pressure") && has("water_analyser") && has("densitometer") && has("computer")
        && has("prover")
    certificate_present: {clause: "10.1"}
    certificate_valid: {clause: "10.1"}
    certificate_issued: {clause: "10.1"}
    all_lines: {clause: раздел 11}
    channel_proving: {clause: "10.2"}
    channel_certificates: {clause: "1.3", title: В перечне есть расходомер канала, when: method == "elements", holds: line_has("meter")}
    channel_error: {clause: раздел 11}

inputs:
  current:
    title: Проверка токовых входов
    type: job
    procedure: mp-2602/current
    when: proceeding && not(has("barrier"))
    note: Нужна, когда барьеры искрозащиты не поверены (10.3.1).
  net_error: {title: Расчёт погрешности массы нетто, type: job, procedure: mp-2602/net-error, when: proceeding && not(channels_failed)}
  channels:
    columns:
      method: {title: Метод, one_of: {complete: комплектно, elements: поэлементно}}
      proving: {title: Поверка канала, type: job, procedure: mp-2602/channel, when: method == "complete"}
      meter_error: {title: Погрешность расходомера по его поверке, unit: "%", above: 0, when: method == "elements"}

steps:
  - whole: {title: Поверяется система в целом, formula: "true", note: Поверку отдельных каналов документ не предусматривает.}
    method_judged: {title: Канал оценивается, formula: "true"}
    channels_failed: {title: Есть негодный канал, formula: any(channel_record == "не годен")}
  - each: instruments
    exempt:
      title: Поверено в составе канала
      formula: proved_in_channel() || (kind == "barrier" && given(current))
      clause: таблица 3
  - each: channels
    channel_error:
      title: Погрешность канала
      symbol: δ
      unit: "%"
      formula: if(method == "complete", proving.delta_max, meter_error)
      clause: "10.4"
  - delta_gross:
      title: Погрешность массы брутто
      symbol: δ_M
      unit: "%"
      formula: max(channel_error)
      clause: "10.4"
      note: Из нескольких каналов берётся худший.
    delta_net: {title: Погрешность массы нетто, symbol: δ_Mн, unit: "%", formula: net_error.delta_net, clause: "10.5"}

checks:
  - {id: current, title: Токовые входы в норме, clause: "10.3", when: given(current), holds: current.verdict == "pass"}
  - {id: gross_error, title: Погрешность массы брутто, clause: раздел 11, when: proceeding, value: delta_gross, within: 0.25}
  - id: gross_error_used
    title: В расчёт массы нетто вошла погрешность брутто не меньше найденной
    clause: 10.5.1 (37)
    when: given(net_error) && given(delta_gross) && not(channels_failed)
    holds: net_error.delta_gross >= delta_gross
    on_failure: refuse
    advice: Исправьте delta_gross в задании на расчёт погрешности массы нетто.
  - {id: net_error, title: Погрешность массы нетто, clause: раздел 11, when: proceeding, value: delta_net, within: 0.35}
  - {id: net_calculation, title: Расчёт массы нетто положителен, clause: "10.5", when: given(net_error), holds: net_error.verdict == "pass"}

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
