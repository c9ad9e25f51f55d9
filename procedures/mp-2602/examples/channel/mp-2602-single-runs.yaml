# Две точки по одному измерению: делитель Σn − m равен нулю, СКО нет.
# Синтетический пример. Создан командой python3 -m reference; правки будут затёрты.
procedure: mp-2602/channel
inputs:
  characteristic: constant
  role: working
  V0: 1.843215
  D: 254.5
  wall: 9.27
  E: 206800
  alpha_t: 0.0000115
  dt_pu: 0.2
  delta_pu: 0.05
  delta_pp: 0.035
  dt_pp: 0.15
  delta_ivk: 0.025
  KF_conf: 120000
  ZS: 0.068
  runs:
    - {point: 1, t_pu: 27.43, P_pu: 1.61, rho_pp: 894.57, t_pp: 28.5, P_pp: 1.85, time: 124.168, N: 197914.33}
    - {point: 2, t_pu: 28.13, P_pu: 1.49, rho_pp: 894.04, t_pp: 29.23, P_pp: 1.75, time: 27.591, N: 197743.39}
