id: common/system-channels
version: 1.0.0
title: Каналы массы в составе жидкостной системы
use: [common/system]

# Методика задаёт столбцы `method` и `proving` (задание или результат поверки канала), шаг `channel_error`
# и условие `whole`: поверяется вся система, а не отдельные каналы.

inputs:
  lines: {title: Число измерительных линий в системе, type: integer, min: 1, when: proceeding && whole}
  channels:
    title: Каналы массы
    label: линия {line}
    when: proceeding
    columns:
      line: {title: Линия, type: text}
      role:
        title: Назначение
        one_of: {working: рабочий, control: контрольный}
        when: method != "complete" && method_judged

steps:
  - each: channels
    when: method == "complete"
    role: {formula: proving.role}
  - each: channels
    when: method_judged
    channel_limit: {title: Норма, symbol: Норма, unit: "%", decimals: 2, formula: 'if(role == "control", 0.20, 0.25)'}
    channel_record:
      title: Результат
      formula: if(failed(channel_proving) || failed(channel_error) || failed(channel_certificates), "не годен", "годен")

functions:
  line_has:
    title: В перечне есть средство измерений этого вида, установленное на этой линии
    of: [wanted]
    formula: any(kind == wanted && given(instrument_line) && instrument_line == this(line))
  with_this_range:
    title: Сколько каналов поверено точно в этом диапазоне расхода
    formula: >
      count(channels, where(method == "complete"
      && proving.Q_min == this(proving.Q_min) && proving.Q_max == this(proving.Q_max)))
  proved_in_channel:
    title: Это расходомер, канал которого поверен комплектно
    formula: >
      kind == "meter" && given(instrument_line)
      && any(method == "complete" && line == this(instrument_line))

checks:
  - id: line_once
    title: Каждая линия названа один раз
    each: channels
    holds: count(channels, where(line == this(line))) == 1
    on_failure: refuse
  - id: same_role
    title: Назначение канала совпадает с указанным в его поверке
    each: channels
    when: method == "complete"
    holds: role == proving.role
    on_failure: refuse
  - id: proving_belongs
    title: Поверка канала приложена только при комплектном методе
    each: channels
    holds: method == "complete" || not(given(proving))
    on_failure: refuse
  - id: proving_once
    title: У каждой линии своя поверка канала
    each: channels
    when: method == "complete" && with_this_range() > 1
    holds: with_this_range() == 1
    on_failure: warn
    advice: Диапазоны расхода совпадают до последнего знака; похоже, одна поверка приложена к нескольким линиям.
  - id: all_lines
    title: Представлены все измерительные линии
    when: proceeding && whole
    value: count(channels)
    at_least: lines
    at_most: lines
  - id: channel_proving
    title: Комплектная поверка канала положительна
    each: channels
    when: method == "complete"
    holds: proving.verdict == "pass"
    advice: Причины указаны в протоколе канала.
  - {id: channel_certificates, title: Поверены средства измерений канала, each: channels}
  - {id: channel_error, title: Погрешность канала, each: channels, when: method_judged, value: channel_error, at_most: channel_limit}
