# Бензины: ρ15 чуть ниже 770,9.
# Синтетический пример. Создан командой python3 -m reference; правки будут затёрты.
procedure: r-50.2.076/density
inputs:
  product: fuel
  rho: 770.89
  t: 15
  P: 0
  t_to: 48.5
  P_to: 3.2
