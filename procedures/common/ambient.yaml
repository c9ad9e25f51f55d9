id: common/ambient
version: 1.0.0
title: Условия окружающей среды с нормами в самой методике
use: [common/system]

override:
  checks:
    conditions: {holds: not(failed(air_temperature) || failed(humidity) || failed(air_pressure))}

inputs:
  t_air: {title: Температура окружающего воздуха, unit: °C, min: -70, max: 70}
  humidity: {title: Относительная влажность, unit: "%", min: 0, max: 100}
  P_air: {title: Атмосферное давление, unit: кПа, min: 50, max: 120}

checks:
  - {id: air_temperature, title: Температура окружающего воздуха, value: t_air}
  - {id: humidity, title: Относительная влажность, value: humidity, at_least: 30, at_most: 80}
  - {id: air_pressure, title: Атмосферное давление, value: P_air, at_least: 84}
