id: common/subranges
version: 1.0.0
title: Поддиапазоны расхода между соседними точками

# Методика задаёт средний расход точки `Q_j` и условие `uses_subranges`.

levels:
  subranges: {title: Поддиапазоны, label: "поддиапазон {k}", neighbours: points}

steps:
  - each: subranges
    k: {title: Номер поддиапазона, symbol: k, formula: row()}
    Q_step: {title: Приращение расхода, formula: second(Q_j) - first(Q_j), digits: 4}

checks:
  - id: flow_order
    title: Расход от точки к точке только растёт или только убывает
    when: uses_subranges
    holds: all(Q_step > 0) || all(Q_step < 0)
    advice: Пронумеруйте точки по порядку расхода.
