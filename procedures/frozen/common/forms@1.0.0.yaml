id: common/forms
version: 1.0.0
title: Поля, общие для всех протоколов

header:
  number: Номер протокола
  place: Место проведения поверки
  date: Дата поверки
  verifier: Поверитель
