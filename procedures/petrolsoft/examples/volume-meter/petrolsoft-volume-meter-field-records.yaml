# Вход и выход ПУ, два хода поршня, две пары детекторов, материал стенок по таблице.
# Синтетический пример. Создан командой python3 -m reference; правки будут затёрты.
procedure: petrolsoft/volume-meter
inputs:
  characteristic: constant
  prover: pipe
  V0: 1.952381
  D: 254.5
  wall: 9.27
  dt_pu: 0.2
  delta_pu: 0.05
  delta_ivk: 0.025
  dt_pr: 0.15
  S_limit: 0.03
  delta_limit: 0.25
  V0_2: 1.927
  material: alloy_steel
  runs:
    - {point: 1, Q: 109.7, rho_pp: 857.17, t_pp: 28.5, P_pp: 1.85, t_pr: 27.88, P_pr: 1.73, f: 201.12, detector_pair: 1, t_pu_in: 27.5, t_pu_out: 27.36, P_pu_in: 1.64, P_pu_out: 1.58, N_forward: 6410.84, N_reverse: 6488.24, time_forward: 31.87, time_reverse: 32.261}
    - {point: 1, Q: 110.1, rho_pp: 857.14, t_pp: 28.53, P_pp: 1.85, t_pr: 27.88, P_pr: 1.71, f: 201.85, detector_pair: 2, t_pu_in: 27.5, t_pu_out: 27.36, P_pu_in: 1.62, P_pu_out: 1.56, N_forward: 6325.78, N_reverse: 6402.151, time_forward: 31.33, time_reverse: 31.705}
    - {point: 1, Q: 110.2, rho_pp: 857.23, t_pp: 28.47, P_pp: 1.86, t_pr: 27.8, P_pr: 1.72, f: 202.03, detector_pair: 1, t_pu_in: 27.42, t_pu_out: 27.28, P_pu_in: 1.63, P_pu_out: 1.57, N_forward: 6411.13, N_reverse: 6488.528, time_forward: 31.71, time_reverse: 32.099}
    - {point: 1, Q: 110.4, rho_pp: 857.2, t_pp: 28.54, P_pp: 1.85, t_pr: 27.8, P_pr: 1.71, f: 202.4, detector_pair: 2, t_pu_in: 27.42, t_pu_out: 27.28, P_pu_in: 1.62, P_pu_out: 1.56, N_forward: 6325.84, N_reverse: 6402.206, time_forward: 31.27, time_reverse: 31.64}
    - {point: 1, Q: 109.8, rho_pp: 857.17, t_pp: 28.49, P_pp: 1.85, t_pr: 27.84, P_pr: 1.71, f: 201.3, detector_pair: 1, t_pu_in: 27.46, t_pu_out: 27.32, P_pu_in: 1.62, P_pu_out: 1.56, N_forward: 6411.02, N_reverse: 6488.418, time_forward: 31.85, time_reverse: 32.238}
    - {point: 2, Q: 319.3, rho_pp: 856.7, t_pp: 29.18, P_pp: 1.74, t_pr: 28.52, P_pr: 1.61, f: 585.38, detector_pair: 2, t_pu_in: 28.14, t_pu_out: 28, P_pu_in: 1.52, P_pu_out: 1.46, N_forward: 6325.94, N_reverse: 6402.307, time_forward: 10.81, time_reverse: 10.931}
    - {point: 2, Q: 320.9, rho_pp: 856.66, t_pp: 29.25, P_pp: 1.76, t_pr: 28.56, P_pr: 1.62, f: 588.32, detector_pair: 1, t_pu_in: 28.18, t_pu_out: 28.04, P_pu_in: 1.53, P_pu_out: 1.47, N_forward: 6407.24, N_reverse: 6484.593, time_forward: 10.89, time_reverse: 11.031}
    - {point: 2, Q: 319, rho_pp: 856.73, t_pp: 29.24, P_pp: 1.75, t_pr: 28.53, P_pr: 1.62, f: 584.83, detector_pair: 2, t_pu_in: 28.15, t_pu_out: 28.01, P_pu_in: 1.53, P_pu_out: 1.47, N_forward: 6325.87, N_reverse: 6402.236, time_forward: 10.82, time_reverse: 10.941}
    - {point: 2, Q: 320.8, rho_pp: 856.71, t_pp: 29.24, P_pp: 1.76, t_pr: 28.57, P_pr: 1.62, f: 588.13, detector_pair: 1, t_pu_in: 28.19, t_pu_out: 28.05, P_pu_in: 1.53, P_pu_out: 1.47, N_forward: 6407.45, N_reverse: 6484.805, time_forward: 10.9, time_reverse: 11.023}
    - {point: 2, Q: 320, rho_pp: 856.67, t_pp: 29.23, P_pp: 1.75, t_pr: 28.56, P_pr: 1.61, f: 586.67, detector_pair: 2, t_pu_in: 28.18, t_pu_out: 28.04, P_pu_in: 1.52, P_pu_out: 1.46, N_forward: 6325.83, N_reverse: 6402.207, time_forward: 10.78, time_reverse: 10.914}
    - {point: 3, Q: 538.6, rho_pp: 856.22, t_pp: 29.89, P_pp: 1.65, t_pr: 29.25, P_pr: 1.52, f: 987.43, detector_pair: 1, t_pu_in: 28.87, t_pu_out: 28.73, P_pu_in: 1.43, P_pu_out: 1.37, N_forward: 6408.78, N_reverse: 6486.145, time_forward: 6.49, time_reverse: 6.57}
    - {point: 3, Q: 540, rho_pp: 856.19, t_pp: 29.9, P_pp: 1.64, t_pr: 29.28, P_pr: 1.52, f: 990, detector_pair: 2, t_pu_in: 28.9, t_pu_out: 28.76, P_pu_in: 1.43, P_pu_out: 1.37, N_forward: 6323.65, N_reverse: 6399.988, time_forward: 6.39, time_reverse: 6.466}
    - {point: 3, Q: 538, rho_pp: 856.21, t_pp: 29.89, P_pp: 1.64, t_pr: 29.27, P_pr: 1.53, f: 986.33, detector_pair: 1, t_pu_in: 28.89, t_pu_out: 28.75, P_pu_in: 1.44, P_pu_out: 1.38, N_forward: 6408.51, N_reverse: 6485.885, time_forward: 6.5, time_reverse: 6.573}
    - {point: 3, Q: 540, rho_pp: 856.2, t_pp: 29.94, P_pp: 1.64, t_pr: 29.3, P_pr: 1.53, f: 990, detector_pair: 2, t_pu_in: 28.92, t_pu_out: 28.78, P_pu_in: 1.44, P_pu_out: 1.38, N_forward: 6323.25, N_reverse: 6399.578, time_forward: 6.39, time_reverse: 6.466}
    - {point: 3, Q: 540.1, rho_pp: 856.2, t_pp: 29.88, P_pp: 1.65, t_pr: 29.3, P_pr: 1.52, f: 990.18, detector_pair: 1, t_pu_in: 28.92, t_pu_out: 28.78, P_pu_in: 1.43, P_pu_out: 1.37, N_forward: 6408.4, N_reverse: 6485.765, time_forward: 6.47, time_reverse: 6.554}
