# Погрешность массы нетто. Данные синтетические.
procedure: mp-2602/net-error
inputs:
  delta_gross: 0.25
  water_method: laboratory
  R_water: 0.2
  r_water: 0.1
  R_solids: 0.01
  r_solids: 0.005
  r_salt: 6
  rho_oil: 887.8
  W_water: 0.14
  W_salt: 0.0112
  W_solids: 0.02
