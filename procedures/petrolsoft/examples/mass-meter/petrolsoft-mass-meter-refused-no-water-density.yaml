# Отказ: воды больше 5 %, а её плотности нет.
# Синтетический пример. Создан командой python3 -m reference; правки будут затёрты.
procedure: petrolsoft/mass-meter
inputs:
  V0: 1.952381
  D: 254.5
  wall: 9.27
  E: 206800
  alpha_t: 0.0000115
  dt_pu: 0.2
  delta_pu: 0.05
  delta_ivk: 0.025
  delta_pp: 0.035
  dt_pp: 0.15
  ZS: 0.068
  rho_lab: 861.4
  t_lab: 22.5
  S_limit: 0.03
  delta_limit: 0.25
  runs:
    - {point: 1, Q: 61.8, t_pu: 27.43, P_pu: 1.61, rho_pp: 857.17, t_pp: 28.5, P_pp: 1.85, time: 97.57, N: 200998.05, W: 5.005}
    - {point: 1, Q: 62.1, t_pu: 27.43, P_pu: 1.59, rho_pp: 857.14, t_pp: 28.53, P_pp: 1.85, time: 97.164, N: 200938.367, W: 5.005}
    - {point: 1, Q: 62.1, t_pu: 27.35, P_pu: 1.6, rho_pp: 857.23, t_pp: 28.47, P_pp: 1.86, time: 97.09, N: 201026.361, W: 5.005}
    - {point: 1, Q: 62.2, t_pu: 27.35, P_pu: 1.59, rho_pp: 857.2, t_pp: 28.54, P_pp: 1.85, time: 96.984, N: 200968.981, W: 5.005}
    - {point: 1, Q: 61.9, t_pu: 27.39, P_pu: 1.59, rho_pp: 857.17, t_pp: 28.49, P_pp: 1.85, time: 97.506, N: 201005.591, W: 5.005}
