# Единственное измерение: СКО и погрешности нет.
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
    - {point: 1, t_pu: 27.43, P_pu: 1.61, rho_pp: 836.37, t_pp: 28.5, P_pp: 1.85, time: 25.393, N: 77255.857}
