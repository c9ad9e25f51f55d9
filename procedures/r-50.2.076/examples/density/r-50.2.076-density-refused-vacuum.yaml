# Отказ: давление ниже −0,1 МПа.
# Синтетический пример. Создан командой python3 -m reference; правки будут затёрты.
procedure: r-50.2.076/density
inputs:
  product: crude
  rho: 850
  t: 20
  P: -0.1001
  t_to: 48.5
  P_to: 3.2
