# Точность средств поверки; чуть хуже предела: drho_pp, dt_pu, dt_pp, delta_ivk.
# Синтетический пример. Создан командой python3 -m reference; правки будут затёрты.
procedure: mp-1704875/channel
inputs:
  coefficient: MF
  role: working
  V0: 0.538716
  D: 254.5
  wall: 9.27
  E: 206800
  alpha_t: 0.0000115
  dt_pu: 0.3003
  theta_sum0: 0.03
  theta_v0: 0.01
  dt_pp: 0.3003
  drho_pp: 0.3003
  delta_ivk: 0.05005
  KF_conf: 72000
  MF_set: 0.99871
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
  runs:
    - {point: 1, t_pu: 27.43, P_pu: 1.61, rho_pp: 868.27, t_pp: 28.5, P_pp: 1.85, time: 80.513, N: 33706.049}
    - {point: 1, t_pu: 27.43, P_pu: 1.59, rho_pp: 868.24, t_pp: 28.53, P_pp: 1.85, time: 80.179, N: 33688.115}
    - {point: 1, t_pu: 27.35, P_pu: 1.6, rho_pp: 868.33, t_pp: 28.47, P_pp: 1.86, time: 80.117, N: 33712.191}
    - {point: 1, t_pu: 27.35, P_pu: 1.59, rho_pp: 868.3, t_pp: 28.54, P_pp: 1.85, time: 80.03, N: 33693.526}
    - {point: 1, t_pu: 27.39, P_pu: 1.59, rho_pp: 868.27, t_pp: 28.49, P_pp: 1.85, time: 80.461, N: 33708.243}
    - {point: 2, t_pu: 28.07, P_pu: 1.49, rho_pp: 867.8, t_pp: 29.18, P_pp: 1.74, time: 31.27, N: 33681.483}
    - {point: 2, t_pu: 28.11, P_pu: 1.5, rho_pp: 867.76, t_pp: 29.25, P_pp: 1.76, time: 31.118, N: 33660.541}
    - {point: 2, t_pu: 28.08, P_pu: 1.5, rho_pp: 867.83, t_pp: 29.24, P_pp: 1.75, time: 31.301, N: 33683.256}
    - {point: 2, t_pu: 28.12, P_pu: 1.5, rho_pp: 867.81, t_pp: 29.24, P_pp: 1.76, time: 31.122, N: 33663.994}
    - {point: 2, t_pu: 28.11, P_pu: 1.49, rho_pp: 867.77, t_pp: 29.23, P_pp: 1.75, time: 31.201, N: 33679.267}
    - {point: 3, t_pu: 28.8, P_pu: 1.4, rho_pp: 867.32, t_pp: 29.89, P_pp: 1.65, time: 19.187, N: 33660.501}
    - {point: 3, t_pu: 28.83, P_pu: 1.4, rho_pp: 867.29, t_pp: 29.9, P_pp: 1.64, time: 19.135, N: 33640.898}
    - {point: 3, t_pu: 28.82, P_pu: 1.41, rho_pp: 867.31, t_pp: 29.89, P_pp: 1.64, time: 19.207, N: 33657.406}
    - {point: 3, t_pu: 28.85, P_pu: 1.41, rho_pp: 867.3, t_pp: 29.94, P_pp: 1.64, time: 19.136, N: 33638.003}
    - {point: 3, t_pu: 28.85, P_pu: 1.4, rho_pp: 867.3, t_pp: 29.88, P_pp: 1.65, time: 19.133, N: 33654.33}
