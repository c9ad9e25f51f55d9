id: common/system-doubts
version: 1.1.0
title: Сомнения в датах поверки системы

requires: [date, instruments, valid_until, system_valid_until]

doubts:
  - id: date_ahead
    title: Этот день ещё не наступил
    about: date
    holds: date <= today
    likely: похоже, описка в годе или месяце
    source: Протокол составляют после поверки.
  - id: certificate_ending
    title: Остаток срока поверки
    about: valid_until
    each: instruments
    when: valid_until >= date
    value: valid_until - date
    above: 30
    unit: сут
    likely: средство измерений скоро придётся поверять снова
    source: Наша оценка. За месяц его ещё можно успеть поверить или заменить.
  - id: certificate_long
    title: Остаток срока поверки
    about: valid_until
    each: instruments
    value: (valid_until - date) / 365.25
    at_most: 10
    unit: лет
    likely: похоже, описка в годе
    source: Наша оценка. Интервалы между поверками таких средств измерений короче десяти лет.
  - id: validity_long
    title: Срок действия поверки системы
    about: system_valid_until
    value: (system_valid_until - date) / 365.25
    at_most: 5.1
    unit: лет
    likely: похоже, описка в годе
    source: Наша оценка. Систему поверяют не реже раза в пять лет.
