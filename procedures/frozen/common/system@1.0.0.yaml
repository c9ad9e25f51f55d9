id: common/system
version: 1.0.0
title: Операции поверки системы в целом — осмотр, опробование, ПО, свидетельства
use: [common/register]

# После отрицательного результата поверку не продолжают, поэтому ответы на дальнейшие операции нужны, только пока
# ни одна не провалена. Операция без ответа положительного заключения не даёт никогда.
# Методика задаёт ожидаемые `expected_version` и `expected_checksum`, а также `exempt`: средству измерений
# не нужно своё свидетельство, потому что оно поверено в составе канала.

inputs:
  date: {title: Дата поверки, type: date}
  verification: {title: Вид поверки, one_of: {initial: первичная, periodic: периодическая}}
  inspection: {title: Внешний осмотр пройден, type: boolean, when: not(stopped_early)}
  trial: {title: Опробование пройдено, type: boolean, when: not(stopped_early)}
  software:
    title: Программное обеспечение
    label: "{program}"
    when: not(stopped_early)
    columns:
      program: {title: Программа, type: text}
      version: {title: Версия, type: text, when: given(expected_version)}
      checksum: {title: Цифровой идентификатор, type: text, uppercase: true, when: given(expected_checksum)}
  instruments:
    title: Средства измерений
    label: "{instrument}, зав. № {serial}"
    when: not(stopped_early || software_failed)
    columns:
      kind:
        title: Вид
        one_of:
          meter: расходомер
          temperature: датчик температуры
          pressure: датчик давления
          densitometer: плотномер
          water_analyser: влагомер
          computer: ИВК
          barrier: барьер искрозащиты
          prover: поверочная установка
          other: прочее
      instrument: {title: Тип, type: text}
      serial: {title: Заводской номер, type: text}
      instrument_line: {title: Линия, type: text, optional: true}
      certified: {title: Сведения о поверке есть, type: boolean, default: true}
      certificate: {title: Свидетельство или запись в фонде, type: text, when: certified && not(exempt)}
      issued: {title: Поверено, type: date, optional: true}
      valid_until: {title: Действительно до, type: date, when: certified && not(exempt)}

functions:
  answer:
    title: Запись об операции в протоколе
    of: [met]
    formula: if(not(given(met)), "не проводилось", met, "соответствует", "не соответствует")
  has:
    title: В перечне есть средство измерений этого вида
    of: [wanted]
    formula: any(kind == wanted)

steps:
  - stopped_early: {title: Поверка прекращена, formula: failed(inspection) || failed(trial) || failed(conditions)}
    software_failed: {title: ПО не соответствует, formula: any(failed(software_version) || failed(software_checksum))}
    instruments_failed:
      title: Есть средство измерений без действующей поверки
      formula: any(failed(certificate_present) || failed(certificate_valid) || failed(certificate_issued))
    proceeding: {title: Поверка продолжается, formula: not(stopped_early || software_failed || instruments_failed)}
    software_met:
      title: Проверка ПО пройдена
      when: count(software) > 0
      formula: not(software_failed || failed(software_listed))
    instruments_met:
      title: Сведения о поверке подтверждены
      when: count(instruments) > 0
      formula: not(instruments_failed || failed(instruments_listed))
    inspection_record: {title: Внешний осмотр, formula: answer(inspection)}
    trial_record: {title: Опробование, formula: answer(trial)}
    software_record: {title: Проверка программного обеспечения, formula: answer(software_met)}
    instruments_record: {title: Сведения о поверке средств измерений, formula: answer(instruments_met)}

checks:
  - {id: inspection, title: Внешний осмотр, holds: inspection}
  - {id: conditions, title: Условия поверки}
  - {id: trial, title: Опробование, holds: trial}
  - {id: software_listed, title: Проверены все программы, when: count(software) > 0}
  - id: software_version
    title: Версия ПО совпадает с ожидаемой
    each: software
    when: given(expected_version)
    holds: version == expected_version
  - id: software_checksum
    title: Цифровой идентификатор ПО совпадает с ожидаемым
    each: software
    when: given(expected_checksum)
    holds: checksum == expected_checksum
  - {id: instruments_listed, title: В перечне есть все нужные виды средств измерений, when: count(instruments) > 0}
  - {id: certificate_present, title: Есть сведения о поверке, each: instruments, when: not(exempt), holds: certified}
  - id: certificate_valid
    title: Поверка действует на дату поверки системы
    each: instruments
    when: certified && not(exempt)
    value: valid_until
    at_least: date
    note: Последний день срока в него входит.
    advice: Поверьте средство измерений.
  - id: certificate_issued
    title: Средство измерений поверено не позже системы
    each: instruments
    when: given(issued) && not(exempt)
    value: issued
    at_most: date

header:
  number: Номер протокола
  system: Наименование средства измерений
  manufacturer: Изготовитель
  system_serial: Заводской номер
  owner: Владелец
  place: Место проведения поверки
  standards: Поверка выполнена с применением
  position: Должность
  verifier: Поверитель

sections:
  system_heading:
    - fields: [system, manufacturer, system_serial, owner, place, standards]
    - text: "Поверка {verification}, дата поверки {date}."
  system_software:
    - table: Идентификационные данные ПО
      each: software
      columns: [program, version, expected_version, checksum, expected_checksum]
  system_instruments:
    - table: Средства измерений в составе системы
      each: instruments
      columns:
        [instrument, kind, serial, {value: instrument_line, when: any(given(instrument_line))}, certificate,
         {value: issued, when: any(given(issued))}, valid_until]
  system_signature:
    - fields: [position]
    - signatures: [verifier]
