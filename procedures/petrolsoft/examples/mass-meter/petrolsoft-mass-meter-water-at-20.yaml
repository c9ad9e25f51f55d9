# Плотномер ровно при 20 °C: β воды равен пределу отношения.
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
  rho_lab: 861.4
  t_lab: 22.5
  S_limit: 0.03
  delta_limit: 0.25
  rho_water: 1093
  runs:
    - {point: 1, Q: 61.8, t_pu: 17.03, P_pu: 1.61, rho_pp: 857.17, t_pp: 20, P_pp: 1.85, time: 97.639, N: 201139.691, W: 40}
    - {point: 1, Q: 62.1, t_pu: 17.03, P_pu: 1.59, rho_pp: 857.14, t_pp: 20, P_pp: 1.85, time: 97.231, N: 201075.488, W: 40}
    - {point: 1, Q: 62.1, t_pu: 16.95, P_pu: 1.6, rho_pp: 857.23, t_pp: 20, P_pp: 1.86, time: 97.16, N: 201170.6, W: 40}
    - {point: 1, Q: 62.2, t_pu: 16.95, P_pu: 1.59, rho_pp: 857.2, t_pp: 20, P_pp: 1.85, time: 97.048, N: 201101.693, W: 40}
    - {point: 1, Q: 61.9, t_pu: 16.99, P_pu: 1.59, rho_pp: 857.17, t_pp: 20, P_pp: 1.85, time: 97.575, N: 201147.928, W: 40}
    - {point: 2, Q: 149.7, t_pu: 17.67, P_pu: 1.49, rho_pp: 856.7, t_pp: 20, P_pp: 1.74, time: 40.287, N: 200896.116, W: 40}
    - {point: 2, Q: 150.4, t_pu: 17.71, P_pu: 1.5, rho_pp: 856.66, t_pp: 20, P_pp: 1.76, time: 40.089, N: 200817.081, W: 40}
    - {point: 2, Q: 149.5, t_pu: 17.68, P_pu: 1.5, rho_pp: 856.73, t_pp: 20, P_pp: 1.75, time: 40.324, N: 200899.645, W: 40}
    - {point: 2, Q: 150.4, t_pu: 17.72, P_pu: 1.5, rho_pp: 856.71, t_pp: 20, P_pp: 1.76, time: 40.094, N: 200834.09, W: 40}
    - {point: 2, Q: 150, t_pu: 17.71, P_pu: 1.49, rho_pp: 856.67, t_pp: 20, P_pp: 1.75, time: 40.196, N: 200879.367, W: 40}
    - {point: 3, Q: 237.4, t_pu: 18.4, P_pu: 1.4, rho_pp: 856.22, t_pp: 20, P_pp: 1.65, time: 25.377, N: 200674.553, W: 40}
    - {point: 3, Q: 238, t_pu: 18.43, P_pu: 1.4, rho_pp: 856.19, t_pp: 20, P_pp: 1.64, time: 25.308, N: 200607.302, W: 40}
    - {point: 3, Q: 237.1, t_pu: 18.42, P_pu: 1.41, rho_pp: 856.21, t_pp: 20, P_pp: 1.64, time: 25.403, N: 200663.87, W: 40}
    - {point: 3, Q: 238, t_pu: 18.45, P_pu: 1.41, rho_pp: 856.2, t_pp: 20, P_pp: 1.64, time: 25.309, N: 200595.562, W: 40}
    - {point: 3, Q: 238, t_pu: 18.45, P_pu: 1.4, rho_pp: 856.2, t_pp: 20, P_pp: 1.65, time: 25.307, N: 200651.596, W: 40}
