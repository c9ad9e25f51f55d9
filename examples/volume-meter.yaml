# Объёмный расходомер по компакт-пруверу. Данные синтетические.
procedure: petrolsoft/volume-meter
inputs:
  characteristic: piecewise
  prover: compact
  V0: 0.127325
  D: 254.5
  wall: 12.7
  E: 210000
  alpha_t: 0.0000112
  dt_pu: 0.2
  delta_pu: 0.05
  dt_pr: 0.2
  delta_ivk: 0.025
  S_limit: 0.02
  delta_limit: 0.15
  rho_lab: 842.9
  t_lab: 20.5
  alpha_rod: 0.00000144
  runs:
    - {point: 1, Q: 100, t_pu: 15.1, P_pu: 2.76, rho_pp: 842.89, t_pp: 15.75, P_pp: 2.9, time: 4.58, N: 840.3, t_pr: 15.25, P_pr: 2.84, f: 183.47, t_rod: 11.39}
    - {point: 1, Q: 99.9, t_pu: 15.07, P_pu: 2.75, rho_pp: 842.93, t_pp: 15.67, P_pp: 2.91, time: 4.59, N: 840.32, t_pr: 15.22, P_pr: 2.83, f: 183.08, t_rod: 11.12}
    - {point: 1, Q: 100, t_pu: 15.1, P_pu: 2.75, rho_pp: 842.94, t_pp: 15.73, P_pp: 2.9, time: 4.58, N: 840.24, t_pr: 15.25, P_pr: 2.83, f: 183.46, t_rod: 11.85}
    - {point: 1, Q: 100, t_pu: 15.15, P_pu: 2.75, rho_pp: 842.96, t_pp: 15.74, P_pp: 2.9, time: 4.58, N: 840.15, t_pr: 15.3, P_pr: 2.83, f: 183.44, t_rod: 11.09}
    - {point: 1, Q: 99.7, t_pu: 15.13, P_pu: 2.75, rho_pp: 842.85, t_pp: 15.7, P_pp: 2.9, time: 4.6, N: 840.14, t_pr: 15.28, P_pr: 2.83, f: 182.64, t_rod: 11.2}
    - {point: 2, Q: 250.7, t_pu: 15.16, P_pu: 2.72, rho_pp: 842.91, t_pp: 15.75, P_pp: 2.9, time: 1.83, N: 840.07, t_pr: 15.31, P_pr: 2.8, f: 459.05, t_rod: 11.45}
    - {point: 2, Q: 250.7, t_pu: 15.2, P_pu: 2.72, rho_pp: 842.93, t_pp: 15.73, P_pp: 2.91, time: 1.83, N: 839.85, t_pr: 15.35, P_pr: 2.8, f: 458.93, t_rod: 11.98}
    - {point: 2, Q: 248.9, t_pu: 15.24, P_pu: 2.72, rho_pp: 842.97, t_pp: 15.74, P_pp: 2.9, time: 1.84, N: 840.07, t_pr: 15.39, P_pr: 2.8, f: 456.56, t_rod: 11.9}
    - {point: 2, Q: 250.2, t_pu: 15.18, P_pu: 2.71, rho_pp: 842.97, t_pp: 15.71, P_pp: 2.9, time: 1.83, N: 840, t_pr: 15.33, P_pr: 2.79, f: 459.02, t_rod: 11.26}
    - {point: 2, Q: 250.4, t_pu: 15.22, P_pu: 2.71, rho_pp: 842.92, t_pp: 15.73, P_pp: 2.9, time: 1.83, N: 839.94, t_pr: 15.37, P_pr: 2.79, f: 458.98, t_rod: 11.34}
    - {point: 3, Q: 400.4, t_pu: 15.29, P_pu: 2.68, rho_pp: 842.89, t_pp: 15.68, P_pp: 2.91, time: 1.14, N: 840.05, t_pr: 15.44, P_pr: 2.76, f: 736.89, t_rod: 11.83}
    - {point: 3, Q: 401.4, t_pu: 15.27, P_pu: 2.68, rho_pp: 842.91, t_pp: 15.73, P_pp: 2.9, time: 1.14, N: 840.25, t_pr: 15.42, P_pr: 2.76, f: 737.06, t_rod: 11.67}
    - {point: 3, Q: 401.5, t_pu: 15.29, P_pu: 2.67, rho_pp: 842.88, t_pp: 15.67, P_pp: 2.91, time: 1.14, N: 840.18, t_pr: 15.44, P_pr: 2.75, f: 737, t_rod: 11.65}
    - {point: 3, Q: 401.1, t_pu: 15.33, P_pu: 2.68, rho_pp: 842.91, t_pp: 15.73, P_pp: 2.9, time: 1.14, N: 840.16, t_pr: 15.48, P_pr: 2.76, f: 736.98, t_rod: 11.98}
    - {point: 3, Q: 399.7, t_pu: 15.31, P_pu: 2.67, rho_pp: 842.85, t_pp: 15.72, P_pp: 2.9, time: 1.15, N: 840.22, t_pr: 15.46, P_pr: 2.75, f: 730.63, t_rod: 11.11}
    - {point: 4, Q: 548.4, t_pu: 15.4, P_pu: 2.64, rho_pp: 842.95, t_pp: 15.74, P_pp: 2.9, time: 0.84, N: 840.7, t_pr: 15.55, P_pr: 2.72, f: 1000.83, t_rod: 11.74}
    - {point: 4, Q: 552.1, t_pu: 15.41, P_pu: 2.63, rho_pp: 842.96, t_pp: 15.73, P_pp: 2.9, time: 0.83, N: 840.78, t_pr: 15.56, P_pr: 2.71, f: 1012.99, t_rod: 11.07}
    - {point: 4, Q: 552.2, t_pu: 15.4, P_pu: 2.63, rho_pp: 842.95, t_pp: 15.65, P_pp: 2.89, time: 0.83, N: 840.75, t_pr: 15.55, P_pr: 2.71, f: 1012.95, t_rod: 11.82}
    - {point: 4, Q: 551.7, t_pu: 15.4, P_pu: 2.64, rho_pp: 842.9, t_pp: 15.7, P_pp: 2.9, time: 0.83, N: 840.75, t_pr: 15.55, P_pr: 2.72, f: 1012.95, t_rod: 11.55}
    - {point: 4, Q: 548.1, t_pu: 15.46, P_pu: 2.64, rho_pp: 842.91, t_pp: 15.73, P_pp: 2.91, time: 0.84, N: 840.76, t_pr: 15.61, P_pr: 2.72, f: 1000.9, t_rod: 11.27}
