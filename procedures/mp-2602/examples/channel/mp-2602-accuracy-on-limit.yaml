# ТПУ ровно на пределе 0,1 %; к термометрам и ИВК требований нет.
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
  dt_pu: 0.5
  delta_pu: 0.1
  delta_pp: 0.035
  dt_pp: 0.5
  delta_ivk: 0.06
  KF_conf: 120000
  ZS: 0.068
  runs:
    - {point: 1, t_pu: 27.43, P_pu: 1.61, rho_pp: 894.57, t_pp: 28.5, P_pp: 1.85, time: 124.168, N: 197932.007}
    - {point: 1, t_pu: 27.43, P_pu: 1.59, rho_pp: 894.54, t_pp: 28.53, P_pp: 1.85, time: 123.651, N: 197873.465}
    - {point: 1, t_pu: 27.35, P_pu: 1.6, rho_pp: 894.63, t_pp: 28.47, P_pp: 1.86, time: 123.556, N: 197959.034}
    - {point: 1, t_pu: 27.35, P_pu: 1.59, rho_pp: 894.6, t_pp: 28.54, P_pp: 1.85, time: 123.421, N: 197902.11}
    - {point: 1, t_pu: 27.39, P_pu: 1.59, rho_pp: 894.57, t_pp: 28.49, P_pp: 1.85, time: 124.087, N: 197939.372}
    - {point: 2, t_pu: 28.07, P_pu: 1.49, rho_pp: 894.1, t_pp: 29.18, P_pp: 1.74, time: 45.438, N: 197784.127}
    - {point: 2, t_pu: 28.11, P_pu: 1.5, rho_pp: 894.06, t_pp: 29.25, P_pp: 1.76, time: 45.218, N: 197716.225}
    - {point: 2, t_pu: 28.08, P_pu: 1.5, rho_pp: 894.13, t_pp: 29.24, P_pp: 1.75, time: 45.482, N: 197796.136}
    - {point: 2, t_pu: 28.12, P_pu: 1.5, rho_pp: 894.11, t_pp: 29.24, P_pp: 1.76, time: 45.222, N: 197730.72}
    - {point: 2, t_pu: 28.11, P_pu: 1.49, rho_pp: 894.07, t_pp: 29.23, P_pp: 1.75, time: 45.338, N: 197774.424}
    - {point: 3, t_pu: 28.8, P_pu: 1.4, rho_pp: 893.62, t_pp: 29.89, P_pp: 1.65, time: 27.684, N: 197660.343}
    - {point: 3, t_pu: 28.83, P_pu: 1.4, rho_pp: 893.59, t_pp: 29.9, P_pp: 1.64, time: 27.609, N: 197595.289}
    - {point: 3, t_pu: 28.82, P_pu: 1.41, rho_pp: 893.61, t_pp: 29.89, P_pp: 1.64, time: 27.712, N: 197649.648}
    - {point: 3, t_pu: 28.85, P_pu: 1.41, rho_pp: 893.6, t_pp: 29.94, P_pp: 1.64, time: 27.611, N: 197589.297}
    - {point: 3, t_pu: 28.85, P_pu: 1.4, rho_pp: 893.6, t_pp: 29.88, P_pp: 1.65, time: 27.607, N: 197635.2}
