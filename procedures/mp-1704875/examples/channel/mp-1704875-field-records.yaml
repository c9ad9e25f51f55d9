# Вход и выход ПУ, два хода поршня, две пары детекторов, материал стенок по таблице.
# Синтетический пример. Создан командой python3 -m reference; правки будут затёрты.
procedure: mp-1704875/channel
inputs:
  coefficient: MF
  role: working
  V0: 0.538716
  D: 254.5
  wall: 9.27
  dt_pu: 0.2
  theta_sum0: 0.03
  theta_v0: 0.01
  dt_pp: 0.15
  drho_pp: 0.3
  delta_ivk: 0.025
  KF_conf: 72000
  MF_set: 0.99871
  Q_nom: 136
  ZS: 0.0068
  zero_corrected: false
  pressure_corrected: false
  delta_t_add: 0.0001
  delta_p_add: 0.0009
  t_min: 2
  t_max: 45
  P_min: 0.3
  P_max: 4
  V0_2: 0.531713
  material: alloy_steel
  runs:
    - {point: 1, rho_pp: 868.27, t_pp: 28.5, P_pp: 1.85, detector_pair: 1, t_pu_in: 27.5, t_pu_out: 27.36, P_pu_in: 1.64, P_pu_out: 1.58, N_forward: 16751.84, N_reverse: 16954.066, time_forward: 40.01, time_reverse: 40.503}
    - {point: 1, rho_pp: 868.24, t_pp: 28.53, P_pp: 1.85, detector_pair: 2, t_pu_in: 27.5, t_pu_out: 27.36, P_pu_in: 1.62, P_pu_out: 1.56, N_forward: 16525.27, N_reverse: 16724.775, time_forward: 39.33, time_reverse: 39.806}
    - {point: 1, rho_pp: 868.33, t_pp: 28.47, P_pp: 1.86, detector_pair: 1, t_pu_in: 27.42, t_pu_out: 27.28, P_pu_in: 1.63, P_pu_out: 1.57, N_forward: 16754.89, N_reverse: 16957.16, time_forward: 39.82, time_reverse: 40.297}
    - {point: 1, rho_pp: 868.3, t_pp: 28.54, P_pp: 1.85, detector_pair: 2, t_pu_in: 27.42, t_pu_out: 27.28, P_pu_in: 1.62, P_pu_out: 1.56, N_forward: 16527.93, N_reverse: 16727.459, time_forward: 39.26, time_reverse: 39.729}
    - {point: 1, rho_pp: 868.27, t_pp: 28.49, P_pp: 1.85, detector_pair: 1, t_pu_in: 27.46, t_pu_out: 27.32, P_pu_in: 1.62, P_pu_out: 1.56, N_forward: 16752.93, N_reverse: 16955.17, time_forward: 39.99, time_reverse: 40.471}
    - {point: 2, rho_pp: 867.8, t_pp: 29.18, P_pp: 1.74, detector_pair: 2, t_pu_in: 28.14, t_pu_out: 28, P_pu_in: 1.52, P_pu_out: 1.46, N_forward: 16522, N_reverse: 16721.453, time_forward: 15.34, time_reverse: 15.523}
    - {point: 2, rho_pp: 867.76, t_pp: 29.25, P_pp: 1.76, detector_pair: 1, t_pu_in: 28.18, t_pu_out: 28.04, P_pu_in: 1.53, P_pu_out: 1.47, N_forward: 16729.19, N_reverse: 16931.159, time_forward: 15.47, time_reverse: 15.648}
    - {point: 2, rho_pp: 867.83, t_pp: 29.24, P_pp: 1.75, detector_pair: 2, t_pu_in: 28.15, t_pu_out: 28.01, P_pu_in: 1.53, P_pu_out: 1.47, N_forward: 16522.87, N_reverse: 16722.334, time_forward: 15.35, time_reverse: 15.544}
    - {point: 2, rho_pp: 867.81, t_pp: 29.24, P_pp: 1.76, detector_pair: 1, t_pu_in: 28.19, t_pu_out: 28.05, P_pu_in: 1.53, P_pu_out: 1.47, N_forward: 16730.91, N_reverse: 16932.891, time_forward: 15.47, time_reverse: 15.651}
    - {point: 2, rho_pp: 867.77, t_pp: 29.23, P_pp: 1.75, detector_pair: 2, t_pu_in: 28.18, t_pu_out: 28.04, P_pu_in: 1.52, P_pu_out: 1.46, N_forward: 16520.91, N_reverse: 16720.354, time_forward: 15.31, time_reverse: 15.485}
    - {point: 3, rho_pp: 867.32, t_pp: 29.89, P_pp: 1.65, detector_pair: 1, t_pu_in: 28.87, t_pu_out: 28.73, P_pu_in: 1.43, P_pu_out: 1.37, N_forward: 16729.15, N_reverse: 16931.109, time_forward: 9.54, time_reverse: 9.647}
    - {point: 3, rho_pp: 867.29, t_pp: 29.9, P_pp: 1.64, detector_pair: 2, t_pu_in: 28.9, t_pu_out: 28.76, P_pu_in: 1.43, P_pu_out: 1.37, N_forward: 16502.06, N_reverse: 16701.285, time_forward: 9.39, time_reverse: 9.496}
    - {point: 3, rho_pp: 867.31, t_pp: 29.89, P_pp: 1.64, detector_pair: 1, t_pu_in: 28.89, t_pu_out: 28.75, P_pu_in: 1.44, P_pu_out: 1.38, N_forward: 16727.61, N_reverse: 16929.555, time_forward: 9.55, time_reverse: 9.657}
    - {point: 3, rho_pp: 867.3, t_pp: 29.94, P_pp: 1.64, detector_pair: 2, t_pu_in: 28.92, t_pu_out: 28.78, P_pu_in: 1.44, P_pu_out: 1.38, N_forward: 16500.64, N_reverse: 16699.849, time_forward: 9.39, time_reverse: 9.498}
    - {point: 3, rho_pp: 867.3, t_pp: 29.88, P_pp: 1.65, detector_pair: 1, t_pu_in: 28.92, t_pu_out: 28.78, P_pu_in: 1.43, P_pu_out: 1.37, N_forward: 16726.08, N_reverse: 16928.005, time_forward: 9.51, time_reverse: 9.623}
