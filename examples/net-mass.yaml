# Масса нетто за период. Данные синтетические.
procedure: petrolsoft/net-mass
inputs:
  product: crude
  meter: mass
  amount: 1054.481
  t_line: -3.45
  P_line: 3.44
  rho_bik: 836.88
  t_bik: 23.83
  P_bik: 3.39
  water_method: analyser
  water: 0.64
  rho_water: 1053.9
  W_salt: 0.0038
  W_solids: 0.0027
