# Погрешность объёма газа; чувствительности вычисляются по GERG-2008. Данные синтетические.
procedure: mp-2112/budget
inputs:
  P_low: 0
  P_high: 1.6
  t_low: -50
  t_high: 100
  q_min: 35
  q_max: 500
  P_gauge: 0.519
  P_atm: 0.1013
  P_atm_min: 0.0967
  P_atm_max: 0.1045
  t: 23.3
  gamma_p: 0.065
  gamma_p_add: 0.08
  gamma_barrier: 0.0625
  gamma_barrier_add: 0.025
  gamma_adc: 0.0625
  dt_sensor: 0.4
  dt_sensor_add: 0.07
  dt_barrier: 0.094
  dt_barrier_add: 0.038
  delta_meter: 1.35
  delta_barrier: 0.83
  delta_barrier_add: 0.33
  delta_adc: 0.83
  delta_calc: 0.02
  delta_time: 0.01
  rho_std_method: composition
  delta_method_std: 0.2
  delta_method_work: 0.4
  sensitivities: computed
  components:
    - {component: methane, x: 68.5, delta_x: 0.3}
    - {component: ethane, x: 13.2, delta_x: 2}
    - {component: propane, x: 9.8, delta_x: 3}
    - {component: n_butane, x: 4.1, delta_x: 3}
    - {component: nitrogen, x: 2.9, delta_x: 4}
    - {component: carbon_dioxide, x: 1.5, delta_x: 6}
  readings:
    - {channel: pressure, I_ref: 4, I_meas: 4.0007}
    - {channel: pressure, I_ref: 8, I_meas: 8.0021}
    - {channel: pressure, I_ref: 12, I_meas: 11.9992}
    - {channel: pressure, I_ref: 16, I_meas: 16.0021}
    - {channel: pressure, I_ref: 20, I_meas: 20.0033}
    - {channel: flow, I_ref: 4, I_meas: 3.9956}
    - {channel: flow, I_ref: 8, I_meas: 7.9948}
    - {channel: flow, I_ref: 12, I_meas: 12.0005}
    - {channel: flow, I_ref: 16, I_meas: 16.0046}
    - {channel: flow, I_ref: 20, I_meas: 20.0035}
    - {channel: temperature, I_ref: 4, X_meas: -50.031}
    - {channel: temperature, I_ref: 8, X_meas: -12.496}
    - {channel: temperature, I_ref: 12, X_meas: 25.044}
    - {channel: temperature, I_ref: 16, X_meas: 62.543}
    - {channel: temperature, I_ref: 20, X_meas: 100.027}
