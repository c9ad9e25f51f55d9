# Квантиль Стьюдента при n − 1 = 32 равен 2,037.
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
    - {point: 1, t_pu: 27.43, P_pu: 1.61, rho_pp: 836.37, t_pp: 28.5, P_pp: 1.85, time: 110.641, N: 77266.893}
    - {point: 1, t_pu: 27.43, P_pu: 1.59, rho_pp: 836.34, t_pp: 28.53, P_pp: 1.85, time: 110.181, N: 77242.889}
    - {point: 1, t_pu: 27.35, P_pu: 1.6, rho_pp: 836.43, t_pp: 28.47, P_pp: 1.86, time: 110.097, N: 77278.092}
    - {point: 1, t_pu: 27.35, P_pu: 1.59, rho_pp: 836.4, t_pp: 28.54, P_pp: 1.85, time: 109.977, N: 77255.024}
    - {point: 1, t_pu: 27.39, P_pu: 1.59, rho_pp: 836.37, t_pp: 28.49, P_pp: 1.85, time: 110.569, N: 77269.875}
    - {point: 1, t_pu: 27.37, P_pu: 1.59, rho_pp: 836.4, t_pp: 28.48, P_pp: 1.84, time: 110.56, N: 77246.952}
    - {point: 1, t_pu: 27.41, P_pu: 1.6, rho_pp: 836.36, t_pp: 28.55, P_pp: 1.86, time: 110.024, N: 77265.95}
    - {point: 1, t_pu: 27.38, P_pu: 1.6, rho_pp: 836.43, t_pp: 28.54, P_pp: 1.85, time: 110.669, N: 77251.39}
    - {point: 1, t_pu: 27.42, P_pu: 1.6, rho_pp: 836.41, t_pp: 28.54, P_pp: 1.86, time: 110.035, N: 77269.042}
    - {point: 1, t_pu: 27.41, P_pu: 1.59, rho_pp: 836.37, t_pp: 28.53, P_pp: 1.85, time: 110.316, N: 77243.504}
    - {point: 1, t_pu: 27.4, P_pu: 1.6, rho_pp: 836.42, t_pp: 28.49, P_pp: 1.85, time: 110.615, N: 77268.965}
    - {point: 2, t_pu: 28.13, P_pu: 1.5, rho_pp: 835.89, t_pp: 29.2, P_pp: 1.74, time: 25.303, N: 77198.381}
    - {point: 2, t_pu: 28.12, P_pu: 1.51, rho_pp: 835.91, t_pp: 29.19, P_pp: 1.74, time: 25.398, N: 77175.563}
    - {point: 2, t_pu: 28.15, P_pu: 1.51, rho_pp: 835.9, t_pp: 29.24, P_pp: 1.74, time: 25.305, N: 77200.364}
    - {point: 2, t_pu: 28.15, P_pu: 1.5, rho_pp: 835.9, t_pp: 29.18, P_pp: 1.75, time: 25.301, N: 77173.369}
    - {point: 2, t_pu: 28.05, P_pu: 1.51, rho_pp: 835.94, t_pp: 29.24, P_pp: 1.75, time: 25.216, N: 77209.279}
    - {point: 2, t_pu: 28.1, P_pu: 1.5, rho_pp: 835.89, t_pp: 29.16, P_pp: 1.76, time: 25.242, N: 77178.248}
    - {point: 2, t_pu: 28.07, P_pu: 1.5, rho_pp: 835.9, t_pp: 29.19, P_pp: 1.75, time: 25.292, N: 77209.551}
    - {point: 2, t_pu: 28.11, P_pu: 1.5, rho_pp: 835.89, t_pp: 29.15, P_pp: 1.74, time: 25.296, N: 77178.591}
    - {point: 2, t_pu: 28.11, P_pu: 1.51, rho_pp: 835.94, t_pp: 29.23, P_pp: 1.76, time: 25.372, N: 77209.85}
    - {point: 2, t_pu: 28.13, P_pu: 1.5, rho_pp: 835.85, t_pp: 29.15, P_pp: 1.74, time: 25.352, N: 77171.139}
    - {point: 2, t_pu: 28.07, P_pu: 1.49, rho_pp: 835.91, t_pp: 29.18, P_pp: 1.74, time: 25.254, N: 77204.241}
    - {point: 3, t_pu: 28.8, P_pu: 1.39, rho_pp: 835.37, t_pp: 29.92, P_pp: 1.65, time: 14.323, N: 77147.787}
    - {point: 3, t_pu: 28.8, P_pu: 1.39, rho_pp: 835.39, t_pp: 29.89, P_pp: 1.64, time: 14.304, N: 77125.509}
    - {point: 3, t_pu: 28.84, P_pu: 1.4, rho_pp: 835.37, t_pp: 29.91, P_pp: 1.66, time: 14.328, N: 77141.316}
    - {point: 3, t_pu: 28.75, P_pu: 1.39, rho_pp: 835.43, t_pp: 29.87, P_pp: 1.65, time: 14.34, N: 77125.224}
    - {point: 3, t_pu: 28.8, P_pu: 1.39, rho_pp: 835.46, t_pp: 29.93, P_pp: 1.65, time: 14.265, N: 77151.95}
    - {point: 3, t_pu: 28.81, P_pu: 1.4, rho_pp: 835.41, t_pp: 29.88, P_pp: 1.65, time: 14.316, N: 77124.81}
    - {point: 3, t_pu: 28.78, P_pu: 1.41, rho_pp: 835.45, t_pp: 29.88, P_pp: 1.66, time: 14.336, N: 77159.193}
    - {point: 3, t_pu: 28.84, P_pu: 1.4, rho_pp: 835.39, t_pp: 29.88, P_pp: 1.64, time: 14.305, N: 77126.14}
    - {point: 3, t_pu: 28.75, P_pu: 1.41, rho_pp: 835.46, t_pp: 29.91, P_pp: 1.64, time: 14.243, N: 77161.579}
    - {point: 3, t_pu: 28.85, P_pu: 1.4, rho_pp: 835.4, t_pp: 29.89, P_pp: 1.65, time: 14.242, N: 77120.84}
    - {point: 3, t_pu: 28.82, P_pu: 1.4, rho_pp: 835.36, t_pp: 29.86, P_pp: 1.65, time: 14.317, N: 77137.979}
