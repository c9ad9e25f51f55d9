# Дизельное топливо; ни данных БИК, ни плотности воды не нужно.
# Синтетический пример. Создан командой python3 -m reference; правки будут затёрты.
procedure: petrolsoft/net-mass
inputs:
  meter: mass
  amount: 2418.36
  t_line: 31.7
  P_line: 2.15
  water_method: lab_mass
  water: 0.47
  W_salt: 0.0064
  W_solids: 0.012
  rho_lab: 866.1
  t_lab: 21.5
  product: fuel
