# Отрицательный результат: СКО выше нормы из-за промаха. Данные синтетические.
procedure: mp-1744/channel
inputs:
  characteristic: constant
  role: working
  V0: 0.491087
  D: 205
  wall: 9.27
  E: 210000
  alpha_t: 0.0000112
  dt_pu: 0.2
  delta_pu: 0.05
  drho_pp: 0.3
  rho_min: 800
  dt_pp: 0.2
  delta_ivk: 0.025
  KF_conf: 180000
  ZS: 0.009
  runs:
    - {point: 1, t_pu: 10.95, P_pu: 0.49, rho_pp: 857.02, t_pp: 11.59, P_pp: 0.63, time: 126.26, N: 75759.4}
    - {point: 1, t_pu: 10.95, P_pu: 0.49, rho_pp: 857.05, t_pp: 11.56, P_pp: 0.64, time: 126.27, N: 75750.77}
    - {point: 1, t_pu: 10.97, P_pu: 0.49, rho_pp: 856.93, t_pp: 11.56, P_pp: 0.63, time: 125.2, N: 75967.13}
    - {point: 1, t_pu: 11, P_pu: 0.49, rho_pp: 857.01, t_pp: 11.58, P_pp: 0.64, time: 126.26, N: 75741.45}
    - {point: 1, t_pu: 10.99, P_pu: 0.49, rho_pp: 856.95, t_pp: 11.63, P_pp: 0.63, time: 126.25, N: 75751.77}
    - {point: 1, t_pu: 11, P_pu: 0.5, rho_pp: 857.03, t_pp: 11.55, P_pp: 0.64, time: 125.22, N: 75747.05}
    - {point: 2, t_pu: 11.13, P_pu: 0.46, rho_pp: 856.99, t_pp: 11.62, P_pp: 0.64, time: 24.52, N: 75739.09}
    - {point: 2, t_pu: 11.04, P_pu: 0.45, rho_pp: 856.94, t_pp: 11.55, P_pp: 0.64, time: 24.4, N: 75726.93}
    - {point: 2, t_pu: 11.09, P_pu: 0.45, rho_pp: 856.94, t_pp: 11.6, P_pp: 0.64, time: 24.4, N: 75749.64}
    - {point: 2, t_pu: 11.03, P_pu: 0.44, rho_pp: 856.94, t_pp: 11.56, P_pp: 0.63, time: 24.47, N: 75760.76}
    - {point: 2, t_pu: 11.08, P_pu: 0.45, rho_pp: 856.97, t_pp: 11.53, P_pp: 0.65, time: 24.48, N: 75749.09}
    - {point: 2, t_pu: 11.07, P_pu: 0.45, rho_pp: 857, t_pp: 11.61, P_pp: 0.63, time: 24.4, N: 75763.87}
    - {point: 3, t_pu: 11.13, P_pu: 0.42, rho_pp: 856.99, t_pp: 11.59, P_pp: 0.64, time: 13.53, N: 75776.04}
    - {point: 3, t_pu: 11.19, P_pu: 0.41, rho_pp: 856.97, t_pp: 11.54, P_pp: 0.65, time: 13.49, N: 75778.84}
    - {point: 3, t_pu: 11.17, P_pu: 0.42, rho_pp: 857.01, t_pp: 11.56, P_pp: 0.64, time: 13.58, N: 75784.75}
    - {point: 3, t_pu: 11.19, P_pu: 0.41, rho_pp: 856.93, t_pp: 11.54, P_pp: 0.63, time: 13.55, N: 75770.3}
    - {point: 3, t_pu: 11.16, P_pu: 0.4, rho_pp: 857, t_pp: 11.52, P_pp: 0.64, time: 13.47, N: 75756.73}
    - {point: 3, t_pu: 11.17, P_pu: 0.41, rho_pp: 857.01, t_pp: 11.58, P_pp: 0.63, time: 13.55, N: 75746.39}
