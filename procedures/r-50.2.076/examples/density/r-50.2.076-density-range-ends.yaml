# Границы метода: от 150 °C и 10,34 МПа к −50 °C.
# Синтетический пример. Создан командой python3 -m reference; правки будут затёрты.
procedure: r-50.2.076/density
inputs:
  product: crude
  rho: 790
  t: 150
  P: 10.34
  t_to: -50
  P_to: 0
