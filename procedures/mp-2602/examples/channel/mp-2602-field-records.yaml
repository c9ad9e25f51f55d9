# Вход и выход ПУ, два хода поршня, две пары детекторов, материал стенок по таблице.
# Синтетический пример. Создан командой python3 -m reference; правки будут затёрты.
procedure: mp-2602/channel
inputs:
  characteristic: constant
  role: working
  V0: 1.843215
  D: 254.5
  wall: 9.27
  dt_pu: 0.2
  delta_pu: 0.05
  delta_pp: 0.035
  dt_pp: 0.15
  delta_ivk: 0.025
  KF_conf: 120000
  ZS: 0.068
  V0_2: 1.819253
  material: stainless_steel
  runs:
    - {point: 1, rho_pp: 894.57, t_pp: 28.5, P_pp: 1.85, detector_pair: 1, t_pu_in: 27.5, t_pu_out: 27.36, P_pu_in: 1.64, P_pu_out: 1.58, N_forward: 98404.72, N_reverse: 99592.701, time_forward: 61.73, time_reverse: 62.479}
    - {point: 1, rho_pp: 894.54, t_pp: 28.53, P_pp: 1.85, detector_pair: 2, t_pu_in: 27.5, t_pu_out: 27.36, P_pu_in: 1.62, P_pu_out: 1.56, N_forward: 97096.46, N_reverse: 98268.647, time_forward: 60.68, time_reverse: 61.404}
    - {point: 1, rho_pp: 894.63, t_pp: 28.47, P_pp: 1.86, detector_pair: 1, t_pu_in: 27.42, t_pu_out: 27.28, P_pu_in: 1.63, P_pu_out: 1.57, N_forward: 98417.9, N_reverse: 99606.049, time_forward: 61.43, time_reverse: 62.167}
    - {point: 1, rho_pp: 894.6, t_pp: 28.54, P_pp: 1.85, detector_pair: 2, t_pu_in: 27.42, t_pu_out: 27.28, P_pu_in: 1.62, P_pu_out: 1.56, N_forward: 97110.4, N_reverse: 98282.749, time_forward: 60.56, time_reverse: 61.297}
    - {point: 1, rho_pp: 894.57, t_pp: 28.49, P_pp: 1.85, detector_pair: 1, t_pu_in: 27.46, t_pu_out: 27.32, P_pu_in: 1.62, P_pu_out: 1.56, N_forward: 98408.06, N_reverse: 99596.075, time_forward: 61.69, time_reverse: 62.437}
    - {point: 2, rho_pp: 894.1, t_pp: 29.18, P_pp: 1.74, detector_pair: 2, t_pu_in: 28.14, t_pu_out: 28, P_pu_in: 1.52, P_pu_out: 1.46, N_forward: 97052.26, N_reverse: 98223.924, time_forward: 22.3, time_reverse: 22.562}
    - {point: 2, rho_pp: 894.06, t_pp: 29.25, P_pp: 1.76, detector_pair: 1, t_pu_in: 28.18, t_pu_out: 28.04, P_pu_in: 1.53, P_pu_out: 1.47, N_forward: 98297.01, N_reverse: 99483.686, time_forward: 22.48, time_reverse: 22.753}
    - {point: 2, rho_pp: 894.13, t_pp: 29.24, P_pp: 1.75, detector_pair: 2, t_pu_in: 28.15, t_pu_out: 28.01, P_pu_in: 1.53, P_pu_out: 1.47, N_forward: 97058.3, N_reverse: 98230.033, time_forward: 22.32, time_reverse: 22.586}
    - {point: 2, rho_pp: 894.11, t_pp: 29.24, P_pp: 1.76, detector_pair: 1, t_pu_in: 28.19, t_pu_out: 28.05, P_pu_in: 1.53, P_pu_out: 1.47, N_forward: 98304.23, N_reverse: 99490.996, time_forward: 22.48, time_reverse: 22.757}
    - {point: 2, rho_pp: 894.07, t_pp: 29.23, P_pp: 1.75, detector_pair: 2, t_pu_in: 28.18, t_pu_out: 28.04, P_pu_in: 1.52, P_pu_out: 1.46, N_forward: 97047.56, N_reverse: 98219.163, time_forward: 22.25, time_reverse: 22.513}
    - {point: 3, rho_pp: 893.62, t_pp: 29.89, P_pp: 1.65, detector_pair: 1, t_pu_in: 28.87, t_pu_out: 28.73, P_pu_in: 1.43, P_pu_out: 1.37, N_forward: 98268.94, N_reverse: 99455.28, time_forward: 13.76, time_reverse: 13.933}
    - {point: 3, rho_pp: 893.59, t_pp: 29.9, P_pp: 1.64, detector_pair: 2, t_pu_in: 28.9, t_pu_out: 28.76, P_pu_in: 1.43, P_pu_out: 1.37, N_forward: 96959.55, N_reverse: 98130.094, time_forward: 13.55, time_reverse: 13.708}
    - {point: 3, rho_pp: 893.61, t_pp: 29.89, P_pp: 1.64, detector_pair: 1, t_pu_in: 28.89, t_pu_out: 28.75, P_pu_in: 1.44, P_pu_out: 1.38, N_forward: 98263.78, N_reverse: 99450.068, time_forward: 13.78, time_reverse: 13.941}
    - {point: 3, rho_pp: 893.6, t_pp: 29.94, P_pp: 1.64, detector_pair: 2, t_pu_in: 28.92, t_pu_out: 28.78, P_pu_in: 1.44, P_pu_out: 1.38, N_forward: 96956.77, N_reverse: 98127.28, time_forward: 13.55, time_reverse: 13.711}
    - {point: 3, rho_pp: 893.6, t_pp: 29.88, P_pp: 1.65, detector_pair: 1, t_pu_in: 28.92, t_pu_out: 28.78, P_pu_in: 1.43, P_pu_out: 1.37, N_forward: 98256.51, N_reverse: 99442.709, time_forward: 13.73, time_reverse: 13.886}
