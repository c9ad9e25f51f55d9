# Медь: α из таблицы, E из паспорта.
# Синтетический пример. Создан командой python3 -m reference; правки будут затёрты.
procedure: mp-1744/channel
inputs:
  characteristic: constant
  role: working
  V0: 0.512347
  D: 254.5
  wall: 9.27
  E: 120000
  dt_pu: 0.2
  delta_pu: 0.05
  drho_pp: 0.3
  rho_min: 805
  dt_pp: 0.15
  delta_ivk: 0.025
  KF_conf: 180000
  ZS: 0.009
  material: copper
  runs:
    - {point: 1, t_pu: 27.43, P_pu: 1.61, rho_pp: 836.37, t_pp: 28.5, P_pp: 1.85, time: 110.672, N: 77284.263}
    - {point: 1, t_pu: 27.43, P_pu: 1.59, rho_pp: 836.34, t_pp: 28.53, P_pp: 1.85, time: 110.211, N: 77261.076}
    - {point: 1, t_pu: 27.35, P_pu: 1.6, rho_pp: 836.43, t_pp: 28.47, P_pp: 1.86, time: 110.128, N: 77295.11}
    - {point: 1, t_pu: 27.35, P_pu: 1.59, rho_pp: 836.4, t_pp: 28.54, P_pp: 1.85, time: 110.008, N: 77273.063}
    - {point: 1, t_pu: 27.39, P_pu: 1.59, rho_pp: 836.37, t_pp: 28.49, P_pp: 1.85, time: 110.6, N: 77286.937}
    - {point: 2, t_pu: 28.07, P_pu: 1.49, rho_pp: 835.9, t_pp: 29.18, P_pp: 1.74, time: 25.367, N: 77223.917}
    - {point: 2, t_pu: 28.11, P_pu: 1.5, rho_pp: 835.86, t_pp: 29.25, P_pp: 1.76, time: 25.244, N: 77197.369}
    - {point: 2, t_pu: 28.08, P_pu: 1.5, rho_pp: 835.93, t_pp: 29.24, P_pp: 1.75, time: 25.392, N: 77229.175}
    - {point: 2, t_pu: 28.12, P_pu: 1.5, rho_pp: 835.91, t_pp: 29.24, P_pp: 1.76, time: 25.246, N: 77203.223}
    - {point: 2, t_pu: 28.11, P_pu: 1.49, rho_pp: 835.87, t_pp: 29.23, P_pp: 1.75, time: 25.311, N: 77219.964}
    - {point: 3, t_pu: 28.8, P_pu: 1.4, rho_pp: 835.42, t_pp: 29.89, P_pp: 1.65, time: 14.326, N: 77172.974}
    - {point: 3, t_pu: 28.83, P_pu: 1.4, rho_pp: 835.39, t_pp: 29.9, P_pp: 1.64, time: 14.287, N: 77147.41}
    - {point: 3, t_pu: 28.82, P_pu: 1.41, rho_pp: 835.41, t_pp: 29.89, P_pp: 1.64, time: 14.341, N: 77168.907}
    - {point: 3, t_pu: 28.85, P_pu: 1.41, rho_pp: 835.4, t_pp: 29.94, P_pp: 1.64, time: 14.288, N: 77145.449}
    - {point: 3, t_pu: 28.85, P_pu: 1.4, rho_pp: 835.4, t_pp: 29.88, P_pp: 1.65, time: 14.286, N: 77162.734}
