# В точке одно измерение; общее СКО и погрешность всё же вычислимы.
# Синтетический пример. Создан командой python3 -m reference; правки будут затёрты.
procedure: mp-1744/channel
inputs:
  characteristic: constant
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
    - {point: 1, t_pu: 27.43, P_pu: 1.61, rho_pp: 836.37, t_pp: 28.5, P_pp: 1.85, time: 110.641, N: 77262.758}
    - {point: 1, t_pu: 27.43, P_pu: 1.59, rho_pp: 836.34, t_pp: 28.53, P_pp: 1.85, time: 110.181, N: 77239.718}
    - {point: 1, t_pu: 27.35, P_pu: 1.6, rho_pp: 836.43, t_pp: 28.47, P_pp: 1.86, time: 110.097, N: 77273.781}
    - {point: 1, t_pu: 27.35, P_pu: 1.59, rho_pp: 836.4, t_pp: 28.54, P_pp: 1.85, time: 109.977, N: 77251.811}
    - {point: 1, t_pu: 27.39, P_pu: 1.59, rho_pp: 836.37, t_pp: 28.49, P_pp: 1.85, time: 110.569, N: 77265.626}
    - {point: 2, t_pu: 28.07, P_pu: 1.49, rho_pp: 835.9, t_pp: 29.18, P_pp: 1.74, time: 25.36, N: 77192.626}
    - {point: 3, t_pu: 28.81, P_pu: 1.4, rho_pp: 835.36, t_pp: 29.95, P_pp: 1.66, time: 14.246, N: 77148.236}
    - {point: 3, t_pu: 28.78, P_pu: 1.4, rho_pp: 835.43, t_pp: 29.94, P_pp: 1.65, time: 14.329, N: 77134.318}
    - {point: 3, t_pu: 28.82, P_pu: 1.4, rho_pp: 835.41, t_pp: 29.94, P_pp: 1.66, time: 14.247, N: 77148.249}
    - {point: 3, t_pu: 28.81, P_pu: 1.39, rho_pp: 835.37, t_pp: 29.93, P_pp: 1.65, time: 14.283, N: 77120.486}
    - {point: 3, t_pu: 28.8, P_pu: 1.4, rho_pp: 835.42, t_pp: 29.89, P_pp: 1.65, time: 14.322, N: 77146.43}
