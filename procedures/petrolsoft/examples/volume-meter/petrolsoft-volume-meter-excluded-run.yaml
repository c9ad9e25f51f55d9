# Исключённое измерение не входит ни в средние, ни в экстремумы, ни в условия.
# Синтетический пример. Создан командой python3 -m reference; правки будут затёрты.
procedure: petrolsoft/volume-meter
inputs:
  characteristic: constant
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
  runs:
    - {point: 1, Q: 109.7, t_pu: 27.43, P_pu: 1.61, rho_pp: 857.17, t_pp: 28.5, P_pp: 1.85, time: 64.131, N: 12899.135, t_pr: 27.88, P_pr: 1.73, f: 201.12}
    - {point: 1, Q: 110.1, t_pu: 27.43, P_pu: 1.59, rho_pp: 857.14, t_pp: 28.53, P_pp: 1.85, time: 63.866, N: 12895.63, t_pr: 27.88, P_pr: 1.71, f: 201.85}
    - {point: 1, Q: 110.2, t_pu: 27.35, P_pu: 1.6, rho_pp: 857.23, t_pp: 28.47, P_pp: 1.86, time: 63.809, N: 12899.712, t_pr: 27.8, P_pr: 1.72, f: 202.03}
    - {point: 1, Q: 110.4, t_pu: 27.35, P_pu: 1.59, rho_pp: 857.2, t_pp: 28.54, P_pp: 1.85, time: 63.738, N: 12895.745, t_pr: 27.8, P_pr: 1.71, f: 202.4}
    - {point: 1, Q: 109.8, t_pu: 27.39, P_pu: 1.59, rho_pp: 857.17, t_pp: 28.49, P_pp: 1.85, time: 64.089, N: 12899.493, t_pr: 27.84, P_pr: 1.71, f: 201.3}
    - {point: 1, Q: 3, t_pu: 61.2, P_pu: 1.59, rho_pp: 801.3, t_pp: 62.5, P_pp: 1.84, time: 500, N: 12949.505, t_pr: 27.82, P_pr: 1.71, f: 201.3, excluded: true}
    - {point: 2, Q: 320.9, t_pu: 28.11, P_pu: 1.5, rho_pp: 856.66, t_pp: 29.25, P_pp: 1.76, time: 21.922, N: 12896.001, t_pr: 28.56, P_pr: 1.62, f: 588.32}
    - {point: 2, Q: 319, t_pu: 28.08, P_pu: 1.5, rho_pp: 856.73, t_pp: 29.24, P_pp: 1.75, time: 22.048, N: 12891.893, t_pr: 28.53, P_pr: 1.62, f: 584.83}
    - {point: 2, Q: 320.8, t_pu: 28.12, P_pu: 1.5, rho_pp: 856.71, t_pp: 29.24, P_pp: 1.76, time: 21.923, N: 12895.843, t_pr: 28.57, P_pr: 1.62, f: 588.13}
    - {point: 2, Q: 320, t_pu: 28.11, P_pu: 1.49, rho_pp: 856.67, t_pp: 29.23, P_pp: 1.75, time: 21.98, N: 12892.309, t_pr: 28.56, P_pr: 1.61, f: 586.67}
    - {point: 2, Q: 319.2, t_pu: 28.1, P_pu: 1.5, rho_pp: 856.72, t_pp: 29.19, P_pp: 1.75, time: 22.038, N: 12895.767, t_pr: 28.55, P_pr: 1.62, f: 585.2}
    - {point: 3, Q: 540, t_pu: 28.83, P_pu: 1.4, rho_pp: 856.19, t_pp: 29.9, P_pp: 1.64, time: 13.025, N: 12895.032, t_pr: 29.28, P_pr: 1.52, f: 990}
    - {point: 3, Q: 538, t_pu: 28.82, P_pu: 1.41, rho_pp: 856.21, t_pp: 29.89, P_pp: 1.64, time: 13.074, N: 12891.329, t_pr: 29.27, P_pr: 1.53, f: 986.33}
    - {point: 3, Q: 540, t_pu: 28.85, P_pu: 1.41, rho_pp: 856.2, t_pp: 29.94, P_pp: 1.64, time: 13.026, N: 12894.501, t_pr: 29.3, P_pr: 1.53, f: 990}
    - {point: 3, Q: 540.1, t_pu: 28.85, P_pu: 1.4, rho_pp: 856.2, t_pp: 29.88, P_pp: 1.65, time: 13.024, N: 12890.482, t_pr: 29.3, P_pr: 1.52, f: 990.18}
    - {point: 3, Q: 542, t_pu: 28.75, P_pu: 1.41, rho_pp: 856.24, t_pp: 29.94, P_pp: 1.65, time: 12.978, N: 12894.23, t_pr: 29.2, P_pr: 1.53, f: 993.67}
