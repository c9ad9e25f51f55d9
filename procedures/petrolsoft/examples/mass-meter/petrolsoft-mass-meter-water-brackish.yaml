# Плотность воды между 998 и началом таблицы А.1.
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
  rho_water: 1005
  runs:
    - {point: 1, Q: 61.8, t_pu: 27.43, P_pu: 1.61, rho_pp: 857.17, t_pp: 28.5, P_pp: 1.85, time: 97.55, N: 200957.311, W: 40}
    - {point: 1, Q: 62.1, t_pu: 27.43, P_pu: 1.59, rho_pp: 857.14, t_pp: 28.53, P_pp: 1.85, time: 97.144, N: 200896.746, W: 40}
    - {point: 1, Q: 62.1, t_pu: 27.35, P_pu: 1.6, rho_pp: 857.23, t_pp: 28.47, P_pp: 1.86, time: 97.069, N: 200983.861, W: 40}
    - {point: 1, Q: 62.2, t_pu: 27.35, P_pu: 1.59, rho_pp: 857.2, t_pp: 28.54, P_pp: 1.85, time: 96.962, N: 200923.575, W: 40}
    - {point: 1, Q: 61.9, t_pu: 27.39, P_pu: 1.59, rho_pp: 857.17, t_pp: 28.49, P_pp: 1.85, time: 97.486, N: 200963.943, W: 40}
    - {point: 2, Q: 149.7, t_pu: 28.07, P_pu: 1.49, rho_pp: 856.7, t_pp: 29.18, P_pp: 1.74, time: 40.268, N: 200801.588, W: 40}
    - {point: 2, Q: 150.4, t_pu: 28.11, P_pu: 1.5, rho_pp: 856.66, t_pp: 29.25, P_pp: 1.76, time: 40.072, N: 200731.389, W: 40}
    - {point: 2, Q: 149.5, t_pu: 28.08, P_pu: 1.5, rho_pp: 856.73, t_pp: 29.24, P_pp: 1.75, time: 40.307, N: 200812.532, W: 40}
    - {point: 2, Q: 150.4, t_pu: 28.12, P_pu: 1.5, rho_pp: 856.71, t_pp: 29.24, P_pp: 1.76, time: 40.077, N: 200747.237, W: 40}
    - {point: 2, Q: 150, t_pu: 28.11, P_pu: 1.49, rho_pp: 856.67, t_pp: 29.23, P_pp: 1.75, time: 40.179, N: 200791.2, W: 40}
    - {point: 3, Q: 237.4, t_pu: 28.8, P_pu: 1.4, rho_pp: 856.22, t_pp: 29.89, P_pp: 1.65, time: 25.377, N: 200672.085, W: 40}
    - {point: 3, Q: 238, t_pu: 28.83, P_pu: 1.4, rho_pp: 856.19, t_pp: 29.9, P_pp: 1.64, time: 25.308, N: 200606.312, W: 40}
    - {point: 3, Q: 237.1, t_pu: 28.82, P_pu: 1.41, rho_pp: 856.21, t_pp: 29.89, P_pp: 1.64, time: 25.403, N: 200661.636, W: 40}
    - {point: 3, Q: 238, t_pu: 28.85, P_pu: 1.41, rho_pp: 856.2, t_pp: 29.94, P_pp: 1.64, time: 25.31, N: 200599.662, W: 40}
    - {point: 3, Q: 238, t_pu: 28.85, P_pu: 1.4, rho_pp: 856.2, t_pp: 29.88, P_pp: 1.65, time: 25.306, N: 200648.237, W: 40}
