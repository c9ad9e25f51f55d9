# Алюминий: α из таблицы, E из паспорта.
# Синтетический пример. Создан командой python3 -m reference; правки будут затёрты.
procedure: mp-1744/channel
inputs:
  characteristic: constant
  role: working
  V0: 0.512347
  D: 254.5
  wall: 9.27
  E: 70000
  dt_pu: 0.2
  delta_pu: 0.05
  drho_pp: 0.3
  rho_min: 805
  dt_pp: 0.15
  delta_ivk: 0.025
  KF_conf: 180000
  ZS: 0.009
  material: aluminium
  runs:
    - {point: 1, t_pu: 27.43, P_pu: 1.61, rho_pp: 836.37, t_pp: 28.5, P_pp: 1.85, time: 110.717, N: 77315.802}
    - {point: 1, t_pu: 27.43, P_pu: 1.59, rho_pp: 836.34, t_pp: 28.53, P_pp: 1.85, time: 110.256, N: 77292.366}
    - {point: 1, t_pu: 27.35, P_pu: 1.6, rho_pp: 836.43, t_pp: 28.47, P_pp: 1.86, time: 110.172, N: 77326.402}
    - {point: 1, t_pu: 27.35, P_pu: 1.59, rho_pp: 836.4, t_pp: 28.54, P_pp: 1.85, time: 110.052, N: 77304.226}
    - {point: 1, t_pu: 27.39, P_pu: 1.59, rho_pp: 836.37, t_pp: 28.49, P_pp: 1.85, time: 110.644, N: 77318.172}
    - {point: 2, t_pu: 28.07, P_pu: 1.49, rho_pp: 835.9, t_pp: 29.18, P_pp: 1.74, time: 25.377, N: 77255.046}
    - {point: 2, t_pu: 28.11, P_pu: 1.5, rho_pp: 835.86, t_pp: 29.25, P_pp: 1.76, time: 25.254, N: 77228.673}
    - {point: 2, t_pu: 28.08, P_pu: 1.5, rho_pp: 835.93, t_pp: 29.24, P_pp: 1.75, time: 25.402, N: 77260.442}
    - {point: 2, t_pu: 28.12, P_pu: 1.5, rho_pp: 835.91, t_pp: 29.24, P_pp: 1.76, time: 25.257, N: 77234.545}
    - {point: 2, t_pu: 28.11, P_pu: 1.49, rho_pp: 835.87, t_pp: 29.23, P_pp: 1.75, time: 25.321, N: 77251.158}
    - {point: 3, t_pu: 28.8, P_pu: 1.4, rho_pp: 835.42, t_pp: 29.89, P_pp: 1.65, time: 14.332, N: 77204.204}
    - {point: 3, t_pu: 28.83, P_pu: 1.4, rho_pp: 835.39, t_pp: 29.9, P_pp: 1.64, time: 14.293, N: 77178.679}
    - {point: 3, t_pu: 28.82, P_pu: 1.41, rho_pp: 835.41, t_pp: 29.89, P_pp: 1.64, time: 14.347, N: 77200.288}
    - {point: 3, t_pu: 28.85, P_pu: 1.41, rho_pp: 835.4, t_pp: 29.94, P_pp: 1.64, time: 14.294, N: 77176.869}
    - {point: 3, t_pu: 28.85, P_pu: 1.4, rho_pp: 835.4, t_pp: 29.88, P_pp: 1.65, time: 14.292, N: 77194.042}
