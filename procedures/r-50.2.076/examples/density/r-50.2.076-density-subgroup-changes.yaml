# Приближения переходят в другую подгруппу.
# Синтетический пример. Создан командой python3 -m reference; правки будут затёрты.
procedure: r-50.2.076/density
inputs:
  product: fuel
  rho: 762
  t: 43
  P: 1.1
  t_to: 48.5
  P_to: 3.2
