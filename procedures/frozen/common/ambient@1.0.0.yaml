id: common/ambient
version: 1.0.0
title: Условия окружающей среды с нормами в самой методике
use: [common/system]

override:
  inputs:
    t_air: {optional: ~}
    humidity: {optional: ~}
    P_air: {optional: ~}
  checks:
    conditions: {holds: not(failed(air_temperature) || failed(humidity) || failed(air_pressure))}

checks:
  - {id: air_temperature, title: Температура окружающего воздуха, value: t_air}
  - {id: humidity, title: Относительная влажность, value: humidity, at_least: 30, at_most: 80}
  - {id: air_pressure, title: Атмосферное давление, value: P_air, at_least: 84}
