# Контрольный канал нефти, градуировочный коэффициент. Данные синтетические.
procedure: mp-1704875/channel
inputs:
  coefficient: KM
  role: control
  V0: 0.537231
  D: 205
  wall: 8
  E: 210000
  alpha_t: 0.0000112
  dt_pu: 0.2
  theta_sum0: 0.03
  theta_v0: 0.01
  dt_pp: 0.2
  drho_pp: 0.3
  delta_ivk: 0.025
  KF_conf: 72000
  KM_set: 628.55
  Q_nom: 136
  ZS: 0.0068
  zero_corrected: true
  pressure_corrected: true
  delta_t_add: 0.0001
  delta_p_add: 0.0009
  t_min: 2
  t_max: 45
  P_min: 0.3
  P_max: 4
  runs:
    - {point: 1, rho_pp: 879.83, t_pp: 26.06, P_pp: 1.19, time: 30.99, N: 34020.77, t_pu_in: 25.5, t_pu_out: 25.41, P_pu_in: 1.07, P_pu_out: 1.04}
    - {point: 1, rho_pp: 879.86, t_pp: 26, P_pp: 1.19, time: 30.94, N: 34027.47, t_pu_in: 25.48, t_pu_out: 25.39, P_pu_in: 1.05, P_pu_out: 1.02}
    - {point: 1, rho_pp: 879.82, t_pp: 26.03, P_pp: 1.19, time: 30.83, N: 34021.81, t_pu_in: 25.53, t_pu_out: 25.44, P_pu_in: 1.06, P_pu_out: 1.03}
    - {point: 1, rho_pp: 879.74, t_pp: 26.04, P_pp: 1.19, time: 31.05, N: 34010.94, t_pu_in: 25.47, t_pu_out: 25.38, P_pu_in: 1.06, P_pu_out: 1.03}
    - {point: 1, rho_pp: 879.92, t_pp: 26.08, P_pp: 1.19, time: 30.89, N: 34032.3, t_pu_in: 25.49, t_pu_out: 25.4, P_pu_in: 1.05, P_pu_out: 1.02}
    - {point: 1, rho_pp: 879.8, t_pp: 26.03, P_pp: 1.19, time: 30.83, N: 34026.13, t_pu_in: 25.49, t_pu_out: 25.4, P_pu_in: 1.07, P_pu_out: 1.04}
    - {point: 1, rho_pp: 879.86, t_pp: 26.03, P_pp: 1.18, time: 31, N: 34022.17, t_pu_in: 25.47, t_pu_out: 25.38, P_pu_in: 1.07, P_pu_out: 1.04}
    - {point: 2, rho_pp: 879.85, t_pp: 26.11, P_pp: 1.17, time: 85.08, N: 34039.27, t_pu_in: 25.58, t_pu_out: 25.49, P_pu_in: 1.02, P_pu_out: 0.99}
    - {point: 2, rho_pp: 879.83, t_pp: 26.02, P_pp: 1.18, time: 84.66, N: 34042.72, t_pu_in: 25.55, t_pu_out: 25.46, P_pu_in: 1.01, P_pu_out: 0.98}
    - {point: 2, rho_pp: 879.85, t_pp: 26.07, P_pp: 1.19, time: 85.08, N: 34038.19, t_pu_in: 25.59, t_pu_out: 25.5, P_pu_in: 1.03, P_pu_out: 1}
    - {point: 2, rho_pp: 879.75, t_pp: 26.07, P_pp: 1.19, time: 85.07, N: 34030.67, t_pu_in: 25.6, t_pu_out: 25.51, P_pu_in: 1.02, P_pu_out: 0.99}
    - {point: 2, rho_pp: 879.84, t_pp: 26.09, P_pp: 1.2, time: 85.51, N: 34034.15, t_pu_in: 25.53, t_pu_out: 25.44, P_pu_in: 1.02, P_pu_out: 0.99}
    - {point: 2, rho_pp: 879.76, t_pp: 26.06, P_pp: 1.19, time: 85.07, N: 34036.64, t_pu_in: 25.57, t_pu_out: 25.48, P_pu_in: 1, P_pu_out: 0.97}
    - {point: 2, rho_pp: 879.84, t_pp: 26.02, P_pp: 1.19, time: 85.51, N: 34047.9, t_pu_in: 25.6, t_pu_out: 25.51, P_pu_in: 1.02, P_pu_out: 0.99}
    - {point: 3, rho_pp: 879.82, t_pp: 26, P_pp: 1.19, time: 18.97, N: 34047.38, t_pu_in: 25.68, t_pu_out: 25.59, P_pu_in: 0.98, P_pu_out: 0.95}
    - {point: 3, rho_pp: 879.8, t_pp: 26.09, P_pp: 1.18, time: 18.99, N: 34050.15, t_pu_in: 25.73, t_pu_out: 25.64, P_pu_in: 0.98, P_pu_out: 0.95}
    - {point: 3, rho_pp: 879.81, t_pp: 26.06, P_pp: 1.19, time: 18.97, N: 34034.87, t_pu_in: 25.67, t_pu_out: 25.58, P_pu_in: 0.98, P_pu_out: 0.95}
    - {point: 3, rho_pp: 879.93, t_pp: 26.08, P_pp: 1.2, time: 18.95, N: 34047.28, t_pu_in: 25.73, t_pu_out: 25.64, P_pu_in: 0.97, P_pu_out: 0.94}
    - {point: 3, rho_pp: 879.85, t_pp: 26.07, P_pp: 1.19, time: 18.93, N: 34032.82, t_pu_in: 25.74, t_pu_out: 25.65, P_pu_in: 0.98, P_pu_out: 0.95}
    - {point: 3, rho_pp: 879.81, t_pp: 26.06, P_pp: 1.19, time: 18.91, N: 34041.67, t_pu_in: 25.75, t_pu_out: 25.66, P_pu_in: 0.98, P_pu_out: 0.95}
    - {point: 3, rho_pp: 879.78, t_pp: 26.09, P_pp: 1.18, time: 18.86, N: 34043.55, t_pu_in: 25.64, t_pu_out: 25.55, P_pu_in: 0.98, P_pu_out: 0.95}
