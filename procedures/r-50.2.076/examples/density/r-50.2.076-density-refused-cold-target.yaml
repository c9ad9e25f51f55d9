# Отказ: приведение к температуре ниже −50 °C.
# Синтетический пример. Создан командой python3 -m reference; правки будут затёрты.
procedure: r-50.2.076/density
inputs:
  product: crude
  rho: 850
  t: 20
  P: 1
  t_to: -50.05
  P_to: 3.2
