id: site/act
version: 1.0.0
extends: station/act@1.0.0
override:
  protocol:
    АКТ ПРИЁМА-СДАЧИ: {title: "АКТ ПО ДОГОВОРУ № {header.number}"}
