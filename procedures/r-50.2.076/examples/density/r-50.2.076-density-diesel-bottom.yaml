# Дизельные топлива: ρ15 ровно 838,7.
# Синтетический пример. Создан командой python3 -m reference; правки будут затёрты.
procedure: r-50.2.076/density
inputs:
  product: fuel
  rho: 838.7
  t: 15
  P: 0
  t_to: 48.5
  P_to: 3.2
