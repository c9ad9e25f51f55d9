# Вход и выход ПУ, два хода поршня, две пары детекторов, материал стенок по таблице.
# Синтетический пример. Создан командой python3 -m reference; правки будут затёрты.
procedure: petrolsoft/mass-meter
inputs:
  V0: 1.952381
  D: 254.5
  wall: 9.27
  dt_pu: 0.2
  delta_pu: 0.05
  delta_ivk: 0.025
  delta_pp: 0.035
  dt_pp: 0.15
  ZS: 0.068
  rho_lab: 861.4
  t_lab: 22.5
  S_limit: 0.03
  delta_limit: 0.25
  V0_2: 1.927
  material: carbon_steel
  runs:
    - {point: 1, Q: 61.8, rho_pp: 857.17, t_pp: 28.5, P_pp: 1.85, detector_pair: 1, t_pu_in: 27.5, t_pu_out: 27.36, P_pu_in: 1.64, P_pu_out: 1.58, N_forward: 99896.38, N_reverse: 101102.37, time_forward: 48.49, time_reverse: 49.081}
    - {point: 1, Q: 62.1, rho_pp: 857.14, t_pp: 28.53, P_pp: 1.85, detector_pair: 2, t_pu_in: 27.5, t_pu_out: 27.36, P_pu_in: 1.62, P_pu_out: 1.56, N_forward: 98568.47, N_reverse: 99758.432, time_forward: 47.66, time_reverse: 48.241}
    - {point: 1, Q: 62.1, rho_pp: 857.23, t_pp: 28.47, P_pp: 1.86, detector_pair: 1, t_pu_in: 27.42, t_pu_out: 27.28, P_pu_in: 1.63, P_pu_out: 1.57, N_forward: 99910.51, N_reverse: 101116.671, time_forward: 48.25, time_reverse: 48.84}
    - {point: 1, Q: 62.2, rho_pp: 857.2, t_pp: 28.54, P_pp: 1.85, detector_pair: 2, t_pu_in: 27.42, t_pu_out: 27.28, P_pu_in: 1.62, P_pu_out: 1.56, N_forward: 98583.63, N_reverse: 99773.774, time_forward: 47.57, time_reverse: 48.154}
    - {point: 1, Q: 61.9, rho_pp: 857.17, t_pp: 28.49, P_pp: 1.85, detector_pair: 1, t_pu_in: 27.46, t_pu_out: 27.32, P_pu_in: 1.62, P_pu_out: 1.56, N_forward: 99900.15, N_reverse: 101106.197, time_forward: 48.46, time_reverse: 49.047}
    - {point: 2, Q: 149.7, rho_pp: 856.7, t_pp: 29.18, P_pp: 1.74, detector_pair: 2, t_pu_in: 28.14, t_pu_out: 28, P_pu_in: 1.52, P_pu_out: 1.46, N_forward: 98521.96, N_reverse: 99711.362, time_forward: 19.76, time_reverse: 19.993}
    - {point: 2, Q: 150.4, rho_pp: 856.66, t_pp: 29.25, P_pp: 1.76, detector_pair: 1, t_pu_in: 28.18, t_pu_out: 28.04, P_pu_in: 1.53, P_pu_out: 1.47, N_forward: 99785.27, N_reverse: 100989.926, time_forward: 19.92, time_reverse: 20.161}
    - {point: 2, Q: 149.5, rho_pp: 856.73, t_pp: 29.24, P_pp: 1.75, detector_pair: 2, t_pu_in: 28.15, t_pu_out: 28.01, P_pu_in: 1.53, P_pu_out: 1.47, N_forward: 98528.42, N_reverse: 99717.897, time_forward: 19.78, time_reverse: 20.012}
    - {point: 2, Q: 150.4, rho_pp: 856.71, t_pp: 29.24, P_pp: 1.76, detector_pair: 1, t_pu_in: 28.19, t_pu_out: 28.05, P_pu_in: 1.53, P_pu_out: 1.47, N_forward: 99792.7, N_reverse: 100997.45, time_forward: 19.92, time_reverse: 20.165}
    - {point: 2, Q: 150, rho_pp: 856.67, t_pp: 29.23, P_pp: 1.75, detector_pair: 2, t_pu_in: 28.18, t_pu_out: 28.04, P_pu_in: 1.52, P_pu_out: 1.46, N_forward: 98516.97, N_reverse: 99706.313, time_forward: 19.71, time_reverse: 19.955}
    - {point: 3, Q: 237.4, rho_pp: 856.22, t_pp: 29.89, P_pp: 1.65, detector_pair: 1, t_pu_in: 28.87, t_pu_out: 28.73, P_pu_in: 1.43, P_pu_out: 1.37, N_forward: 99754.63, N_reverse: 100958.919, time_forward: 12.61, time_reverse: 12.772}
    - {point: 3, Q: 238, rho_pp: 856.19, t_pp: 29.9, P_pp: 1.64, detector_pair: 2, t_pu_in: 28.9, t_pu_out: 28.76, P_pu_in: 1.43, P_pu_out: 1.37, N_forward: 98425.21, N_reverse: 99613.442, time_forward: 12.42, time_reverse: 12.564}
    - {point: 3, Q: 237.1, rho_pp: 856.21, t_pp: 29.89, P_pp: 1.64, detector_pair: 1, t_pu_in: 28.89, t_pu_out: 28.75, P_pu_in: 1.44, P_pu_out: 1.38, N_forward: 99749.2, N_reverse: 100953.413, time_forward: 12.63, time_reverse: 12.778}
    - {point: 3, Q: 238, rho_pp: 856.2, t_pp: 29.94, P_pp: 1.64, detector_pair: 2, t_pu_in: 28.92, t_pu_out: 28.78, P_pu_in: 1.44, P_pu_out: 1.38, N_forward: 98422.48, N_reverse: 99610.675, time_forward: 12.42, time_reverse: 12.566}
    - {point: 3, Q: 238, rho_pp: 856.2, t_pp: 29.88, P_pp: 1.65, detector_pair: 1, t_pu_in: 28.92, t_pu_out: 28.78, P_pu_in: 1.43, P_pu_out: 1.37, N_forward: 99741.44, N_reverse: 100945.567, time_forward: 12.58, time_reverse: 12.731}
