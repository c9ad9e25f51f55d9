# Отказ: давление выше 10,34 МПа.
# Синтетический пример. Создан командой python3 -m reference; правки будут затёрты.
procedure: r-50.2.076/density
inputs:
  product: crude
  rho: 850
  t: 20
  P: 10.35
  t_to: 48.5
  P_to: 3.2
