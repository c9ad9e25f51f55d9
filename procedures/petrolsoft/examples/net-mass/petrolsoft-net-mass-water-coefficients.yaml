# Свои β и γ воды.
# Синтетический пример. Создан командой python3 -m reference; правки будут затёрты.
procedure: petrolsoft/net-mass
inputs:
  meter: volume
  amount: 2418.36
  t_line: 31.7
  P_line: 2.15
  rho_bik: 858.42
  t_bik: 33.1
  P_bik: 1.94
  water_method: analyser
  water: 0.47
  rho_water: 1071.3
  W_salt: 0.0064
  W_solids: 0.012
  beta_water: 0.00041
  gamma_water: 0.00043
