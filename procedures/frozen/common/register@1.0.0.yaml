id: common/register
version: 1.0.0
title: Сведения для ФГИС «Аршин»; в расчёт они не входят и нужны только при выгрузке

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
  t_air: {title: Температура окружающего воздуха, unit: °C, min: -70, max: 70, optional: true}
  humidity: {title: Относительная влажность, unit: "%", min: 0, max: 100, optional: true}
  P_air: {title: Атмосферное давление, unit: кПа, min: 50, max: 120, optional: true}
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

checks:
  - id: validity
    title: Срок действия поверки кончается позже её даты
    when: given(system_valid_until)
    holds: system_valid_until > date
    on_failure: refuse
