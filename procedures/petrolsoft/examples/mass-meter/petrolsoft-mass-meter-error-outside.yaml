# Погрешность чуть больше предела 0,25.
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
  runs:
    - {point: 1, Q: 61.8, t_pu: 27.43, P_pu: 1.61, rho_pp: 857.17, t_pp: 28.5, P_pp: 1.85, time: 97.571, N: 200958.518}
    - {point: 1, Q: 62.1, t_pu: 27.43, P_pu: 1.59, rho_pp: 857.14, t_pp: 28.53, P_pp: 1.85, time: 97.166, N: 200898.877}
    - {point: 1, Q: 62.1, t_pu: 27.35, P_pu: 1.6, rho_pp: 857.23, t_pp: 28.47, P_pp: 1.86, time: 97.091, N: 200986.927}
    - {point: 1, Q: 62.2, t_pu: 27.35, P_pu: 1.59, rho_pp: 857.2, t_pp: 28.54, P_pp: 1.85, time: 96.986, N: 200929.759}
    - {point: 1, Q: 61.9, t_pu: 27.39, P_pu: 1.59, rho_pp: 857.17, t_pp: 28.49, P_pp: 1.85, time: 97.508, N: 200966.1}
    - {point: 2, Q: 149.7, t_pu: 28.07, P_pu: 1.49, rho_pp: 856.7, t_pp: 29.18, P_pp: 1.74, time: 40.277, N: 200882.486}
    - {point: 2, Q: 150.4, t_pu: 28.11, P_pu: 1.5, rho_pp: 856.66, t_pp: 29.25, P_pp: 1.76, time: 40.082, N: 200813.389}
    - {point: 2, Q: 149.5, t_pu: 28.08, P_pu: 1.5, rho_pp: 856.73, t_pp: 29.24, P_pp: 1.75, time: 40.316, N: 200895.662}
    - {point: 2, Q: 150.4, t_pu: 28.12, P_pu: 1.5, rho_pp: 856.71, t_pp: 29.24, P_pp: 1.76, time: 40.086, N: 200828.347}
    - {point: 2, Q: 150, t_pu: 28.11, P_pu: 1.49, rho_pp: 856.67, t_pp: 29.23, P_pp: 1.75, time: 40.188, N: 200872.322}
    - {point: 3, Q: 237.4, t_pu: 28.8, P_pu: 1.4, rho_pp: 856.22, t_pp: 29.89, P_pp: 1.65, time: 25.382, N: 201413.532}
    - {point: 3, Q: 238, t_pu: 28.83, P_pu: 1.4, rho_pp: 856.19, t_pp: 29.9, P_pp: 1.64, time: 25.313, N: 201347.026}
    - {point: 3, Q: 237.1, t_pu: 28.82, P_pu: 1.41, rho_pp: 856.21, t_pp: 29.89, P_pp: 1.64, time: 25.409, N: 201402.595}
    - {point: 3, Q: 238, t_pu: 28.85, P_pu: 1.41, rho_pp: 856.2, t_pp: 29.94, P_pp: 1.64, time: 25.316, N: 201341.49}
    - {point: 3, Q: 238, t_pu: 28.85, P_pu: 1.4, rho_pp: 856.2, t_pp: 29.88, P_pp: 1.65, time: 25.311, N: 201386.948}
