id: common/protocol-header
version: 1.1.0
title: Поля, общие для всех протоколов

header:
  number: Номер протокола
  place: Место проведения поверки
  date: Дата поверки
  verifier: Поверитель
