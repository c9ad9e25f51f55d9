# Массомер на обводнённой нефти. Данные синтетические.
procedure: petrolsoft/mass-meter
inputs:
  V0: 1.810662
  D: 254.5
  wall: 12.7
  E: 210000
  alpha_t: 0.0000112
  dt_pu: 0.2
  delta_pu: 0.05
  delta_pp: 0.035
  dt_pp: 0.2
  delta_ivk: 0.025
  ZS: 0.0068
  rho_lab: 844.7
  t_lab: 21.5
  rho_water: 1128
  S_limit: 0.03
  delta_limit: 0.25
  runs:
    - {point: 1, Q: 60, t_pu: 8.82, P_pu: 2.64, rho_pp: 877.73, t_pp: 9.43, P_pp: 2.79, time: 95.36, N: 190706, W: 22.33}
    - {point: 1, Q: 59.8, t_pu: 8.81, P_pu: 2.64, rho_pp: 877.68, t_pp: 9.44, P_pp: 2.79, time: 95.67, N: 190699.42, W: 22.32}
    - {point: 1, Q: 60.2, t_pu: 8.83, P_pu: 2.64, rho_pp: 877.69, t_pp: 9.43, P_pp: 2.8, time: 95.04, N: 190718.68, W: 21.87}
    - {point: 1, Q: 59.9, t_pu: 8.84, P_pu: 2.64, rho_pp: 877.72, t_pp: 9.44, P_pp: 2.79, time: 95.51, N: 190757.41, W: 22.18}
    - {point: 1, Q: 59.9, t_pu: 8.83, P_pu: 2.65, rho_pp: 877.77, t_pp: 9.45, P_pp: 2.79, time: 95.52, N: 190723.11, W: 22.41}
    - {point: 2, Q: 149.3, t_pu: 8.91, P_pu: 2.6, rho_pp: 877.7, t_pp: 9.42, P_pp: 2.79, time: 38.32, N: 190715.58, W: 22.01}
    - {point: 2, Q: 150.7, t_pu: 8.88, P_pu: 2.6, rho_pp: 877.71, t_pp: 9.41, P_pp: 2.8, time: 37.96, N: 190747.11, W: 21.85}
    - {point: 2, Q: 150.4, t_pu: 8.92, P_pu: 2.6, rho_pp: 877.66, t_pp: 9.44, P_pp: 2.79, time: 38.04, N: 190681.1, W: 21.9}
    - {point: 2, Q: 150.1, t_pu: 8.94, P_pu: 2.61, rho_pp: 877.68, t_pp: 9.43, P_pp: 2.79, time: 38.11, N: 190721.84, W: 21.66}
    - {point: 2, Q: 149.5, t_pu: 8.9, P_pu: 2.61, rho_pp: 877.76, t_pp: 9.43, P_pp: 2.8, time: 38.27, N: 190699.35, W: 21.85}
    - {point: 3, Q: 238.8, t_pu: 9.04, P_pu: 2.56, rho_pp: 877.71, t_pp: 9.41, P_pp: 2.79, time: 23.96, N: 190651.56, W: 22.16}
    - {point: 3, Q: 241, t_pu: 9.04, P_pu: 2.56, rho_pp: 877.67, t_pp: 9.49, P_pp: 2.8, time: 23.74, N: 190635.3, W: 22.08}
    - {point: 3, Q: 241.1, t_pu: 9.01, P_pu: 2.57, rho_pp: 877.7, t_pp: 9.46, P_pp: 2.79, time: 23.73, N: 190675.27, W: 22.05}
    - {point: 3, Q: 239.8, t_pu: 9.02, P_pu: 2.56, rho_pp: 877.67, t_pp: 9.49, P_pp: 2.78, time: 23.86, N: 190601.21, W: 21.71}
    - {point: 3, Q: 239.5, t_pu: 9.04, P_pu: 2.56, rho_pp: 877.64, t_pp: 9.45, P_pp: 2.79, time: 23.89, N: 190683.94, W: 21.9}
