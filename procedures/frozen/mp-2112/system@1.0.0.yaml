id: mp-2112/system
version: 1.0.0
document: МП 2112/3-311229-2015
title: СИКГ в целом, поэлементно
use: [common/rounding, common/ambient]

override:
  inputs:
    program: {type: ~, one_of: {computer: УВП-280.01}}
  steps:
    stopped_early:
      formula: failed(documents) || failed(inspection) || failed(access) || failed(trial) || failed(conditions)
  checks:
    inspection: {clause: "7.2"}
    conditions: {clause: раздел 5}
    air_temperature: {clause: раздел 5, at_least: 15, at_most: 25}
    humidity: {clause: раздел 5}
    air_pressure: {clause: раздел 5, at_most: 106.7}
    trial: {clause: 7.3.2}
    software_listed: {clause: таблица 7.1, holds: any(program == "computer")}
    software_version: {clause: 7.3.1.4}
    instruments_listed:
      clause: 1.4; 1.5
      title: В перечне есть расходомер, датчики температуры и давления, вычислитель и барьеры
      holds: has("meter") && has("temperature") && has("pressure") && has("computer") && has("barrier")
    certificate_present: {clause: 7.1.1}
    certificate_valid: {clause: 7.1.1}
    certificate_issued: {clause: 7.1.1}

inputs:
  documents: {title: Техническая документация в наличии, type: boolean, when: not(stopped_early)}
  access: {title: Доступ к ПО защищён, type: boolean, when: not(stopped_early)}
  budget: {title: Расчёт погрешностей, type: job, procedure: mp-2112/budget, when: proceeding}

steps:
  - each: software
    expected_version: {title: Версия по методике, formula: '"1.23"', clause: таблица 7.1}
    expected_checksum: {title: Идентификатор по методике, when: "false", formula: '""', clause: таблица 7.1, note: В таблице прочерк.}
  - each: instruments
    exempt: {title: Поверено в составе канала, formula: "false", clause: "1.8", note: СИКГ поверяют только поэлементно.}
  - documents_record: {title: Техническая документация, formula: answer(documents)}
    access_record: {title: Защита ПО, formula: answer(access)}
    delta_volume:
      title: Погрешность объёма при стандартных условиях
      symbol: δ_Vс
      unit: "%"
      formula: budget.delta_volume
      clause: 7.4.5

checks:
  - {id: documents, title: Техническая документация, clause: "7.1", holds: documents}
  - {id: access, title: Защита ПО от несанкционированного доступа, clause: 7.3.1.4, holds: access}
  - id: budget
    title: Метрологические характеристики в норме
    clause: "7.4"
    holds: budget.verdict == "pass"
    advice: Причины указаны в протоколе расчёта.

protocol:
  - title: |
      ПРОТОКОЛ ПОВЕРКИ № {header.number}
      системы измерений количества и параметров свободного нефтяного газа
      по МП 2112/3-311229-2015
  - section: system_heading
  - values: Условия проведения поверки
    names: [t_air, humidity, P_air]
  - heading: РЕЗУЛЬТАТЫ ПОВЕРКИ
  - text: |
      1. Техническая документация (пункт 7.1): {documents_record}
      2. Свидетельства о поверке средств измерений (пункт 7.1): {instruments_record}
  - section: system_instruments
  - text: |
      3. Внешний осмотр (пункт 7.2): {inspection_record}
      4. Программное обеспечение (пункт 7.3.1): {software_record}; защита от доступа: {access_record}
  - table: Идентификационные данные ПО
    each: software
    columns: [program, version, expected_version]
  - text: "5. Проверка работоспособности (пункт 7.3.2): {trial_record}"
  - values: 6. Метрологические характеристики (пункт 7.4)
    names: [budget.gamma_channel_p, budget.dt_channel, budget.delta_channel_q, delta_volume]
  - checks: Условия и нормы методики
  - {conclusion: "Заключение: СИКГ годна к применению.", when: verdict == "pass"}
  - {conclusion: "Заключение: СИКГ не годна к применению.", when: verdict != "pass"}
  - section: system_signature
  - include: budget

examples: examples/system
