procedure: site/outliers
inputs:
  characteristic: transmitter
  role: working
  V0: 1.722654
  D: 205
  wall: 8
  E: 210000
  alpha_t: 0.0000112
  dt_pu: 0.2
  delta_pu: 0.05
  delta_pp: 0.035
  dt_pp: 0.2
  delta_ivk: 0.025
  KF_conf: 120000
  ZS: 0.0068
  MF_set: 1
  KM_set: 625.94
  runs:
    - {point: 1, Q: 45.1, t_pu: 37.32, P_pu: 2.08, rho_pp: 892.93, t_pp: 37.88, P_pp: 2.24, time: 122.78, N: 184572.29}
    - {point: 1, Q: 45, t_pu: 37.33, P_pu: 2.08, rho_pp: 892.98, t_pp: 37.91, P_pp: 2.23, time: 123.06, N: 184606.64}
    - {point: 1, Q: 45.1, t_pu: 37.28, P_pu: 2.09, rho_pp: 892.94, t_pp: 37.93, P_pp: 2.23, time: 122.79, N: 184562.71}
    - {point: 1, Q: 45.2, t_pu: 37.38, P_pu: 2.09, rho_pp: 892.97, t_pp: 37.94, P_pp: 2.23, time: 122.52, N: 184621.61}
    - {point: 1, Q: 44.9, t_pu: 37.34, P_pu: 2.08, rho_pp: 892.88, t_pp: 37.94, P_pp: 2.24, time: 123.32, N: 184552.87}
    - {point: 2, Q: 130.1, t_pu: 37.37, P_pu: 2.04, rho_pp: 892.94, t_pp: 37.88, P_pp: 2.23, time: 42.56, N: 184601.22}
    - {point: 2, Q: 130, t_pu: 37.4, P_pu: 2.05, rho_pp: 892.91, t_pp: 37.94, P_pp: 2.24, time: 42.6, N: 184635.82}
    - {point: 2, Q: 130.1, t_pu: 37.39, P_pu: 2.04, rho_pp: 892.9, t_pp: 37.91, P_pp: 2.23, time: 42.56, N: 184647.38}
    - {point: 2, Q: 130.4, t_pu: 37.36, P_pu: 2.05, rho_pp: 892.9, t_pp: 37.94, P_pp: 2.24, time: 42.46, N: 184596.82}
    - {point: 2, Q: 130.1, t_pu: 37.4, P_pu: 2.04, rho_pp: 892.99, t_pp: 37.91, P_pp: 2.24, time: 42.57, N: 184616.43}
    - {point: 3, Q: 221, t_pu: 37.5, P_pu: 2.01, rho_pp: 892.95, t_pp: 37.91, P_pp: 2.24, time: 25.06, N: 184598.97}
    - {point: 3, Q: 221, t_pu: 37.52, P_pu: 2, rho_pp: 892.95, t_pp: 37.94, P_pp: 2.24, time: 25.06, N: 184507.07}
    - {point: 3, Q: 220.7, t_pu: 37.52, P_pu: 2, rho_pp: 892.91, t_pp: 37.97, P_pp: 2.24, time: 25.09, N: 184539.92}
    - {point: 3, Q: 220.5, t_pu: 37.53, P_pu: 2, rho_pp: 892.91, t_pp: 37.93, P_pp: 2.23, time: 25.11, N: 184473.63}
    - {point: 3, Q: 219.7, t_pu: 37.49, P_pu: 2, rho_pp: 892.88, t_pp: 37.87, P_pp: 2.23, time: 25.2, N: 184571.35}
