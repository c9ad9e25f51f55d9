id: mp-1744/system
version: 1.0.0
document: МП 1744-14-2025
title: СИКНП дизельного топлива в целом
use: [common/rounding, common/type-description, common/system-channels]

override:
  inputs:
    t_air: {optional: ~}
    program: {type: ~, one_of: {computer: ИВК, workstation: АРМ оператора}}
  checks:
    inspection: {clause: раздел 6}
    conditions: {clause: "7.2", holds: conditions}
    trial: {clause: "7.3"}
    software_listed: {clause: "8.1", holds: 'any(program == "computer") && any(program == "workstation")'}
    software_version: {clause: "8.4"}
    software_checksum: {clause: "8.4"}
    instruments_listed: {clause: "9.1", title: В перечне есть ИВК, holds: has("computer")}
    certificate_present: {clause: "9.1"}
    certificate_valid: {clause: "9.1"}
    certificate_issued: {clause: "9.1"}
    all_lines: {clause: раздел 1}
    channel_proving: {clause: "9.4"}
    channel_certificates: {clause: "9.3", title: В перечне есть расходомер канала, when: method == "elements", holds: line_has("meter")}
    channel_error: {clause: таблица 1}

inputs:
  scope: {title: Объём поверки, one_of: {system: система в целом, channels: отдельные каналы}, default: system}
  conditions: {title: Условия соответствуют разделу 3, type: boolean, when: not(stopped_early)}
  t_shelter: {title: "Температура воздуха в блок-боксе БИК, СОИ", unit: °C, min: -70, max: 70}
  channels:
    columns:
      method: {title: Метод, one_of: {complete: комплектный, elements: поэлементный}}
      proving: {title: Поверка канала, type: job, procedure: mp-1744/channel, when: method == "complete"}

steps:
  - whole: {title: Поверяется система в целом, formula: scope == "system", clause: раздел 1}
    method_judged: {title: Канал оценивается, formula: "true"}
  - each: instruments
    exempt: {title: Поверено в составе канала, formula: proved_in_channel(), clause: "9.1"}
  - each: channels
    channel_error:
      title: Погрешность канала
      symbol: δ
      unit: "%"
      formula: if(method == "complete", proving.delta_max, 0.25)
      clause: "9.3"
      note: Поэлементный метод даёт только ±0,25 %, хотя форма 4.2.1 называет и ±0,20 %; контрольный канал им не поверить.
  - when: whole && verdict == "pass"
    Q_min: {title: Нижний предел диапазона измерений, unit: т/ч, decimals: 0, formula: 10, clause: таблица 1}
    Q_max: {title: Верхний предел диапазона измерений, unit: т/ч, decimals: 0, formula: 115, clause: таблица 1}
    delta_mass: {title: Пределы погрешности измерений массы, unit: "%", decimals: 2, formula: 0.25, clause: "9.5"}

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
