# Отказ: R² − 0,5·r² меньше нуля.
# Синтетический пример. Создан командой python3 -m reference; правки будут затёрты.
procedure: mp-2602/net-error
inputs:
  delta_gross: 0.25
  water_method: laboratory
  R_water: 0.2
  r_water: 0.3
  R_solids: 0.01
  r_solids: 0.005
  r_salt: 12
  rho_oil: 891.3
  W_water: 0.8
  W_salt: 0.03
  W_solids: 0.04
