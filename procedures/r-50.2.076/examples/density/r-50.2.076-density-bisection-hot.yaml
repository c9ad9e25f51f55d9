# Приближения не сходятся в переходной подгруппе.
# Синтетический пример. Создан командой python3 -m reference; правки будут затёрты.
procedure: r-50.2.076/density
inputs:
  product: fuel
  rho: 690.26
  t: 120
  P: 0
  t_to: 48.5
  P_to: 3.2
