# Одинаковые измерения: СКО равно нулю, δ = Θ.
# Синтетический пример. Создан командой python3 -m reference; правки будут затёрты.
procedure: mp-1704875/channel
inputs:
  coefficient: MF
  role: working
  V0: 0.538716
  D: 254.5
  wall: 9.27
  E: 206800
  alpha_t: 0.0000115
  dt_pu: 0.2
  theta_sum0: 0.03
  theta_v0: 0.01
  dt_pp: 0.15
  drho_pp: 0.3
  delta_ivk: 0.025
  KF_conf: 72000
  MF_set: 0.99871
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
    - {point: 1, t_pu: 27.4, P_pu: 1.6, rho_pp: 868.3, t_pp: 28.5, P_pp: 1.85, time: 80.282, N: 33702.063}
    - {point: 1, t_pu: 27.4, P_pu: 1.6, rho_pp: 868.3, t_pp: 28.5, P_pp: 1.85, time: 80.282, N: 33702.063}
    - {point: 1, t_pu: 27.4, P_pu: 1.6, rho_pp: 868.3, t_pp: 28.5, P_pp: 1.85, time: 80.282, N: 33702.063}
    - {point: 1, t_pu: 27.4, P_pu: 1.6, rho_pp: 868.3, t_pp: 28.5, P_pp: 1.85, time: 80.282, N: 33702.063}
    - {point: 1, t_pu: 27.4, P_pu: 1.6, rho_pp: 868.3, t_pp: 28.5, P_pp: 1.85, time: 80.282, N: 33702.063}
    - {point: 2, t_pu: 28.1, P_pu: 1.5, rho_pp: 867.8, t_pp: 29.2, P_pp: 1.75, time: 31.203, N: 33673.293}
    - {point: 2, t_pu: 28.1, P_pu: 1.5, rho_pp: 867.8, t_pp: 29.2, P_pp: 1.75, time: 31.203, N: 33673.293}
    - {point: 2, t_pu: 28.1, P_pu: 1.5, rho_pp: 867.8, t_pp: 29.2, P_pp: 1.75, time: 31.203, N: 33673.293}
    - {point: 2, t_pu: 28.1, P_pu: 1.5, rho_pp: 867.8, t_pp: 29.2, P_pp: 1.75, time: 31.203, N: 33673.293}
    - {point: 2, t_pu: 28.1, P_pu: 1.5, rho_pp: 867.8, t_pp: 29.2, P_pp: 1.75, time: 31.203, N: 33673.293}
    - {point: 3, t_pu: 28.8, P_pu: 1.4, rho_pp: 867.3, t_pp: 29.9, P_pp: 1.65, time: 19.137, N: 33650.591}
    - {point: 3, t_pu: 28.8, P_pu: 1.4, rho_pp: 867.3, t_pp: 29.9, P_pp: 1.65, time: 19.137, N: 33650.591}
    - {point: 3, t_pu: 28.8, P_pu: 1.4, rho_pp: 867.3, t_pp: 29.9, P_pp: 1.65, time: 19.137, N: 33650.591}
    - {point: 3, t_pu: 28.8, P_pu: 1.4, rho_pp: 867.3, t_pp: 29.9, P_pp: 1.65, time: 19.137, N: 33650.591}
    - {point: 3, t_pu: 28.8, P_pu: 1.4, rho_pp: 867.3, t_pp: 29.9, P_pp: 1.65, time: 19.137, N: 33650.591}
