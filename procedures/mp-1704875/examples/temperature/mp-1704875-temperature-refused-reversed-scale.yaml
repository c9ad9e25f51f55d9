# Отказ: t_min больше t_max.
# Синтетический пример. Создан командой python3 -m reference; правки будут затёрты.
procedure: mp-1704875/temperature
inputs:
  dt_sensor: 0.25
  dt_digital: 0.1
  gamma_dac: 0.02
  dt_digital_add: 0.0015
  gamma_dac_add: 0.001
  t_min: 60
  t_max: -20
  t_ambient_min: -35
  t_ambient_max: 30
