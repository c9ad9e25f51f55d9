# Контрольный счётчик масла в одной точке.
# Синтетический пример. Создан командой python3 -m reference; правки будут затёрты.
procedure: petrolsoft/volume-meter
inputs:
  characteristic: points
  prover: pipe
  V0: 1.952381
  D: 254.5
  wall: 9.27
  E: 206800
  alpha_t: 0.0000115
  dt_pu: 0.2
  delta_pu: 0.05
  delta_ivk: 0.025
  dt_pr: 0.15
  S_limit: 0.03
  delta_limit: 0.25
  product: lubricant
  runs:
    - {point: 1, Q: 319.1, t_pu: 27.43, P_pu: 1.61, rho_pp: 857.17, t_pp: 28.5, P_pp: 1.85, time: 22.044, N: 12898.573, t_pr: 27.88, P_pr: 1.73, f: 585.02}
    - {point: 1, Q: 320.4, t_pu: 27.43, P_pu: 1.59, rho_pp: 857.14, t_pp: 28.53, P_pp: 1.85, time: 21.953, N: 12895.068, t_pr: 27.88, P_pr: 1.71, f: 587.4}
    - {point: 1, Q: 320.7, t_pu: 27.35, P_pu: 1.6, rho_pp: 857.23, t_pp: 28.47, P_pp: 1.86, time: 21.934, N: 12899.15, t_pr: 27.8, P_pr: 1.72, f: 587.95}
    - {point: 1, Q: 321, t_pu: 27.35, P_pu: 1.59, rho_pp: 857.2, t_pp: 28.54, P_pp: 1.85, time: 21.909, N: 12895.183, t_pr: 27.8, P_pr: 1.71, f: 588.5}
    - {point: 1, Q: 319.3, t_pu: 27.39, P_pu: 1.59, rho_pp: 857.17, t_pp: 28.49, P_pp: 1.85, time: 22.029, N: 12898.93, t_pr: 27.84, P_pr: 1.71, f: 585.38}
