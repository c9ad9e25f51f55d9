# Все три канала читают в единицах величины.
# Синтетический пример. Создан командой python3 -m reference; правки будут затёрты.
procedure: mp-2112/budget
inputs:
  P_low: 0.1
  P_high: 1
  t_low: -40
  t_high: 80
  q_min: 40
  q_max: 460
  P_gauge: 0.38
  P_atm: 0.0998
  P_atm_min: 0.096
  P_atm_max: 0.104
  t: -7.5
  gamma_p: 0.065
  gamma_p_add: 0.09
  gamma_barrier: 0.06
  gamma_barrier_add: 0.02
  gamma_adc: 0.05
  dt_sensor: 0.35
  dt_sensor_add: 0.06
  dt_barrier: 0.075
  dt_barrier_add: 0.03
  delta_meter: 1.35
  delta_barrier: 0.7
  delta_barrier_add: 0.28
  delta_adc: 0.6
  delta_calc: 0.02
  delta_time: 0.01
  rho_std_method: composition
  delta_method_std: 0.2
  delta_method_work: 0.4
  sensitivities: given
  sens_p: 1.02
  sens_t: -1.08
  components:
    - {component: methane, x: 78, delta_x: 0.4, sens_std: -0.17, sens_work: -0.19}
    - {component: ethane, x: 14, delta_x: 2.5, sens_std: 0.07, sens_work: 0.08}
    - {component: propane, x: 8, delta_x: 3.5, sens_std: 0.1, sens_work: 0.12}
  readings:
    - {channel: pressure, I_ref: 4, X_meas: 0.10007}
    - {channel: pressure, I_ref: 8, X_meas: 0.32488}
    - {channel: pressure, I_ref: 12, X_meas: 0.55002}
    - {channel: pressure, I_ref: 16, X_meas: 0.7751}
    - {channel: pressure, I_ref: 20, X_meas: 0.99995}
    - {channel: temperature, I_ref: 4, X_meas: -39.982}
    - {channel: temperature, I_ref: 8, X_meas: -10.0315}
    - {channel: temperature, I_ref: 12, X_meas: 20.006}
    - {channel: temperature, I_ref: 16, X_meas: 50.0255}
    - {channel: temperature, I_ref: 20, X_meas: 79.9865}
    - {channel: flow, I_ref: 4, X_meas: 40.0945}
    - {channel: flow, I_ref: 8, X_meas: 144.83462}
    - {channel: flow, I_ref: 12, X_meas: 250.0315}
    - {channel: flow, I_ref: 16, X_meas: 355.13387}
    - {channel: flow, I_ref: 20, X_meas: 459.92912}
