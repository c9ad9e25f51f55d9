# Расход убывает, число измерений разное; квантили 2,203, 2,162 и 2,132 из таблицы.
# Синтетический пример. Создан командой python3 -m reference; правки будут затёрты.
procedure: mp-1744/channel
inputs:
  characteristic: piecewise
  role: working
  V0: 0.512347
  D: 254.5
  wall: 9.27
  E: 206800
  alpha_t: 0.0000115
  dt_pu: 0.2
  delta_pu: 0.05
  drho_pp: 0.3
  rho_min: 805
  dt_pp: 0.15
  delta_ivk: 0.025
  KF_conf: 180000
  ZS: 0.009
  runs:
    - {point: 1, t_pu: 27.43, P_pu: 1.61, rho_pp: 836.37, t_pp: 28.5, P_pp: 1.85, time: 14.082, N: 77262.758}
    - {point: 1, t_pu: 27.43, P_pu: 1.59, rho_pp: 836.34, t_pp: 28.53, P_pp: 1.85, time: 14.023, N: 77239.718}
    - {point: 1, t_pu: 27.35, P_pu: 1.6, rho_pp: 836.43, t_pp: 28.47, P_pp: 1.86, time: 14.012, N: 77273.781}
    - {point: 1, t_pu: 27.35, P_pu: 1.59, rho_pp: 836.4, t_pp: 28.54, P_pp: 1.85, time: 13.997, N: 77251.811}
    - {point: 1, t_pu: 27.39, P_pu: 1.59, rho_pp: 836.37, t_pp: 28.49, P_pp: 1.85, time: 14.072, N: 77265.626}
    - {point: 2, t_pu: 28.07, P_pu: 1.49, rho_pp: 835.9, t_pp: 29.18, P_pp: 1.74, time: 19.337, N: 77200.86}
    - {point: 2, t_pu: 28.11, P_pu: 1.5, rho_pp: 835.86, t_pp: 29.25, P_pp: 1.76, time: 19.243, N: 77174.729}
    - {point: 2, t_pu: 28.08, P_pu: 1.5, rho_pp: 835.93, t_pp: 29.24, P_pp: 1.75, time: 19.356, N: 77206.054}
    - {point: 2, t_pu: 28.12, P_pu: 1.5, rho_pp: 835.91, t_pp: 29.24, P_pp: 1.76, time: 19.245, N: 77180.513}
    - {point: 2, t_pu: 28.11, P_pu: 1.49, rho_pp: 835.87, t_pp: 29.23, P_pp: 1.75, time: 19.294, N: 77196.884}
    - {point: 2, t_pu: 28.1, P_pu: 1.5, rho_pp: 835.92, t_pp: 29.19, P_pp: 1.75, time: 19.346, N: 77184.394}
    - {point: 2, t_pu: 28.13, P_pu: 1.5, rho_pp: 835.89, t_pp: 29.2, P_pp: 1.74, time: 19.293, N: 77205.541}
    - {point: 3, t_pu: 28.82, P_pu: 1.41, rho_pp: 835.41, t_pp: 29.89, P_pp: 1.64, time: 32.944, N: 77149.192}
    - {point: 3, t_pu: 28.85, P_pu: 1.41, rho_pp: 835.4, t_pp: 29.94, P_pp: 1.64, time: 32.824, N: 77128.478}
    - {point: 3, t_pu: 28.85, P_pu: 1.4, rho_pp: 835.4, t_pp: 29.88, P_pp: 1.65, time: 32.818, N: 77141.237}
    - {point: 3, t_pu: 28.75, P_pu: 1.41, rho_pp: 835.44, t_pp: 29.94, P_pp: 1.65, time: 32.709, N: 77132.992}
    - {point: 3, t_pu: 28.8, P_pu: 1.4, rho_pp: 835.39, t_pp: 29.86, P_pp: 1.66, time: 32.741, N: 77140.23}
    - {point: 3, t_pu: 28.77, P_pu: 1.4, rho_pp: 835.4, t_pp: 29.89, P_pp: 1.65, time: 32.806, N: 77127.627}
    - {point: 3, t_pu: 28.81, P_pu: 1.4, rho_pp: 835.39, t_pp: 29.85, P_pp: 1.64, time: 32.812, N: 77148.897}
    - {point: 4, t_pu: 29.51, P_pu: 1.31, rho_pp: 834.94, t_pp: 30.63, P_pp: 1.56, time: 103.061, N: 77131.145}
    - {point: 4, t_pu: 29.53, P_pu: 1.3, rho_pp: 834.85, t_pp: 30.55, P_pp: 1.54, time: 102.977, N: 77094.096}
    - {point: 4, t_pu: 29.47, P_pu: 1.29, rho_pp: 834.91, t_pp: 30.58, P_pp: 1.54, time: 102.58, N: 77127.496}
    - {point: 4, t_pu: 29.5, P_pu: 1.29, rho_pp: 834.87, t_pp: 30.62, P_pp: 1.55, time: 103.065, N: 77103.228}
    - {point: 4, t_pu: 29.5, P_pu: 1.29, rho_pp: 834.89, t_pp: 30.59, P_pp: 1.54, time: 102.932, N: 77126.72}
    - {point: 4, t_pu: 29.54, P_pu: 1.3, rho_pp: 834.87, t_pp: 30.61, P_pp: 1.56, time: 103.103, N: 77094.13}
    - {point: 4, t_pu: 29.45, P_pu: 1.29, rho_pp: 834.93, t_pp: 30.57, P_pp: 1.55, time: 103.187, N: 77130.057}
    - {point: 4, t_pu: 29.5, P_pu: 1.29, rho_pp: 834.96, t_pp: 30.63, P_pp: 1.55, time: 102.65, N: 77112.635}
    - {point: 4, t_pu: 29.51, P_pu: 1.3, rho_pp: 834.91, t_pp: 30.58, P_pp: 1.55, time: 103.014, N: 77124.521}
