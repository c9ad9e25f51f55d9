# Отказ: у компакт-прувера нет alpha_rod.
# Синтетический пример. Создан командой python3 -m reference; правки будут затёрты.
procedure: petrolsoft/volume-meter
inputs:
  characteristic: constant
  prover: compact
  V0: 0.120634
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
  product: fuel
  runs:
    - {point: 1, Q: 109.7, t_pu: 27.43, P_pu: 1.61, rho_pp: 770.97, t_pp: 28.5, P_pp: 1.85, time: 3.962, N: 796.941, t_pr: 27.88, P_pr: 1.73, f: 201.12, t_rod: 12}
    - {point: 1, Q: 110.1, t_pu: 27.43, P_pu: 1.59, rho_pp: 770.94, t_pp: 28.53, P_pp: 1.85, time: 3.946, N: 796.726, t_pr: 27.88, P_pr: 1.71, f: 201.85, t_rod: 12.25}
    - {point: 1, Q: 110.2, t_pu: 27.35, P_pu: 1.6, rho_pp: 771.03, t_pp: 28.47, P_pp: 1.86, time: 3.942, N: 796.981, t_pr: 27.8, P_pr: 1.72, f: 202.03, t_rod: 12.5}
    - {point: 1, Q: 110.4, t_pu: 27.35, P_pu: 1.59, rho_pp: 771, t_pp: 28.54, P_pp: 1.85, time: 3.938, N: 796.738, t_pr: 27.8, P_pr: 1.71, f: 202.4, t_rod: 12.75}
    - {point: 1, Q: 109.8, t_pu: 27.39, P_pu: 1.59, rho_pp: 770.97, t_pp: 28.49, P_pp: 1.85, time: 3.96, N: 796.972, t_pr: 27.84, P_pr: 1.71, f: 201.3, t_rod: 13}
    - {point: 2, Q: 319.3, t_pu: 28.07, P_pu: 1.49, rho_pp: 770.5, t_pp: 29.18, P_pp: 1.74, time: 1.361, N: 796.749, t_pr: 28.52, P_pr: 1.61, f: 585.38, t_rod: 13.25}
    - {point: 2, Q: 320.9, t_pu: 28.11, P_pu: 1.5, rho_pp: 770.46, t_pp: 29.25, P_pp: 1.76, time: 1.354, N: 796.5, t_pr: 28.56, P_pr: 1.62, f: 588.32, t_rod: 13.5}
    - {point: 2, Q: 319, t_pu: 28.08, P_pu: 1.5, rho_pp: 770.53, t_pp: 29.24, P_pp: 1.75, time: 1.362, N: 796.744, t_pr: 28.53, P_pr: 1.62, f: 584.83, t_rod: 13.75}
    - {point: 2, Q: 320.8, t_pu: 28.12, P_pu: 1.5, rho_pp: 770.51, t_pp: 29.24, P_pp: 1.76, time: 1.354, N: 796.53, t_pr: 28.57, P_pr: 1.62, f: 588.13, t_rod: 14}
    - {point: 2, Q: 320, t_pu: 28.11, P_pu: 1.49, rho_pp: 770.47, t_pp: 29.23, P_pp: 1.75, time: 1.358, N: 796.744, t_pr: 28.56, P_pr: 1.61, f: 586.67, t_rod: 14.25}
    - {point: 3, Q: 538.6, t_pu: 28.8, P_pu: 1.4, rho_pp: 770.02, t_pp: 29.89, P_pp: 1.65, time: 0.807, N: 796.693, t_pr: 29.25, P_pr: 1.52, f: 987.43, t_rod: 14.5}
    - {point: 3, Q: 540, t_pu: 28.83, P_pu: 1.4, rho_pp: 769.99, t_pp: 29.9, P_pp: 1.64, time: 0.805, N: 796.466, t_pr: 29.28, P_pr: 1.52, f: 990, t_rod: 14.75}
    - {point: 3, Q: 538, t_pu: 28.82, P_pu: 1.41, rho_pp: 770.01, t_pp: 29.89, P_pp: 1.64, time: 0.808, N: 796.664, t_pr: 29.27, P_pr: 1.53, f: 986.33, t_rod: 15}
    - {point: 3, Q: 540, t_pu: 28.85, P_pu: 1.41, rho_pp: 770, t_pp: 29.94, P_pp: 1.64, time: 0.805, N: 796.42, t_pr: 29.3, P_pr: 1.53, f: 990, t_rod: 15.25}
    - {point: 3, Q: 540.1, t_pu: 28.85, P_pu: 1.4, rho_pp: 770, t_pp: 29.88, P_pp: 1.65, time: 0.805, N: 796.654, t_pr: 29.3, P_pr: 1.52, f: 990.18, t_rod: 15.5}
