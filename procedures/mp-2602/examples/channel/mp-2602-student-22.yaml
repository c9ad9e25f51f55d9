# Квантиль Стьюдента при n − 1 = 22 равен 2,074.
# Синтетический пример. Создан командой python3 -m reference; правки будут затёрты.
procedure: mp-2602/channel
inputs:
  characteristic: constant
  role: working
  V0: 1.843215
  D: 254.5
  wall: 9.27
  E: 206800
  alpha_t: 0.0000115
  dt_pu: 0.2
  delta_pu: 0.05
  delta_pp: 0.035
  dt_pp: 0.15
  delta_ivk: 0.025
  KF_conf: 120000
  ZS: 0.068
  runs:
    - {point: 1, t_pu: 27.43, P_pu: 1.61, rho_pp: 894.57, t_pp: 28.5, P_pp: 1.85, time: 124.168, N: 197941.38}
    - {point: 1, t_pu: 27.43, P_pu: 1.59, rho_pp: 894.54, t_pp: 28.53, P_pp: 1.85, time: 123.651, N: 197883.627}
    - {point: 1, t_pu: 27.35, P_pu: 1.6, rho_pp: 894.63, t_pp: 28.47, P_pp: 1.86, time: 123.556, N: 197968.266}
    - {point: 1, t_pu: 27.35, P_pu: 1.59, rho_pp: 894.6, t_pp: 28.54, P_pp: 1.85, time: 123.421, N: 197912.239}
    - {point: 1, t_pu: 27.39, P_pu: 1.59, rho_pp: 894.57, t_pp: 28.49, P_pp: 1.85, time: 124.087, N: 197948.653}
    - {point: 1, t_pu: 27.37, P_pu: 1.59, rho_pp: 894.6, t_pp: 28.48, P_pp: 1.84, time: 124.076, N: 197893.084}
    - {point: 1, t_pu: 27.41, P_pu: 1.6, rho_pp: 894.56, t_pp: 28.55, P_pp: 1.86, time: 123.474, N: 197939}
    - {point: 1, t_pu: 27.38, P_pu: 1.6, rho_pp: 894.63, t_pp: 28.54, P_pp: 1.85, time: 124.197, N: 197903.473}
    - {point: 2, t_pu: 28.12, P_pu: 1.5, rho_pp: 894.11, t_pp: 29.24, P_pp: 1.76, time: 45.222, N: 197783.158}
    - {point: 2, t_pu: 28.11, P_pu: 1.49, rho_pp: 894.07, t_pp: 29.23, P_pp: 1.75, time: 45.338, N: 197712.584}
    - {point: 2, t_pu: 28.1, P_pu: 1.5, rho_pp: 894.12, t_pp: 29.19, P_pp: 1.75, time: 45.46, N: 197779.584}
    - {point: 2, t_pu: 28.13, P_pu: 1.5, rho_pp: 894.09, t_pp: 29.2, P_pp: 1.74, time: 45.337, N: 197718.756}
    - {point: 2, t_pu: 28.12, P_pu: 1.51, rho_pp: 894.11, t_pp: 29.19, P_pp: 1.74, time: 45.507, N: 197776.394}
    - {point: 2, t_pu: 28.15, P_pu: 1.51, rho_pp: 894.1, t_pp: 29.24, P_pp: 1.74, time: 45.34, N: 197736.841}
    - {point: 2, t_pu: 28.15, P_pu: 1.5, rho_pp: 894.1, t_pp: 29.18, P_pp: 1.75, time: 45.333, N: 197787.675}
    - {point: 3, t_pu: 28.75, P_pu: 1.41, rho_pp: 893.64, t_pp: 29.94, P_pp: 1.65, time: 27.514, N: 197682.357}
    - {point: 3, t_pu: 28.8, P_pu: 1.4, rho_pp: 893.59, t_pp: 29.86, P_pp: 1.66, time: 27.542, N: 197592.139}
    - {point: 3, t_pu: 28.77, P_pu: 1.4, rho_pp: 893.6, t_pp: 29.89, P_pp: 1.65, time: 27.596, N: 197652.966}
    - {point: 3, t_pu: 28.81, P_pu: 1.4, rho_pp: 893.59, t_pp: 29.85, P_pp: 1.64, time: 27.601, N: 197578.91}
    - {point: 3, t_pu: 28.81, P_pu: 1.41, rho_pp: 893.64, t_pp: 29.93, P_pp: 1.66, time: 27.684, N: 197658.852}
    - {point: 3, t_pu: 28.83, P_pu: 1.4, rho_pp: 893.55, t_pp: 29.85, P_pp: 1.64, time: 27.662, N: 197576.727}
    - {point: 3, t_pu: 28.77, P_pu: 1.39, rho_pp: 893.61, t_pp: 29.88, P_pp: 1.64, time: 27.555, N: 197673.344}
    - {point: 3, t_pu: 28.8, P_pu: 1.39, rho_pp: 893.57, t_pp: 29.92, P_pp: 1.65, time: 27.686, N: 197604.218}
