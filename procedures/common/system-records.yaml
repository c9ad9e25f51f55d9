id: common/system-records
version: 1.1.0
title: Записи об операциях поверки системы — осмотр, опробование, ПО, свидетельства

# После отрицательного результата поверку не продолжают, поэтому ответы на дальнейшие операции нужны, только пока
# ни одна не провалена. Операция без ответа положительного заключения не даёт никогда.
# Сами проверки, как и столбцы таблицы software, объявляет методика.

requires:
  verification: вид поверки
  stopped_early: поверка прекращена до проверки ПО
  program: столбец названия программы
  version: столбец её версии
  checksum: столбец её цифрового идентификатора
  expected_version: ожидаемая версия
  expected_checksum: ожидаемый цифровой идентификатор
  exempt: средству измерений не нужно своё свидетельство
  software_listed: проверка того, что представлены все программы
  software_version: проверка версии
  software_checksum: проверка цифрового идентификатора
  instruments_listed: проверка полноты перечня средств измерений
  certificate_present: проверка наличия сведений о поверке
  certificate_valid: проверка срока действия поверки
  certificate_issued: проверка даты поверки средства измерений

inputs:
  date: {title: Дата поверки, type: date}
  inspection: {title: Внешний осмотр пройден, type: boolean, when: not(stopped_early)}
  trial: {title: Опробование пройдено, type: boolean, when: not(stopped_early)}
  software:
    title: Программное обеспечение
    label: "{program}"
    when: not(stopped_early)
    columns: {}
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

steps:
  - software_failed: {title: ПО не соответствует, formula: any(failed(software_version) || failed(software_checksum))}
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

functions:
  answer:
    title: Запись об операции в протоколе
    of: [met]
    formula: if(not(given(met)), "не проводилось", met, "соответствует", "не соответствует")
  has:
    title: В перечне есть средство измерений этого вида
    of: [wanted]
    formula: any(kind == wanted)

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
    - text: Поверка {verification}, дата поверки {date}.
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
