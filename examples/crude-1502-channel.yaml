# Рабочий канал нефти, коэффициент коррекции. Данные синтетические.
procedure: mp-1704875/channel
inputs:
  coefficient: MF
  role: working
  V0: 0.549588
  D: 254.5
  wall: 12.7
  E: 210000
  alpha_t: 0.0000112
  dt_pu: 0.2
  theta_sum0: 0.03
  theta_v0: 0.01
  dt_pp: 0.2
  drho_pp: 0.3
  delta_ivk: 0.025
  KF_conf: 72000
  MF_set: 1.00134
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
  runs:
    - {point: 1, rho_pp: 862.31, t_pp: 22.61, P_pp: 2.04, time: 31.08, N: 34134.33, t_pu_in: 22.08, t_pu_out: 21.99, P_pu_in: 1.91, P_pu_out: 1.88}
    - {point: 1, rho_pp: 862.32, t_pp: 22.63, P_pp: 2.04, time: 31.08, N: 34122.41, t_pu_in: 22.11, t_pu_out: 22.02, P_pu_in: 1.92, P_pu_out: 1.89}
    - {point: 1, rho_pp: 862.38, t_pp: 22.66, P_pp: 2.06, time: 30.97, N: 34140.16, t_pu_in: 22.07, t_pu_out: 21.98, P_pu_in: 1.91, P_pu_out: 1.88}
    - {point: 1, rho_pp: 862.26, t_pp: 22.64, P_pp: 2.05, time: 31.13, N: 34121.62, t_pu_in: 22.09, t_pu_out: 22, P_pu_in: 1.92, P_pu_out: 1.89}
    - {point: 1, rho_pp: 862.27, t_pp: 22.67, P_pp: 2.05, time: 31.19, N: 34115.94, t_pu_in: 22.04, t_pu_out: 21.95, P_pu_in: 1.91, P_pu_out: 1.88}
    - {point: 2, rho_pp: 862.34, t_pp: 22.62, P_pp: 2.05, time: 84.88, N: 34113.89, t_pu_in: 22.19, t_pu_out: 22.1, P_pu_in: 1.87, P_pu_out: 1.84}
    - {point: 2, rho_pp: 862.35, t_pp: 22.63, P_pp: 2.05, time: 84.88, N: 34123.63, t_pu_in: 22.17, t_pu_out: 22.08, P_pu_in: 1.88, P_pu_out: 1.85}
    - {point: 2, rho_pp: 862.34, t_pp: 22.57, P_pp: 2.04, time: 85.74, N: 34120.84, t_pu_in: 22.2, t_pu_out: 22.11, P_pu_in: 1.87, P_pu_out: 1.84}
    - {point: 2, rho_pp: 862.34, t_pp: 22.65, P_pp: 2.05, time: 85.31, N: 34110.86, t_pu_in: 22.15, t_pu_out: 22.06, P_pu_in: 1.87, P_pu_out: 1.84}
    - {point: 2, rho_pp: 862.34, t_pp: 22.64, P_pp: 2.05, time: 85.31, N: 34119.01, t_pu_in: 22.19, t_pu_out: 22.1, P_pu_in: 1.88, P_pu_out: 1.85}
    - {point: 3, rho_pp: 862.4, t_pp: 22.65, P_pp: 2.04, time: 18.87, N: 34133.13, t_pu_in: 22.29, t_pu_out: 22.2, P_pu_in: 1.84, P_pu_out: 1.81}
    - {point: 3, rho_pp: 862.36, t_pp: 22.62, P_pp: 2.04, time: 18.92, N: 34130.17, t_pu_in: 22.32, t_pu_out: 22.23, P_pu_in: 1.84, P_pu_out: 1.81}
    - {point: 3, rho_pp: 862.32, t_pp: 22.63, P_pp: 2.05, time: 19, N: 34133.64, t_pu_in: 22.21, t_pu_out: 22.12, P_pu_in: 1.84, P_pu_out: 1.81}
    - {point: 3, rho_pp: 862.31, t_pp: 22.64, P_pp: 2.04, time: 19, N: 34115.85, t_pu_in: 22.31, t_pu_out: 22.22, P_pu_in: 1.83, P_pu_out: 1.8}
    - {point: 3, rho_pp: 862.34, t_pp: 22.6, P_pp: 2.05, time: 18.89, N: 34127.33, t_pu_in: 22.25, t_pu_out: 22.16, P_pu_in: 1.83, P_pu_out: 1.8}
