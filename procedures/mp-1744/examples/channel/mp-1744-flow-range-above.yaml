# Точки 14, 61, 115,11 т/ч: одна чуть вне диапазона системы.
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
    - {point: 1, t_pu: 27.4, P_pu: 1.6, rho_pp: 836.4, t_pp: 28.5, P_pp: 1.85, time: 110.323, N: 77266.692}
    - {point: 1, t_pu: 27.4, P_pu: 1.6, rho_pp: 836.4, t_pp: 28.5, P_pp: 1.85, time: 110.323, N: 77245.888}
    - {point: 1, t_pu: 27.4, P_pu: 1.6, rho_pp: 836.4, t_pp: 28.5, P_pp: 1.85, time: 110.323, N: 77270.456}
    - {point: 1, t_pu: 27.4, P_pu: 1.6, rho_pp: 836.4, t_pp: 28.5, P_pp: 1.85, time: 110.323, N: 77246.79}
    - {point: 1, t_pu: 27.4, P_pu: 1.6, rho_pp: 836.4, t_pp: 28.5, P_pp: 1.85, time: 110.323, N: 77269.133}
    - {point: 2, t_pu: 28.1, P_pu: 1.5, rho_pp: 835.9, t_pp: 29.2, P_pp: 1.75, time: 25.305, N: 77201.92}
    - {point: 2, t_pu: 28.1, P_pu: 1.5, rho_pp: 835.9, t_pp: 29.2, P_pp: 1.75, time: 25.305, N: 77177.411}
    - {point: 2, t_pu: 28.1, P_pu: 1.5, rho_pp: 835.9, t_pp: 29.2, P_pp: 1.75, time: 25.305, N: 77200.944}
    - {point: 2, t_pu: 28.1, P_pu: 1.5, rho_pp: 835.9, t_pp: 29.2, P_pp: 1.75, time: 25.305, N: 77179.912}
    - {point: 2, t_pu: 28.1, P_pu: 1.5, rho_pp: 835.9, t_pp: 29.2, P_pp: 1.75, time: 25.305, N: 77200.545}
    - {point: 3, t_pu: 28.8, P_pu: 1.4, rho_pp: 835.4, t_pp: 29.9, P_pp: 1.65, time: 13.402, N: 77149.914}
    - {point: 3, t_pu: 28.8, P_pu: 1.4, rho_pp: 835.4, t_pp: 29.9, P_pp: 1.65, time: 13.402, N: 77127.69}
    - {point: 3, t_pu: 28.8, P_pu: 1.4, rho_pp: 835.4, t_pp: 29.9, P_pp: 1.65, time: 13.402, N: 77146.59}
    - {point: 3, t_pu: 28.8, P_pu: 1.4, rho_pp: 835.4, t_pp: 29.9, P_pp: 1.65, time: 13.402, N: 77122.638}
    - {point: 3, t_pu: 28.8, P_pu: 1.4, rho_pp: 835.4, t_pp: 29.9, P_pp: 1.65, time: 13.402, N: 77145.237}
