# Топливо, плотность по плотномеру, разное число измерений, время не записано.
# Синтетический пример. Создан командой python3 -m reference; правки будут затёрты.
procedure: petrolsoft/mass-meter
inputs:
  V0: 1.952381
  D: 254.5
  wall: 9.27
  E: 206800
  alpha_t: 0.0000115
  dt_pu: 0.2
  delta_pu: 0.05
  delta_ivk: 0.025
  delta_pp: 0.035
  dt_pp: 0.15
  ZS: 0.068
  S_limit: 0.03
  delta_limit: 0.25
  product: fuel
  runs:
    - {point: 1, Q: 61.8, t_pu: 27.43, P_pu: 1.61, rho_pp: 857.17, t_pp: 28.5, P_pp: 1.85, N: 200999.256}
    - {point: 1, Q: 62.1, t_pu: 27.43, P_pu: 1.59, rho_pp: 857.14, t_pp: 28.53, P_pp: 1.85, N: 200939.567}
    - {point: 1, Q: 62.1, t_pu: 27.35, P_pu: 1.6, rho_pp: 857.23, t_pp: 28.47, P_pp: 1.86, N: 201027.591}
    - {point: 1, Q: 62.2, t_pu: 27.35, P_pu: 1.59, rho_pp: 857.2, t_pp: 28.54, P_pp: 1.85, N: 200970.332}
    - {point: 1, Q: 61.9, t_pu: 27.39, P_pu: 1.59, rho_pp: 857.17, t_pp: 28.49, P_pp: 1.85, N: 201006.791}
    - {point: 2, Q: 149.7, t_pu: 28.07, P_pu: 1.49, rho_pp: 856.7, t_pp: 29.18, P_pp: 1.74, N: 200819.38}
    - {point: 3, Q: 238.6, t_pu: 28.81, P_pu: 1.4, rho_pp: 856.16, t_pp: 29.95, P_pp: 1.66, N: 200712.919}
    - {point: 3, Q: 237.3, t_pu: 28.78, P_pu: 1.4, rho_pp: 856.23, t_pp: 29.94, P_pp: 1.65, N: 200674.887}
    - {point: 3, Q: 238.6, t_pu: 28.82, P_pu: 1.4, rho_pp: 856.21, t_pp: 29.94, P_pp: 1.66, N: 200712.556}
    - {point: 3, Q: 238, t_pu: 28.81, P_pu: 1.39, rho_pp: 856.17, t_pp: 29.93, P_pp: 1.65, N: 200639.226}
    - {point: 3, Q: 237.4, t_pu: 28.8, P_pu: 1.4, rho_pp: 856.22, t_pp: 29.89, P_pp: 1.65, N: 200707.706}
    - {point: 3, Q: 238, t_pu: 28.83, P_pu: 1.4, rho_pp: 856.19, t_pp: 29.9, P_pp: 1.64, N: 200648.936}
