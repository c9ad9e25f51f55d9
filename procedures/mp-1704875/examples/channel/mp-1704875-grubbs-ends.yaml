# При n = 3 U меньше табличного 1,155; при n = 13 U по обе стороны от h = 2,462.
# Синтетический пример. Создан командой python3 -m reference; правки будут затёрты.
procedure: mp-1704875/channel
inputs:
  coefficient: KM
  role: working
  V0: 0.538716
  D: 254.5
  wall: 9.27
  E: 206800
  alpha_t: 0.0000115
  dt_pu: 0.2
  theta_sum0: 0.03
  theta_v0: 0.01
  dt_pp: 0.15
  drho_pp: 0.3
  delta_ivk: 0.025
  KF_conf: 72000
  Q_nom: 136
  ZS: 0.0068
  zero_corrected: false
  pressure_corrected: false
  delta_t_add: 0.0001
  delta_p_add: 0.0009
  t_min: 2
  t_max: 45
  P_min: 0.3
  P_max: 4
  KM_set: 628.55
  runs:
    - {point: 1, t_pu: 27.43, P_pu: 1.61, rho_pp: 868.27, t_pp: 28.5, P_pp: 1.85, time: 80.513, N: 33685.348}
    - {point: 1, t_pu: 27.43, P_pu: 1.59, rho_pp: 868.24, t_pp: 28.53, P_pp: 1.85, time: 80.179, N: 33730.604}
    - {point: 1, t_pu: 27.35, P_pu: 1.6, rho_pp: 868.33, t_pp: 28.47, P_pp: 1.86, time: 80.117, N: 33687.404}
    - {point: 2, t_pu: 28.05, P_pu: 1.49, rho_pp: 867.8, t_pp: 29.24, P_pp: 1.75, time: 31.105, N: 33688.406}
    - {point: 2, t_pu: 28.09, P_pu: 1.49, rho_pp: 867.77, t_pp: 29.19, P_pp: 1.75, time: 31.273, N: 33738.118}
    - {point: 2, t_pu: 28.07, P_pu: 1.49, rho_pp: 867.8, t_pp: 29.18, P_pp: 1.74, time: 31.27, N: 33652.506}
    - {point: 2, t_pu: 28.11, P_pu: 1.5, rho_pp: 867.76, t_pp: 29.25, P_pp: 1.76, time: 31.118, N: 33691.759}
    - {point: 2, t_pu: 28.08, P_pu: 1.5, rho_pp: 867.83, t_pp: 29.24, P_pp: 1.75, time: 31.301, N: 33656.549}
    - {point: 2, t_pu: 28.12, P_pu: 1.5, rho_pp: 867.81, t_pp: 29.24, P_pp: 1.76, time: 31.122, N: 33691.003}
    - {point: 2, t_pu: 28.11, P_pu: 1.49, rho_pp: 867.77, t_pp: 29.23, P_pp: 1.75, time: 31.201, N: 33647.376}
    - {point: 2, t_pu: 28.1, P_pu: 1.5, rho_pp: 867.82, t_pp: 29.19, P_pp: 1.75, time: 31.285, N: 33681.813}
    - {point: 2, t_pu: 28.13, P_pu: 1.5, rho_pp: 867.79, t_pp: 29.2, P_pp: 1.74, time: 31.2, N: 33644.682}
    - {point: 2, t_pu: 28.12, P_pu: 1.51, rho_pp: 867.81, t_pp: 29.19, P_pp: 1.74, time: 31.318, N: 33681.049}
    - {point: 2, t_pu: 28.15, P_pu: 1.51, rho_pp: 867.8, t_pp: 29.24, P_pp: 1.74, time: 31.203, N: 33647.307}
    - {point: 2, t_pu: 28.15, P_pu: 1.5, rho_pp: 867.8, t_pp: 29.18, P_pp: 1.75, time: 31.198, N: 33679.69}
    - {point: 2, t_pu: 28.05, P_pu: 1.51, rho_pp: 867.84, t_pp: 29.24, P_pp: 1.75, time: 31.093, N: 33657.657}
    - {point: 3, t_pu: 28.8, P_pu: 1.4, rho_pp: 867.29, t_pp: 29.86, P_pp: 1.66, time: 19.088, N: 33672.901}
    - {point: 3, t_pu: 28.77, P_pu: 1.4, rho_pp: 867.3, t_pp: 29.89, P_pp: 1.65, time: 19.126, N: 33584.768}
    - {point: 3, t_pu: 28.81, P_pu: 1.4, rho_pp: 867.29, t_pp: 29.85, P_pp: 1.64, time: 19.13, N: 33638.933}
    - {point: 3, t_pu: 28.81, P_pu: 1.41, rho_pp: 867.34, t_pp: 29.93, P_pp: 1.66, time: 19.187, N: 33682.905}
    - {point: 3, t_pu: 28.83, P_pu: 1.4, rho_pp: 867.25, t_pp: 29.85, P_pp: 1.64, time: 19.172, N: 33638.335}
    - {point: 3, t_pu: 28.77, P_pu: 1.39, rho_pp: 867.31, t_pp: 29.88, P_pp: 1.64, time: 19.098, N: 33679.183}
    - {point: 3, t_pu: 28.8, P_pu: 1.39, rho_pp: 867.27, t_pp: 29.92, P_pp: 1.65, time: 19.188, N: 33635.754}
    - {point: 3, t_pu: 28.8, P_pu: 1.39, rho_pp: 867.29, t_pp: 29.89, P_pp: 1.64, time: 19.163, N: 33668.931}
    - {point: 3, t_pu: 28.84, P_pu: 1.4, rho_pp: 867.27, t_pp: 29.91, P_pp: 1.66, time: 19.195, N: 33631.825}
    - {point: 3, t_pu: 28.75, P_pu: 1.39, rho_pp: 867.33, t_pp: 29.87, P_pp: 1.65, time: 19.211, N: 33670.61}
    - {point: 3, t_pu: 28.8, P_pu: 1.39, rho_pp: 867.36, t_pp: 29.93, P_pp: 1.65, time: 19.111, N: 33638.236}
    - {point: 3, t_pu: 28.81, P_pu: 1.4, rho_pp: 867.31, t_pp: 29.88, P_pp: 1.65, time: 19.179, N: 33669.438}
    - {point: 3, t_pu: 28.78, P_pu: 1.41, rho_pp: 867.35, t_pp: 29.88, P_pp: 1.66, time: 19.205, N: 33643.775}
