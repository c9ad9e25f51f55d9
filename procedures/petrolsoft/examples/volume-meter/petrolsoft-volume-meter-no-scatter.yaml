# СКО равно нулю: всюду δ = Θ.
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
    - {point: 1, Q: 110, t_pu: 27.4, P_pu: 1.6, rho_pp: 857.2, t_pp: 28.5, P_pp: 1.85, time: 63.943, N: 12897.954, t_pr: 27.85, P_pr: 1.72, f: 201.67}
    - {point: 1, Q: 110, t_pu: 27.4, P_pu: 1.6, rho_pp: 857.2, t_pp: 28.5, P_pp: 1.85, time: 63.943, N: 12897.954, t_pr: 27.85, P_pr: 1.72, f: 201.67}
    - {point: 1, Q: 110, t_pu: 27.4, P_pu: 1.6, rho_pp: 857.2, t_pp: 28.5, P_pp: 1.85, time: 63.943, N: 12897.954, t_pr: 27.85, P_pr: 1.72, f: 201.67}
    - {point: 1, Q: 110, t_pu: 27.4, P_pu: 1.6, rho_pp: 857.2, t_pp: 28.5, P_pp: 1.85, time: 63.943, N: 12897.954, t_pr: 27.85, P_pr: 1.72, f: 201.67}
    - {point: 1, Q: 110, t_pu: 27.4, P_pu: 1.6, rho_pp: 857.2, t_pp: 28.5, P_pp: 1.85, time: 63.943, N: 12897.954, t_pr: 27.85, P_pr: 1.72, f: 201.67}
    - {point: 2, Q: 320, t_pu: 28.1, P_pu: 1.5, rho_pp: 856.7, t_pp: 29.2, P_pp: 1.75, time: 21.981, N: 12894.364, t_pr: 28.55, P_pr: 1.62, f: 586.67}
    - {point: 2, Q: 320, t_pu: 28.1, P_pu: 1.5, rho_pp: 856.7, t_pp: 29.2, P_pp: 1.75, time: 21.981, N: 12894.364, t_pr: 28.55, P_pr: 1.62, f: 586.67}
    - {point: 2, Q: 320, t_pu: 28.1, P_pu: 1.5, rho_pp: 856.7, t_pp: 29.2, P_pp: 1.75, time: 21.981, N: 12894.364, t_pr: 28.55, P_pr: 1.62, f: 586.67}
    - {point: 2, Q: 320, t_pu: 28.1, P_pu: 1.5, rho_pp: 856.7, t_pp: 29.2, P_pp: 1.75, time: 21.981, N: 12894.364, t_pr: 28.55, P_pr: 1.62, f: 586.67}
    - {point: 2, Q: 320, t_pu: 28.1, P_pu: 1.5, rho_pp: 856.7, t_pp: 29.2, P_pp: 1.75, time: 21.981, N: 12894.364, t_pr: 28.55, P_pr: 1.62, f: 586.67}
    - {point: 3, Q: 540, t_pu: 28.8, P_pu: 1.4, rho_pp: 856.2, t_pp: 29.9, P_pp: 1.65, time: 13.026, N: 12893.096, t_pr: 29.25, P_pr: 1.52, f: 990}
    - {point: 3, Q: 540, t_pu: 28.8, P_pu: 1.4, rho_pp: 856.2, t_pp: 29.9, P_pp: 1.65, time: 13.026, N: 12893.096, t_pr: 29.25, P_pr: 1.52, f: 990}
    - {point: 3, Q: 540, t_pu: 28.8, P_pu: 1.4, rho_pp: 856.2, t_pp: 29.9, P_pp: 1.65, time: 13.026, N: 12893.096, t_pr: 29.25, P_pr: 1.52, f: 990}
    - {point: 3, Q: 540, t_pu: 28.8, P_pu: 1.4, rho_pp: 856.2, t_pp: 29.9, P_pp: 1.65, time: 13.026, N: 12893.096, t_pr: 29.25, P_pr: 1.52, f: 990}
    - {point: 3, Q: 540, t_pu: 28.8, P_pu: 1.4, rho_pp: 856.2, t_pp: 29.9, P_pp: 1.65, time: 13.026, N: 12893.096, t_pr: 29.25, P_pr: 1.52, f: 990}
