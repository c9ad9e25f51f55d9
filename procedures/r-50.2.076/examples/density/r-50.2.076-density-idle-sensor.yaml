# Давление −0,0999 МПа считается нулевым.
# Синтетический пример. Создан командой python3 -m reference; правки будут затёрты.
procedure: r-50.2.076/density
inputs:
  product: crude
  rho: 851.2
  t: 31
  P: -0.0999
  t_to: 48.5
  P_to: 3.2
