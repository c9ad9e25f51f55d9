# Приведение плотности. Данные синтетические.
procedure: r-50.2.076/density
inputs:
  product: crude
  rho: 836.15
  t: 27.3
  P: 2.45
  t_to: 16.32
  P_to: 1.28
