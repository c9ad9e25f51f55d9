# Погрешность измерения температуры. Данные синтетические.
procedure: mp-1704875/temperature
inputs:
  dt_sensor: 0.19
  dt_digital: 0.15
  gamma_dac: 0.03
  dt_digital_add: 0.003
  gamma_dac_add: 0.001
  t_min: 0
  t_max: 50
  t_ambient_min: 15
  t_ambient_max: 32
