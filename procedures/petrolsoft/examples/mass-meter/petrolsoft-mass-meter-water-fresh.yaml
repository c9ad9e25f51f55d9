# Плотность воды ниже 998: солей нет.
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
  rho_water: 996
  runs:
    - {point: 1, Q: 61.8, t_pu: 27.43, P_pu: 1.61, rho_pp: 857.17, t_pp: 28.5, P_pp: 1.85, time: 97.55, N: 200956.429, W: 40}
    - {point: 1, Q: 62.1, t_pu: 27.43, P_pu: 1.59, rho_pp: 857.14, t_pp: 28.53, P_pp: 1.85, time: 97.144, N: 200895.84, W: 40}
    - {point: 1, Q: 62.1, t_pu: 27.35, P_pu: 1.6, rho_pp: 857.23, t_pp: 28.47, P_pp: 1.86, time: 97.069, N: 200982.937, W: 40}
    - {point: 1, Q: 62.2, t_pu: 27.35, P_pu: 1.59, rho_pp: 857.2, t_pp: 28.54, P_pp: 1.85, time: 96.962, N: 200922.595, W: 40}
    - {point: 1, Q: 61.9, t_pu: 27.39, P_pu: 1.59, rho_pp: 857.17, t_pp: 28.49, P_pp: 1.85, time: 97.486, N: 200963.036, W: 40}
    - {point: 2, Q: 149.7, t_pu: 28.07, P_pu: 1.49, rho_pp: 856.7, t_pp: 29.18, P_pp: 1.74, time: 40.268, N: 200800.681, W: 40}
    - {point: 2, Q: 150.4, t_pu: 28.11, P_pu: 1.5, rho_pp: 856.66, t_pp: 29.25, P_pp: 1.76, time: 40.072, N: 200730.46, W: 40}
    - {point: 2, Q: 149.5, t_pu: 28.08, P_pu: 1.5, rho_pp: 856.73, t_pp: 29.24, P_pp: 1.75, time: 40.307, N: 200811.585, W: 40}
    - {point: 2, Q: 150.4, t_pu: 28.12, P_pu: 1.5, rho_pp: 856.71, t_pp: 29.24, P_pp: 1.76, time: 40.076, N: 200746.323, W: 40}
    - {point: 2, Q: 150, t_pu: 28.11, P_pu: 1.49, rho_pp: 856.67, t_pp: 29.23, P_pp: 1.75, time: 40.179, N: 200790.286, W: 40}
    - {point: 3, Q: 237.4, t_pu: 28.8, P_pu: 1.4, rho_pp: 856.22, t_pp: 29.89, P_pp: 1.65, time: 25.377, N: 200671.204, W: 40}
    - {point: 3, Q: 238, t_pu: 28.83, P_pu: 1.4, rho_pp: 856.19, t_pp: 29.9, P_pp: 1.64, time: 25.308, N: 200605.448, W: 40}
    - {point: 3, Q: 237.1, t_pu: 28.82, P_pu: 1.41, rho_pp: 856.21, t_pp: 29.89, P_pp: 1.64, time: 25.403, N: 200660.772, W: 40}
    - {point: 3, Q: 238, t_pu: 28.85, P_pu: 1.41, rho_pp: 856.2, t_pp: 29.94, P_pp: 1.64, time: 25.31, N: 200598.782, W: 40}
    - {point: 3, Q: 238, t_pu: 28.85, P_pu: 1.4, rho_pp: 856.2, t_pp: 29.88, P_pp: 1.65, time: 25.306, N: 200647.405, W: 40}
