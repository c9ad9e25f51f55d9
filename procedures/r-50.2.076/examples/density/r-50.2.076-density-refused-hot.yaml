# Отказ: температура выше 150 °C.
# Синтетический пример. Создан командой python3 -m reference; правки будут затёрты.
procedure: r-50.2.076/density
inputs:
  product: crude
  rho: 790
  t: 150.15
  P: 1
  t_to: 48.5
  P_to: 3.2
