id: mp-1704875/system
version: 1.0.0
document: ВЯ.10.1704875.00 МП
title: СИКН № 1502 в целом
use: [common/system-channels]

rounding:  # таблица 4
  т/ч: {decimals: 1}
  "%": {decimals: 3}

override:
  inputs:
    program: {type: ~, one_of: {computer: ИВК «Вектор-02», workstation: АРМ «Вектор»}}
  checks:
    inspection: {clause: раздел 7}
    conditions: {clause: "3.1", holds: conditions}
    trial: {clause: "8.12"}
    software_listed: {clause: таблица 3, holds: 'any(program == "computer") && any(program == "workstation")'}
    software_version: {clause: "9.2"}
    software_checksum: {clause: "9.2"}
    instruments_listed:
      clause: "8.1"
      title: В перечне есть датчики температуры и давления, влагомер, плотномер и ИВК
      holds: has("temperature") && has("pressure") && has("water_analyser") && has("densitometer") && has("computer")
    certificate_present: {clause: "11.2"}
    certificate_valid: {clause: "11.2"}
    certificate_issued: {clause: "11.2"}
    all_lines: {clause: "11.2"}
    channel_proving: {clause: "11.1"}
    channel_certificates:
      clause: "11.2"
      title: Прежняя поверка канала действует на дату поверки системы
      when: method == "certificate"
      value: channel_valid_until
      at_least: date
    channel_error: {clause: "11.1", when: method == "complete"}

inputs:
  scope: {title: Объём поверки, one_of: {system: система в целом, channels: отдельные каналы}, default: system}
  conditions: {title: Параметры нефти соответствуют описанию типа, type: boolean, when: not(stopped_early)}
  Q_type_min: {title: Нижний предел расхода по описанию типа, unit: т/ч, above: 0, when: proceeding && whole}
  Q_type_max: {title: Верхний предел расхода по описанию типа, unit: т/ч, above: 0, when: proceeding && whole}
  channels:
    columns:
      method:
        title: Основание
        one_of: {complete: поверен сейчас, certificate: действующая поверка, out_of_service: выведен из эксплуатации}
      proving: {title: Поверка канала, type: job, procedure: mp-1704875/channel, when: method == "complete"}
      channel_document: {title: Свидетельство или распоряжение, type: text, when: method != "complete"}
      channel_valid_until: {title: Действительно до, type: date, when: method == "certificate"}
      Q_low: {title: Нижний предел канала, symbol: Q_min, unit: т/ч, above: 0, when: method == "certificate"}
      Q_high: {title: Верхний предел канала, symbol: Q_max, unit: т/ч, above: 0, when: method == "certificate"}

steps:
  - whole: {title: Поверяется система в целом, formula: scope == "system", clause: раздел 1}
  - each: software
    expected_version: {title: Версия по методике, formula: 'if(program == "computer", "6.4.1", "9.13")', clause: таблица 3}
    expected_checksum: {title: Идентификатор по методике, formula: 'if(program == "computer", "2B217A52", "AC7F9EE3")', clause: таблица 3}
  - each: instruments
    exempt: {title: Поверяется в составе канала, formula: kind == "meter", clause: "8.1"}
  - each: channels
    method_judged: {title: Канал в эксплуатации, formula: method != "out_of_service", clause: раздел 1}
  - each: channels
    when: method == "complete"
    channel_error: {title: Погрешность канала, symbol: δ, unit: "%", formula: proving.delta, clause: "11.1"}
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
  - when: whole && verdict == "pass"
    delta_gross: {title: Пределы погрешности массы брутто, unit: "%", decimals: 2, formula: 0.25, clause: "11.3"}
    delta_net: {title: Пределы погрешности массы нетто, unit: "%", decimals: 2, formula: 0.35, clause: "11.3"}

checks:
  - id: one_range
    title: Диапазон канала, поверенного сейчас, берётся из его поверки и отдельно не задаётся
    each: channels
    when: method == "complete"
    holds: not(given(Q_low) || given(Q_high))
    on_failure: refuse
  - {id: channel_range, title: Q_low меньше Q_high, each: channels, when: method == "certificate", holds: Q_low < Q_high, on_failure: refuse}
  - {id: in_service, title: Хотя бы один канал в эксплуатации, clause: "11.2", when: proceeding, holds: any(method_judged)}
  - {id: system_range, title: Диапазон расхода СИКН не пуст, clause: раздел 1, when: given(Q_min), holds: Q_min < Q_max}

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
