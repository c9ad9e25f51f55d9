id: common/channel-doubts
version: 1.1.0
title: Сомнения в том, что поверка канала относится к этой системе

# Сверяется то, что написано в заголовке приложенной поверки. Незаполненное поле сомнений не вызывает.

requires: [date, channels, line, proving, instruments, kind, serial, instrument_line]

doubts:
  - id: proving_of_other_line
    title: В приложенной поверке названа другая линия
    about: proving
    each: channels
    holds: plain(proving.header.line) == plain(line)
    likely: похоже, приложен не тот протокол
    source: Поверка относится только к той линии, на которой выполнена.
  - id: proving_of_other_meter
    title: Заводской номер расходомера в приложенной поверке не тот, что в перечне средств измерений
    about: proving
    each: channels
    with:
      placed: {each: instruments, formula: kind == "meter" && given(instrument_line)}
      unplaced: {each: instruments, formula: kind == "meter" && not(given(instrument_line))}
      all_listed: {each: job, formula: "count(instruments, where(placed || unplaced)) >= count(channels)"}
      of_line: any(placed && plain(instrument_line) == this(plain(line)))
    when: given(proving.header.meter_serial) && (of_line || all_listed)
    holds: >
      any(if(this(of_line), placed && plain(instrument_line) == this(plain(line)), unplaced)
      && plain(serial) == this(plain(proving.header.meter_serial)))
    likely: похоже, приложен не тот протокол или расходомер заменён
    source: Поверка относится только к тому расходомеру, с которым выполнена.
  - id: proving_later
    title: Поверка канала датирована позже поверки системы
    about: proving
    each: channels
    holds: proving.header.date <= date
    likely: похоже, описка в одной из дат
    source: Заключение о системе опирается на уже выполненную поверку канала.
  - id: proving_old
    title: Давность поверки канала
    about: proving
    each: channels
    value: date - proving.header.date
    at_most: 60
    unit: сут
    decimals: 0
    likely: похоже, приложен протокол прошлой поверки
    source: Наша оценка. Каналы поверяют в ходе поверки системы, и она не тянется дольше двух месяцев.
