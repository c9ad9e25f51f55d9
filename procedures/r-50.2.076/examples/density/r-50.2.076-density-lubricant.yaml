# Смазочное масло.
# Синтетический пример. Создан командой python3 -m reference; правки будут затёрты.
procedure: r-50.2.076/density
inputs:
  product: lubricant
  rho: 872.4
  t: 58.3
  P: 0.6
  t_to: 48.5
  P_to: 3.2
