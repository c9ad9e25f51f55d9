# Квантиль Стьюдента при n − 1 = 30 равен 2,04.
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
    - {point: 1, t_pu: 27.43, P_pu: 1.61, rho_pp: 836.37, t_pp: 28.5, P_pp: 1.85, time: 110.641, N: 77267.35}
    - {point: 1, t_pu: 27.43, P_pu: 1.59, rho_pp: 836.34, t_pp: 28.53, P_pp: 1.85, time: 110.181, N: 77243.973}
    - {point: 1, t_pu: 27.35, P_pu: 1.6, rho_pp: 836.43, t_pp: 28.47, P_pp: 1.86, time: 110.097, N: 77278.435}
    - {point: 1, t_pu: 27.35, P_pu: 1.59, rho_pp: 836.4, t_pp: 28.54, P_pp: 1.85, time: 109.977, N: 77256.081}
    - {point: 1, t_pu: 27.39, P_pu: 1.59, rho_pp: 836.37, t_pp: 28.49, P_pp: 1.85, time: 110.569, N: 77270.258}
    - {point: 1, t_pu: 27.37, P_pu: 1.59, rho_pp: 836.4, t_pp: 28.48, P_pp: 1.84, time: 110.56, N: 77248.11}
    - {point: 1, t_pu: 27.41, P_pu: 1.6, rho_pp: 836.36, t_pp: 28.55, P_pp: 1.86, time: 110.024, N: 77266.499}
    - {point: 1, t_pu: 27.38, P_pu: 1.6, rho_pp: 836.43, t_pp: 28.54, P_pp: 1.85, time: 110.669, N: 77252.597}
    - {point: 1, t_pu: 27.42, P_pu: 1.6, rho_pp: 836.41, t_pp: 28.54, P_pp: 1.86, time: 110.035, N: 77269.599}
    - {point: 1, t_pu: 27.41, P_pu: 1.59, rho_pp: 836.37, t_pp: 28.53, P_pp: 1.85, time: 110.316, N: 77244.686}
    - {point: 2, t_pu: 28.1, P_pu: 1.5, rho_pp: 835.92, t_pp: 29.19, P_pp: 1.75, time: 25.372, N: 77202.734}
    - {point: 2, t_pu: 28.13, P_pu: 1.5, rho_pp: 835.89, t_pp: 29.2, P_pp: 1.74, time: 25.303, N: 77174.253}
    - {point: 2, t_pu: 28.12, P_pu: 1.51, rho_pp: 835.91, t_pp: 29.19, P_pp: 1.74, time: 25.398, N: 77200.892}
    - {point: 2, t_pu: 28.15, P_pu: 1.51, rho_pp: 835.9, t_pp: 29.24, P_pp: 1.74, time: 25.305, N: 77179.807}
    - {point: 2, t_pu: 28.15, P_pu: 1.5, rho_pp: 835.9, t_pp: 29.18, P_pp: 1.75, time: 25.301, N: 77195.7}
    - {point: 2, t_pu: 28.05, P_pu: 1.51, rho_pp: 835.94, t_pp: 29.24, P_pp: 1.75, time: 25.216, N: 77193.686}
    - {point: 2, t_pu: 28.1, P_pu: 1.5, rho_pp: 835.89, t_pp: 29.16, P_pp: 1.76, time: 25.242, N: 77205.079}
    - {point: 2, t_pu: 28.07, P_pu: 1.5, rho_pp: 835.9, t_pp: 29.19, P_pp: 1.75, time: 25.292, N: 77185.153}
    - {point: 2, t_pu: 28.11, P_pu: 1.5, rho_pp: 835.89, t_pp: 29.15, P_pp: 1.74, time: 25.296, N: 77201.483}
    - {point: 2, t_pu: 28.11, P_pu: 1.51, rho_pp: 835.94, t_pp: 29.23, P_pp: 1.76, time: 25.372, N: 77186.556}
    - {point: 3, t_pu: 28.83, P_pu: 1.4, rho_pp: 835.35, t_pp: 29.85, P_pp: 1.64, time: 14.311, N: 77140.832}
    - {point: 3, t_pu: 28.77, P_pu: 1.39, rho_pp: 835.41, t_pp: 29.88, P_pp: 1.64, time: 14.256, N: 77128.58}
    - {point: 3, t_pu: 28.8, P_pu: 1.39, rho_pp: 835.37, t_pp: 29.92, P_pp: 1.65, time: 14.323, N: 77144.379}
    - {point: 3, t_pu: 28.8, P_pu: 1.39, rho_pp: 835.39, t_pp: 29.89, P_pp: 1.64, time: 14.304, N: 77120.329}
    - {point: 3, t_pu: 28.84, P_pu: 1.4, rho_pp: 835.37, t_pp: 29.91, P_pp: 1.66, time: 14.328, N: 77139.928}
    - {point: 3, t_pu: 28.75, P_pu: 1.39, rho_pp: 835.43, t_pp: 29.87, P_pp: 1.65, time: 14.34, N: 77129.045}
    - {point: 3, t_pu: 28.8, P_pu: 1.39, rho_pp: 835.46, t_pp: 29.93, P_pp: 1.65, time: 14.265, N: 77161.318}
    - {point: 3, t_pu: 28.81, P_pu: 1.4, rho_pp: 835.41, t_pp: 29.88, P_pp: 1.65, time: 14.316, N: 77129.242}
    - {point: 3, t_pu: 28.78, P_pu: 1.41, rho_pp: 835.45, t_pp: 29.88, P_pp: 1.66, time: 14.336, N: 77155.58}
    - {point: 3, t_pu: 28.84, P_pu: 1.4, rho_pp: 835.39, t_pp: 29.88, P_pp: 1.64, time: 14.305, N: 77120.512}
    - {point: 3, t_pu: 28.75, P_pu: 1.41, rho_pp: 835.46, t_pp: 29.91, P_pp: 1.64, time: 14.243, N: 77156.186}
