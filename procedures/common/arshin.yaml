id: common/arshin
version: 1.1.0
title: Сведения для выгрузки в ФГИС «Аршин»

# В расчёт они не входят. Для выгрузки система сама объявляет ещё условия поверки (температуру, давление и влажность
# воздуха) и поля заголовка system_serial, owner и verifier; эти поля есть в common/system-records.

requires:
  date: дата поверки

inputs:
  type_number: {title: Регистрационный номер типа системы, type: text, optional: true}
  modification: {title: Модификация, type: text, optional: true}
  manufacture_year: {title: Год выпуска, type: integer, min: 1900, max: 2200, optional: true}
  sign_cipher: {title: Условный шифр знака поверки, type: text, uppercase: true, optional: true}
  system_valid_until: {title: Поверка действительна до, type: date, optional: true}
  sticker: {title: Номер наклейки, type: text, optional: true}
  sign_in_passport: {title: Знак поверки поставлен в паспорте, type: boolean, optional: true}
  sign_on_system: {title: Знак поверки нанесён на систему, type: boolean, optional: true}
  calibration: {title: Использованы результаты калибровки, type: boolean, default: false}
  means:
    title: Средства поверки
    optional: true
    columns:
      means_kind:
        title: Вид
        one_of:
          approved_standard: эталон единицы величины
          registered_standard: СИ, применяемое как эталон
          instrument: СИ, применяемое при поверке
      means_number: {title: Регистрационный номер, type: text}
      means_serial: {title: Заводской номер, type: text, when: means_kind == "instrument"}
  verification: {title: Вид поверки, one_of: {initial: первичная, periodic: периодическая}}

checks:
  - id: validity
    title: Срок действия поверки кончается позже её даты
    when: given(system_valid_until)
    holds: system_valid_until > date
    on_failure: refuse
