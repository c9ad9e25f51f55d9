# Погрешность контрольного канала чуть меньше предела 0,2.
# Синтетический пример. Создан командой python3 -m reference; правки будут затёрты.
procedure: mp-1704875/channel
inputs:
  coefficient: MF
  role: control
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
    - {point: 1, t_pu: 27.43, P_pu: 1.61, rho_pp: 868.27, t_pp: 28.5, P_pp: 1.85, time: 80.513, N: 33703.989}
    - {point: 1, t_pu: 27.43, P_pu: 1.59, rho_pp: 868.24, t_pp: 28.53, P_pp: 1.85, time: 80.179, N: 33685.62}
    - {point: 1, t_pu: 27.35, P_pu: 1.6, rho_pp: 868.33, t_pp: 28.47, P_pp: 1.86, time: 80.117, N: 33710.209}
    - {point: 1, t_pu: 27.35, P_pu: 1.59, rho_pp: 868.3, t_pp: 28.54, P_pp: 1.85, time: 80.03, N: 33691.05}
    - {point: 1, t_pu: 27.39, P_pu: 1.59, rho_pp: 868.27, t_pp: 28.49, P_pp: 1.85, time: 80.461, N: 33706.234}
    - {point: 1, t_pu: 27.37, P_pu: 1.59, rho_pp: 868.3, t_pp: 28.48, P_pp: 1.84, time: 80.454, N: 33686.318}
    - {point: 1, t_pu: 27.41, P_pu: 1.6, rho_pp: 868.26, t_pp: 28.55, P_pp: 1.86, time: 80.064, N: 33702.382}
    - {point: 2, t_pu: 28.08, P_pu: 1.5, rho_pp: 867.83, t_pp: 29.24, P_pp: 1.75, time: 31.301, N: 33685.489}
    - {point: 2, t_pu: 28.12, P_pu: 1.5, rho_pp: 867.81, t_pp: 29.24, P_pp: 1.76, time: 31.122, N: 33663.82}
    - {point: 2, t_pu: 28.11, P_pu: 1.49, rho_pp: 867.77, t_pp: 29.23, P_pp: 1.75, time: 31.201, N: 33681.047}
    - {point: 2, t_pu: 28.1, P_pu: 1.5, rho_pp: 867.82, t_pp: 29.19, P_pp: 1.75, time: 31.285, N: 33665.618}
    - {point: 2, t_pu: 28.13, P_pu: 1.5, rho_pp: 867.79, t_pp: 29.2, P_pp: 1.74, time: 31.2, N: 33680.698}
    - {point: 2, t_pu: 28.12, P_pu: 1.51, rho_pp: 867.81, t_pp: 29.19, P_pp: 1.74, time: 31.318, N: 33668.796}
    - {point: 2, t_pu: 28.15, P_pu: 1.51, rho_pp: 867.8, t_pp: 29.24, P_pp: 1.74, time: 31.203, N: 33689.042}
    - {point: 3, t_pu: 28.85, P_pu: 1.4, rho_pp: 867.3, t_pp: 29.88, P_pp: 1.65, time: 19.133, N: 33749.837}
    - {point: 3, t_pu: 28.75, P_pu: 1.41, rho_pp: 867.34, t_pp: 29.94, P_pp: 1.65, time: 19.069, N: 33738.597}
    - {point: 3, t_pu: 28.8, P_pu: 1.4, rho_pp: 867.29, t_pp: 29.86, P_pp: 1.66, time: 19.088, N: 33747.372}
    - {point: 3, t_pu: 28.77, P_pu: 1.4, rho_pp: 867.3, t_pp: 29.89, P_pp: 1.65, time: 19.126, N: 33730.939}
    - {point: 3, t_pu: 28.81, P_pu: 1.4, rho_pp: 867.29, t_pp: 29.85, P_pp: 1.64, time: 19.13, N: 33746.276}
    - {point: 3, t_pu: 28.81, P_pu: 1.41, rho_pp: 867.34, t_pp: 29.93, P_pp: 1.66, time: 19.187, N: 33735.483}
    - {point: 3, t_pu: 28.83, P_pu: 1.4, rho_pp: 867.25, t_pp: 29.85, P_pp: 1.64, time: 19.172, N: 33751.319}
