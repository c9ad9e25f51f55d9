# Топливо: ρ15 = 1163,8 ещё в диапазоне.
# Синтетический пример. Создан командой python3 -m reference; правки будут затёрты.
procedure: r-50.2.076/density
inputs:
  product: fuel
  rho: 1163.8
  t: 15
  P: 0
  t_to: 48.5
  P_to: 3.2
