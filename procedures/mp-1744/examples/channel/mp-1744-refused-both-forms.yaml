# Отказ: импульсы даны и суммой, и по ходам.
# Синтетический пример. Создан командой python3 -m reference; правки будут затёрты.
procedure: mp-1744/channel
inputs:
  characteristic: constant
  role: working
  V0: 0.512347
  D: 254.5
  wall: 9.27
  E: 206800
  alpha_t: 0.0000115
  dt_pu: 0.2
  delta_pu: 0.05
  drho_pp: 0.3
  rho_min: 805
  dt_pp: 0.15
  delta_ivk: 0.025
  KF_conf: 180000
  ZS: 0.009
  runs:
    - {point: 1, rho_pp: 836.37, t_pp: 28.5, P_pp: 1.85, t_pu_in: 27.5, t_pu_out: 27.36, P_pu_in: 1.64, P_pu_out: 1.58, N_forward: 38400.5, N_reverse: 38864.096, time_forward: 12.62, time_reverse: 12.773}
    - {point: 1, rho_pp: 836.34, t_pp: 28.53, P_pp: 1.85, t_pu_in: 27.5, t_pu_out: 27.36, P_pu_in: 1.62, P_pu_out: 1.56, N_forward: 38390.71, N_reverse: 38854.173, time_forward: 12.57, time_reverse: 12.717, N: 77000}
