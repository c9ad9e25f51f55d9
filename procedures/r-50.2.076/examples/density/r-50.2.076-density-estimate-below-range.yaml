# Вне диапазона только измеренная плотность.
# Синтетический пример. Создан командой python3 -m reference; правки будут затёрты.
procedure: r-50.2.076/density
inputs:
  product: crude
  rho: 590
  t: 45
  P: 0.5
  t_to: 48.5
  P_to: 3.2
