# Отказ: в диапазоне масел измеренная плотность, но не ρ15.
# Синтетический пример. Создан командой python3 -m reference; правки будут затёрты.
procedure: r-50.2.076/density
inputs:
  product: lubricant
  rho: 803
  t: 10
  P: 0
  t_to: 48.5
  P_to: 3.2
