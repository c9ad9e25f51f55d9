id: common/date-doubts
version: 1.1.0
title: Сомнения в дате документа

requires:
  date: поле заголовка с датой
  number: поле заголовка с номером документа

doubts:
  - id: date_missing
    title: У документа есть номер, а дата не указана или не читается
    about: header.date
    when: given(header.number)
    holds: given(header.date)
    likely: запишите её как 31.05.2025
    source: Наша оценка. Документ с номером будет подписан; расчёту без номера дата не нужна.
  - id: date_ahead
    title: Этот день ещё не наступил
    about: header.date
    holds: header.date <= today
    likely: похоже, описка в годе или месяце
    source: Документ составляют после измерений.
