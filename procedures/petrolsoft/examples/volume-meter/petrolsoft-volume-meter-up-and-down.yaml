# Расход растёт, затем падает, а оценивают поддиапазоны.
# Синтетический пример. Создан командой python3 -m reference; правки будут затёрты.
procedure: petrolsoft/volume-meter
inputs:
  characteristic: subranges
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
    - {point: 2, Q: 538.8, t_pu: 28.07, P_pu: 1.49, rho_pp: 856.7, t_pp: 29.18, P_pp: 1.74, time: 13.053, N: 12895.968, t_pr: 28.52, P_pr: 1.61, f: 987.8}
    - {point: 2, Q: 541.5, t_pu: 28.11, P_pu: 1.5, rho_pp: 856.66, t_pp: 29.25, P_pp: 1.76, time: 12.991, N: 12891.907, t_pr: 28.56, P_pr: 1.62, f: 992.75}
    - {point: 2, Q: 538.4, t_pu: 28.08, P_pu: 1.5, rho_pp: 856.73, t_pp: 29.24, P_pp: 1.75, time: 13.065, N: 12895.825, t_pr: 28.53, P_pr: 1.62, f: 987.07}
    - {point: 2, Q: 541.4, t_pu: 28.12, P_pu: 1.5, rho_pp: 856.71, t_pp: 29.24, P_pp: 1.76, time: 12.991, N: 12892.329, t_pr: 28.57, P_pr: 1.62, f: 992.57}
    - {point: 2, Q: 540, t_pu: 28.11, P_pu: 1.49, rho_pp: 856.67, t_pp: 29.23, P_pp: 1.75, time: 13.025, N: 12895.756, t_pr: 28.56, P_pr: 1.61, f: 990}
    - {point: 3, Q: 319.2, t_pu: 28.8, P_pu: 1.4, rho_pp: 856.22, t_pp: 29.89, P_pp: 1.65, time: 22.039, N: 12895.018, t_pr: 29.25, P_pr: 1.52, f: 585.2}
    - {point: 3, Q: 320, t_pu: 28.83, P_pu: 1.4, rho_pp: 856.19, t_pp: 29.9, P_pp: 1.64, time: 21.98, N: 12891.317, t_pr: 29.28, P_pr: 1.52, f: 586.67}
    - {point: 3, Q: 318.8, t_pu: 28.82, P_pu: 1.41, rho_pp: 856.21, t_pp: 29.89, P_pp: 1.64, time: 22.062, N: 12894.488, t_pr: 29.27, P_pr: 1.53, f: 584.47}
    - {point: 3, Q: 320, t_pu: 28.85, P_pu: 1.41, rho_pp: 856.2, t_pp: 29.94, P_pp: 1.64, time: 21.981, N: 12890.497, t_pr: 29.3, P_pr: 1.53, f: 586.67}
    - {point: 3, Q: 320, t_pu: 28.85, P_pu: 1.4, rho_pp: 856.2, t_pp: 29.88, P_pp: 1.65, time: 21.979, N: 12894.259, t_pr: 29.3, P_pr: 1.52, f: 586.67}
