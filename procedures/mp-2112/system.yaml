id: mp-2112/system
version: 1.1.0
document: МП 2112/3-311229-2015
title: СИКГ в целом, поэлементно
kind: system
gives:
  error: delta_volume
  flow_min: budget.q_min
  flow_max: budget.q_max
  date: date
  air_temperature: t_air
  air_pressure: P_air
  humidity: humidity
use: [common/arshin@1.1.0, common/system-records@1.1.0, common/default-rounding@1.1.0, common/system-doubts@1.1.0]

inputs:
  t_air: {title: Температура окружающего воздуха, unit: °C, min: -70, max: 70}
  humidity: {title: Относительная влажность, unit: "%", min: 0, max: 100}
  P_air: {title: Атмосферное давление, unit: кПа, min: 50, max: 120}
  documents: {title: Техническая документация в наличии, type: boolean, when: not(stopped_early)}
  access: {title: Доступ к ПО защищён, type: boolean, when: not(stopped_early)}
  budget: {title: Расчёт погрешностей, type: job, procedure: mp-2112/budget@1.1.0, when: proceeding}
  software:
    columns:
      program: {title: Программа, one_of: {computer: УВП-280.01}}
      version: {title: Версия, type: text, when: given(expected_version)}
      checksum: {title: Цифровой идентификатор, type: text, uppercase: true, when: given(expected_checksum)}

steps:
  # 1.8 Поэлементная поверка
  - each: instruments
    exempt: {title: Поверено в составе канала, formula: "false", clause: "1.8", note: СИКГ поверяют только поэлементно.}

  # 7.1–7.3 Документация, осмотр и опробование
  - stopped_early:
      title: Поверка прекращена
      formula: failed(documents) || failed(inspection) || failed(access) || failed(trial) || failed(conditions)
    documents_record: {title: Техническая документация, formula: answer(documents)}
  - each: software
    expected_version: {title: Версия по методике, formula: '"1.23"', clause: таблица 7.1}
    expected_checksum: {title: Идентификатор по методике, when: "false", formula: '""', clause: таблица 7.1, note: В таблице прочерк.}
  - access_record: {title: Защита ПО, formula: answer(access)}

  # 7.4 Метрологические характеристики
  - delta_volume:
      title: Погрешность объёма при стандартных условиях
      symbol: δ_Vс
      unit: "%"
      formula: budget.delta_volume
      clause: 7.4.5

checks:
  # 1.4, 1.5 Состав системы
  - id: instruments_listed
    title: В перечне есть расходомер, датчики температуры и давления, вычислитель и барьеры
    clause: 1.4; 1.5
    when: count(instruments) > 0
    holds: has("meter") && has("temperature") && has("pressure") && has("computer") && has("barrier")

  # Раздел 5. Условия поверки
  - {id: air_temperature, title: Температура окружающего воздуха, clause: раздел 5, value: t_air, at_least: 15, at_most: 25}
  - {id: humidity, title: Относительная влажность, clause: раздел 5, value: humidity, at_least: 30, at_most: 80}
  - {id: air_pressure, title: Атмосферное давление, clause: раздел 5, value: P_air, at_least: 84, at_most: 106.7}
  - id: conditions
    title: Условия поверки
    clause: раздел 5
    holds: not(failed(air_temperature) || failed(humidity) || failed(air_pressure))

  # 7.1 Техническая документация
  - {id: documents, title: Техническая документация, clause: "7.1", holds: documents}
  - {id: certificate_present, title: Есть сведения о поверке, clause: 7.1.1, each: instruments, when: not(exempt), holds: certified}
  - id: certificate_valid
    title: Поверка действует на дату поверки системы
    clause: 7.1.1
    each: instruments
    when: certified && not(exempt)
    value: valid_until
    at_least: date
    note: Последний день срока в него входит.
    advice: Поверьте средство измерений.
  - id: certificate_issued
    title: Средство измерений поверено не позже системы
    clause: 7.1.1
    each: instruments
    when: given(issued) && not(exempt)
    value: issued
    at_most: date

  # 7.2 Внешний осмотр
  - {id: inspection, title: Внешний осмотр, clause: "7.2", holds: inspection}

  # 7.3 Опробование. Идентификатора ПО в таблице 7.1 нет, поэтому он не сверяется
  - {id: software_listed, title: Проверены все программы, clause: таблица 7.1, when: count(software) > 0, holds: any(program == "computer")}
  - id: software_version
    title: Версия ПО совпадает с ожидаемой
    clause: 7.3.1.4
    each: software
    when: given(expected_version)
    holds: version == expected_version
  - id: software_checksum
    title: Цифровой идентификатор ПО совпадает с ожидаемым
    each: software
    when: given(expected_checksum)
    holds: checksum == expected_checksum
  - {id: access, title: Защита ПО от несанкционированного доступа, clause: 7.3.1.4, holds: access}
  - {id: trial, title: Опробование, clause: 7.3.2, holds: trial}

  # 7.4 Метрологические характеристики
  - id: budget
    title: Метрологические характеристики в норме
    clause: "7.4"
    holds: budget.verdict == "pass"
    advice: Причины указаны в протоколе расчёта.

doubts:
  - id: budget_date
    title: Давность расчёта погрешностей
    about: budget
    value: date - budget.header.date
    at_least: 0
    at_most: 60
    unit: сут
    decimals: 0
    likely: похоже, приложен расчёт от другой поверки или есть описка в дате
    source: Наша оценка. Его выполняют в ходе поверки системы, и она не тянется дольше двух месяцев.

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
