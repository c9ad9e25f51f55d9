# Погрешность канала давления чуть меньше предела 0,14.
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
  gamma_p: 0.1392383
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
    - {channel: pressure, I_ref: 4, I_meas: 4.0012}
    - {channel: pressure, I_ref: 8, I_meas: 7.9979}
    - {channel: pressure, I_ref: 12, I_meas: 12.0004}
    - {channel: pressure, I_ref: 16, I_meas: 16.0017}
    - {channel: pressure, I_ref: 20, I_meas: 19.9991}
    - {channel: temperature, I_ref: 4, I_meas: 4.0024}
    - {channel: temperature, I_ref: 8, I_meas: 7.9958}
    - {channel: temperature, I_ref: 12, I_meas: 12.0008}
    - {channel: temperature, I_ref: 16, I_meas: 16.0034}
    - {channel: temperature, I_ref: 20, I_meas: 19.9982}
    - {channel: flow, I_ref: 4, I_meas: 4.0036}
    - {channel: flow, I_ref: 8, I_meas: 7.9937}
    - {channel: flow, I_ref: 12, I_meas: 12.0012}
    - {channel: flow, I_ref: 16, I_meas: 16.0051}
    - {channel: flow, I_ref: 20, I_meas: 19.9973}
