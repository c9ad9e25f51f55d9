id: mp-1704875/system
version: 1.1.0
document: ВЯ.10.1704875.00 МП
title: СИКН № 1502 в целом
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
  # Условия окружающей среды документ не нормирует; они нужны только для ФГИС «Аршин».
  t_air: {title: Температура окружающего воздуха, unit: °C, min: -70, max: 70, optional: true}
  humidity: {title: Относительная влажность, unit: "%", min: 0, max: 100, optional: true}
  P_air: {title: Атмосферное давление, unit: кПа, min: 50, max: 120, optional: true}

  scope: {title: Объём поверки, one_of: {system: система в целом, channels: отдельные каналы}, default: system}
  conditions: {title: Параметры нефти соответствуют описанию типа, type: boolean, when: not(stopped_early)}
  Q_type_min: {title: Нижний предел расхода по описанию типа, unit: т/ч, above: 0, when: proceeding && whole}
  Q_type_max: {title: Верхний предел расхода по описанию типа, unit: т/ч, above: 0, when: proceeding && whole}
  software:
    columns:
      program: {title: Программа, one_of: {computer: ИВК «Вектор-02», workstation: АРМ «Вектор»}}
      version: {title: Версия, type: text, when: given(expected_version)}
      checksum: {title: Цифровой идентификатор, type: text, uppercase: true, when: given(expected_checksum)}
  channels:
    columns:
      method:
        title: Основание
        one_of: {complete: поверен сейчас, certificate: действующая поверка, out_of_service: выведен из эксплуатации}
      proving: {title: Поверка канала, type: job, procedure: mp-1704875/channel@1.1.0, when: method == "complete"}
      channel_document: {title: Свидетельство или распоряжение, type: text, when: method != "complete"}
      channel_valid_until: {title: Действительно до, type: date, when: method == "certificate"}
      Q_low: {title: Нижний предел канала, symbol: Q_min, unit: т/ч, above: 0, when: method == "certificate"}
      Q_high: {title: Верхний предел канала, symbol: Q_max, unit: т/ч, above: 0, when: method == "certificate"}

steps:
  # Раздел 1. Объём поверки и диапазон расхода
  - whole: {title: Поверяется система в целом, formula: scope == "system", clause: раздел 1}
  - each: channels
    method_judged: {title: Канал в эксплуатации, formula: method != "out_of_service", clause: раздел 1}
  - each: channels
    when: method == "complete"
    Q_low: {formula: proving.Q_min}
    Q_high: {formula: proving.Q_max}
  - when: proceeding && whole && any(method_judged)
    after: [channel_proving, channel_certificates]
    Q_min:
      title: Нижний предел расхода СИКН
      unit: т/ч
      formula: max(min(Q_low, where(method_judged)), Q_type_min)
      clause: раздел 1
    Q_max:
      title: Верхний предел расхода СИКН
      unit: т/ч
      formula: min(sum(Q_high, where(method_judged)), Q_type_max)
      clause: раздел 1
      note: Складываются все поверенные каналы, как напечатано, в том числе контрольно-резервный.

  # Разделы 3, 7, 8. Условия, осмотр, опробование и сведения о поверке
  - stopped_early: {title: Поверка прекращена, formula: failed(inspection) || failed(trial) || failed(conditions)}
  - each: instruments
    exempt: {title: Поверяется в составе канала, formula: kind == "meter", clause: "8.1"}

  # Раздел 9, таблица 3. Программное обеспечение
  - each: software
    expected_version: {title: Версия по методике, formula: 'if(program == "computer", "6.4.1", "9.13")', clause: таблица 3}
    expected_checksum: {title: Идентификатор по методике, formula: 'if(program == "computer", "2B217A52", "AC7F9EE3")', clause: таблица 3}

  # 11.1 Погрешность канала и её пределы
  - each: channels
    when: method == "complete"
    channel_error: {title: Погрешность канала, symbol: δ, unit: "%", formula: proving.delta, clause: "11.1"}
  - each: channels
    when: method_judged
    channel_limit: {title: Норма, symbol: Норма, unit: "%", decimals: 2, formula: 'if(role == "control", 0.20, 0.25)', clause: "11.1"}

  # 11.3 Пределы погрешности массы
  - when: whole && verdict == "pass"
    delta_gross: {title: Пределы погрешности массы брутто, unit: "%", decimals: 2, formula: 0.25, clause: "11.3"}
    delta_net: {title: Пределы погрешности массы нетто, unit: "%", decimals: 2, formula: 0.35, clause: "11.3"}

checks:
  # Раздел 1. Диапазон расхода
  - id: one_range
    title: Диапазон канала, поверенного сейчас, берётся из его поверки и отдельно не задаётся
    each: channels
    when: method == "complete"
    holds: not(given(Q_low) || given(Q_high))
    on_failure: refuse
  - id: channel_range
    title: Q_low меньше Q_high
    each: channels
    when: method == "certificate"
    holds: Q_low < Q_high
    on_failure: refuse
  - {id: system_range, title: Диапазон расхода СИКН не пуст, clause: раздел 1, when: given(Q_min), holds: Q_min < Q_max}

  # Разделы 3, 7, 8. Условия, осмотр и опробование
  - {id: conditions, title: Условия поверки, clause: "3.1", holds: conditions}
  - {id: inspection, title: Внешний осмотр, clause: раздел 7, holds: inspection}
  - id: instruments_listed
    title: В перечне есть датчики температуры и давления, влагомер, плотномер и ИВК
    clause: "8.1"
    when: count(instruments) > 0
    holds: has("temperature") && has("pressure") && has("water_analyser") && has("densitometer") && has("computer")
  - {id: trial, title: Опробование, clause: "8.12", holds: trial}

  # Раздел 9. Программное обеспечение
  - id: software_listed
    title: Проверены все программы
    clause: таблица 3
    when: count(software) > 0
    holds: any(program == "computer") && any(program == "workstation")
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

  # 11.1 Каналы массового расхода
  - id: channel_proving
    title: Комплектная поверка канала положительна
    clause: "11.1"
    each: channels
    when: method == "complete"
    holds: proving.verdict == "pass"
    advice: Причины указаны в протоколе канала.
  - id: channel_error
    title: Погрешность канала
    clause: "11.1"
    each: channels
    when: method == "complete"
    value: channel_error
    at_most: channel_limit

  # 11.2 Система в целом
  - {id: certificate_present, title: Есть сведения о поверке, clause: "11.2", each: instruments, when: not(exempt), holds: certified}
  - id: certificate_valid
    title: Поверка действует на дату поверки системы
    clause: "11.2"
    each: instruments
    when: certified && not(exempt)
    value: valid_until
    at_least: date
    note: Последний день срока в него входит.
    advice: Поверьте средство измерений.
  - id: certificate_issued
    title: Средство измерений поверено не позже системы
    clause: "11.2"
    each: instruments
    when: given(issued) && not(exempt)
    value: issued
    at_most: date
  - id: all_lines
    title: Представлены все измерительные линии
    clause: "11.2"
    when: proceeding && whole
    value: count(channels)
    at_least: lines
    at_most: lines
  - {id: in_service, title: Хотя бы один канал в эксплуатации, clause: "11.2", when: proceeding, holds: any(method_judged)}
  - id: channel_certificates
    title: Прежняя поверка канала действует на дату поверки системы
    clause: "11.2"
    each: channels
    when: method == "certificate"
    value: channel_valid_until
    at_least: date

rounding:  # таблица 4
  т/ч: {decimals: 1}
  "%": {decimals: 3}

doubts:
  - id: channel_certificate_ending
    title: Остаток срока поверки канала
    about: channel_valid_until
    each: channels
    when: channel_valid_until >= date
    value: channel_valid_until - date
    above: 30
    unit: сут
    likely: канал скоро придётся поверять снова
    source: Наша оценка. За месяц его ещё можно успеть поверить.

protocol:
  - title: |
      ПРОТОКОЛ ПОВЕРКИ № {header.number}
      системы измерений количества и показателей качества нефти
      по ВЯ.10.1704875.00 МП
  - section: system_heading
  - values: Условия и объём поверки
    names: [scope, conditions, Q_type_min, Q_type_max]
  - heading: РЕЗУЛЬТАТЫ ПОВЕРКИ
  - text: |
      1. Внешний осмотр (раздел 7): {inspection_record}
      2. Подготовка к поверке и опробование (раздел 8): {trial_record}
      3. Сведения о поверке средств измерений (пункт 8.1): {instruments_record}
  - section: system_instruments
  - text: "4. Проверка программного обеспечения (раздел 9): {software_record}"
  - section: system_software
  - table: 5. Каналы массового расхода (разделы 10, 11)
    each: channels
    columns: [line, role, method, channel_document, channel_valid_until, Q_low, Q_high, channel_error, channel_limit, channel_record]
  - checks: Условия и нормы методики
  - conclusion: >
      Заключение: СИКН годна к применению в диапазоне от {Q_min} до {Q_max} т/ч с пределами допускаемой относительной
      погрешности массы брутто ±{delta_gross} % и массы нетто ±{delta_net} %.
    when: verdict == "pass" && whole
  - conclusion: "Заключение: СИКН годна к применению только в части каналов, признанных годными в пункте 5."
    when: verdict == "pass" && not(whole)
  - {conclusion: "Заключение: СИКН в объёме этой поверки не годна к применению.", when: verdict != "pass"}
  - section: system_signature
  - include: proving

examples: examples/system
