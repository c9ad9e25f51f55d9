# Вход и выход ПУ, два хода поршня, две пары детекторов, материал стенок по таблице.
# Синтетический пример. Создан командой python3 -m reference; правки будут затёрты.
procedure: mp-1744/channel
inputs:
  characteristic: constant
  role: working
  V0: 0.512347
  D: 254.5
  wall: 9.27
  dt_pu: 0.2
  delta_pu: 0.05
  drho_pp: 0.3
  rho_min: 805
  dt_pp: 0.15
  delta_ivk: 0.025
  KF_conf: 180000
  ZS: 0.009
  V0_2: 0.505686
  material: carbon_steel
  runs:
    - {point: 1, rho_pp: 836.37, t_pp: 28.5, P_pp: 1.85, detector_pair: 1, t_pu_in: 27.5, t_pu_out: 27.36, P_pu_in: 1.64, P_pu_out: 1.58, N_forward: 38399.21, N_reverse: 38862.792, time_forward: 54.99, time_reverse: 55.65}
    - {point: 1, rho_pp: 836.34, t_pp: 28.53, P_pp: 1.85, detector_pair: 2, t_pu_in: 27.5, t_pu_out: 27.36, P_pu_in: 1.62, P_pu_out: 1.56, N_forward: 37888.69, N_reverse: 38346.096, time_forward: 54.05, time_reverse: 54.697}
    - {point: 1, rho_pp: 836.43, t_pp: 28.47, P_pp: 1.86, detector_pair: 1, t_pu_in: 27.42, t_pu_out: 27.28, P_pu_in: 1.63, P_pu_out: 1.57, N_forward: 38404.7, N_reverse: 38868.333, time_forward: 54.72, time_reverse: 55.376}
    - {point: 1, rho_pp: 836.4, t_pp: 28.54, P_pp: 1.85, detector_pair: 2, t_pu_in: 27.42, t_pu_out: 27.28, P_pu_in: 1.62, P_pu_out: 1.56, N_forward: 37894.62, N_reverse: 38352.106, time_forward: 53.95, time_reverse: 54.597}
    - {point: 1, rho_pp: 836.37, t_pp: 28.49, P_pp: 1.85, detector_pair: 1, t_pu_in: 27.46, t_pu_out: 27.32, P_pu_in: 1.62, P_pu_out: 1.56, N_forward: 38400.64, N_reverse: 38864.236, time_forward: 54.95, time_reverse: 55.618}
    - {point: 2, rho_pp: 835.9, t_pp: 29.18, P_pp: 1.74, detector_pair: 2, t_pu_in: 28.14, t_pu_out: 28, P_pu_in: 1.52, P_pu_out: 1.46, N_forward: 37870.37, N_reverse: 38327.553, time_forward: 12.44, time_reverse: 12.59}
    - {point: 2, rho_pp: 835.86, t_pp: 29.25, P_pp: 1.76, detector_pair: 1, t_pu_in: 28.18, t_pu_out: 28.04, P_pu_in: 1.53, P_pu_out: 1.47, N_forward: 38355.95, N_reverse: 38818.998, time_forward: 12.54, time_reverse: 12.696}
    - {point: 2, rho_pp: 835.93, t_pp: 29.24, P_pp: 1.75, detector_pair: 2, t_pu_in: 28.15, t_pu_out: 28.01, P_pu_in: 1.53, P_pu_out: 1.47, N_forward: 37872.9, N_reverse: 38330.126, time_forward: 12.45, time_reverse: 12.604}
    - {point: 2, rho_pp: 835.91, t_pp: 29.24, P_pp: 1.76, detector_pair: 1, t_pu_in: 28.19, t_pu_out: 28.05, P_pu_in: 1.53, P_pu_out: 1.47, N_forward: 38358.85, N_reverse: 38821.936, time_forward: 12.54, time_reverse: 12.699}
    - {point: 2, rho_pp: 835.87, t_pp: 29.23, P_pp: 1.75, detector_pair: 2, t_pu_in: 28.18, t_pu_out: 28.04, P_pu_in: 1.52, P_pu_out: 1.46, N_forward: 37868.4, N_reverse: 38325.566, time_forward: 12.41, time_reverse: 12.564}
    - {point: 3, rho_pp: 835.42, t_pp: 29.89, P_pp: 1.65, detector_pair: 1, t_pu_in: 28.87, t_pu_out: 28.73, P_pu_in: 1.43, P_pu_out: 1.37, N_forward: 38343.69, N_reverse: 38806.599, time_forward: 7.12, time_reverse: 7.202}
    - {point: 3, rho_pp: 835.39, t_pp: 29.9, P_pp: 1.64, detector_pair: 2, t_pu_in: 28.9, t_pu_out: 28.76, P_pu_in: 1.43, P_pu_out: 1.37, N_forward: 37832.63, N_reverse: 38289.365, time_forward: 7.01, time_reverse: 7.087}
    - {point: 3, rho_pp: 835.41, t_pp: 29.89, P_pp: 1.64, detector_pair: 1, t_pu_in: 28.89, t_pu_out: 28.75, P_pu_in: 1.44, P_pu_out: 1.38, N_forward: 38341.62, N_reverse: 38804.502, time_forward: 7.13, time_reverse: 7.207}
    - {point: 3, rho_pp: 835.4, t_pp: 29.94, P_pp: 1.64, detector_pair: 2, t_pu_in: 28.92, t_pu_out: 28.78, P_pu_in: 1.44, P_pu_out: 1.38, N_forward: 37831.62, N_reverse: 38288.34, time_forward: 7.01, time_reverse: 7.088}
    - {point: 3, rho_pp: 835.4, t_pp: 29.88, P_pp: 1.65, detector_pair: 1, t_pu_in: 28.92, t_pu_out: 28.78, P_pu_in: 1.43, P_pu_out: 1.37, N_forward: 38338.57, N_reverse: 38801.41, time_forward: 7.1, time_reverse: 7.182}
