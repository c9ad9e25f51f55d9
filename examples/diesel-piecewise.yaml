# Канал дизельного топлива с кусочно-линейной характеристикой. Данные синтетические.
procedure: mp-1744/channel
inputs:
  characteristic: piecewise
  role: working
  V0: 0.481975
  D: 205
  wall: 12.7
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
    - {point: 1, t_pu: 26.27, P_pu: 1.92, rho_pp: 819.96, t_pp: 26.81, P_pp: 2.08, time: 118.56, N: 71107.67}
    - {point: 1, t_pu: 26.23, P_pu: 1.92, rho_pp: 820.05, t_pp: 26.84, P_pp: 2.07, time: 118.57, N: 71131.03}
    - {point: 1, t_pu: 26.22, P_pu: 1.93, rho_pp: 820.05, t_pp: 26.79, P_pp: 2.07, time: 118.57, N: 71131.07}
    - {point: 1, t_pu: 26.21, P_pu: 1.92, rho_pp: 819.96, t_pp: 26.83, P_pp: 2.08, time: 118.56, N: 71145.94}
    - {point: 1, t_pu: 26.2, P_pu: 1.92, rho_pp: 820.05, t_pp: 26.86, P_pp: 2.07, time: 118.57, N: 71155.58}
    - {point: 2, t_pu: 26.3, P_pu: 1.88, rho_pp: 820, t_pp: 26.87, P_pp: 2.08, time: 31.76, N: 71136.04}
    - {point: 2, t_pu: 26.32, P_pu: 1.88, rho_pp: 819.88, t_pp: 26.82, P_pp: 2.07, time: 31.61, N: 71114.94}
    - {point: 2, t_pu: 26.27, P_pu: 1.88, rho_pp: 819.96, t_pp: 26.8, P_pp: 2.07, time: 31.48, N: 71116.48}
    - {point: 2, t_pu: 26.31, P_pu: 1.88, rho_pp: 819.99, t_pp: 26.84, P_pp: 2.08, time: 31.62, N: 71141.5}
    - {point: 2, t_pu: 26.3, P_pu: 1.88, rho_pp: 819.99, t_pp: 26.82, P_pp: 2.08, time: 31.76, N: 71134.23}
    - {point: 3, t_pu: 26.41, P_pu: 1.84, rho_pp: 819.98, t_pp: 26.82, P_pp: 2.07, time: 18.31, N: 71171.3}
    - {point: 3, t_pu: 26.43, P_pu: 1.84, rho_pp: 819.95, t_pp: 26.88, P_pp: 2.07, time: 18.29, N: 71141.47}
    - {point: 3, t_pu: 26.43, P_pu: 1.85, rho_pp: 819.99, t_pp: 26.84, P_pp: 2.08, time: 18.22, N: 71166.41}
    - {point: 3, t_pu: 26.46, P_pu: 1.85, rho_pp: 820.04, t_pp: 26.82, P_pp: 2.08, time: 18.22, N: 71165.16}
    - {point: 3, t_pu: 26.37, P_pu: 1.85, rho_pp: 820.02, t_pp: 26.84, P_pp: 2.07, time: 18.17, N: 71183.81}
    - {point: 4, t_pu: 26.51, P_pu: 1.8, rho_pp: 820.01, t_pp: 26.83, P_pp: 2.08, time: 12.66, N: 71098.96}
    - {point: 4, t_pu: 26.52, P_pu: 1.81, rho_pp: 820.01, t_pp: 26.82, P_pp: 2.08, time: 12.75, N: 71125.41}
    - {point: 4, t_pu: 26.51, P_pu: 1.8, rho_pp: 819.98, t_pp: 26.86, P_pp: 2.07, time: 12.75, N: 71109.77}
    - {point: 4, t_pu: 26.5, P_pu: 1.81, rho_pp: 820.02, t_pp: 26.85, P_pp: 2.07, time: 12.67, N: 71107.22}
    - {point: 4, t_pu: 26.54, P_pu: 1.8, rho_pp: 820.03, t_pp: 26.77, P_pp: 2.07, time: 12.75, N: 71131.35}
