# Имитатор ИВК из `poverka-station demo`. Такого прибора нет; карта служит и образцом для своих карт.
format: 1
title: Имитатор ИВК
lines: 4
order: abcd
max_gap: 20

checks:
  - {input: 0, type: u32, equals: 20250520}
clock: {input: 2, type: ymdhms}

current:
  input: 1000
  station:
    mass_flow: {at: 0, type: f32}
    volume_flow: {at: 2, type: f32}
    temperature: {at: 4, type: f32, absent: -9999}
    pressure: {at: 6, type: f32, absent: -9999}
    density: {at: 8, type: f32, absent: -9999}
    bik_density: {at: 10, type: f32, absent: -9999}
    bik_temperature: {at: 12, type: f32, absent: -9999}
    bik_pressure: {at: 14, type: f32, absent: -9999}
    bik_flow: {at: 16, type: f32, absent: -9999}
    water_volume: {at: 18, type: f32, absent: -9999}
    viscosity: {at: 20, type: f32, absent: -9999}
  line_step: 20
  line:
    mass_flow: {at: 40, type: f32}
    volume_flow: {at: 42, type: f32}
    temperature: {at: 44, type: f32, absent: -9999}
    pressure: {at: 46, type: f32, absent: -9999}
    density: {at: 48, type: f32, absent: -9999}

archives:
  two_hour:
    input: 2000
    depth: 432
    select: {holding: 100, type: u16, value: index}
    record: &record
      start: {at: 0, type: ymdhms}
      end: {at: 6, type: ymdhms}
      station:
        mass: {at: 12, type: f64}
        mass_start: {at: 16, type: f64}
        mass_end: {at: 20, type: f64}
        volume: {at: 24, type: f64}
        volume_start: {at: 28, type: f64}
        volume_end: {at: 32, type: f64}
        standard_volume: {at: 36, type: f64}
        standard_volume_start: {at: 40, type: f64}
        standard_volume_end: {at: 44, type: f64}
        mass_flow: {at: 48, type: f32}
        volume_flow: {at: 50, type: f32}
        temperature: {at: 52, type: f32, absent: -9999}
        pressure: {at: 54, type: f32, absent: -9999}
        density: {at: 56, type: f32, absent: -9999}
        density_15: {at: 58, type: f32, absent: -9999}
        density_20: {at: 60, type: f32, absent: -9999}
        bik_density: {at: 62, type: f32, absent: -9999}
        bik_temperature: {at: 64, type: f32, absent: -9999}
        bik_pressure: {at: 66, type: f32, absent: -9999}
        bik_flow: {at: 68, type: f32, absent: -9999}
        water_volume: {at: 70, type: f32, absent: -9999}
        viscosity: {at: 72, type: f32, absent: -9999}
      line_step: 50
      line:
        mass: {at: 80, type: f64}
        mass_start: {at: 84, type: f64}
        mass_end: {at: 88, type: f64}
        volume: {at: 92, type: f64}
        volume_start: {at: 96, type: f64}
        volume_end: {at: 100, type: f64}
        standard_volume: {at: 104, type: f64}
        standard_volume_start: {at: 108, type: f64}
        standard_volume_end: {at: 112, type: f64}
        mass_flow: {at: 116, type: f32}
        volume_flow: {at: 118, type: f32}
        temperature: {at: 120, type: f32, absent: -9999}
        pressure: {at: 122, type: f32, absent: -9999}
        density: {at: 124, type: f32, absent: -9999}
  shift:
    input: 3000
    depth: 108
    select: {holding: 101, type: u16, value: index}
    record: *record
  day:
    input: 4000
    depth: 35
    select: {holding: 102, type: u16, value: index}
    record: *record

measurements:
  kmh:
    input: 6000
    start:
      - {holding: 200, type: u16, value: line}
      - {holding: 201, type: u16, value: control_line}
      - {holding: 202, type: u32, value: seconds}
      - {holding: 210, type: u16, value: 1}
    abort: &abort {holding: 210, type: u16, value: 9}
    state: &state {at: 0, type: u16, running: 1, done: 2, failed: 3}
    counter: &counter {at: 1, type: u32}
    progress: &progress {at: 3, type: u16}
    results:
      M_work: {at: 10, type: f64}
      M_control: {at: 14, type: f64}
      Q_work: {at: 18, type: f32}
      Q_control: {at: 20, type: f32}
      t_work: {at: 22, type: f32}
      P_work: {at: 24, type: f32}
      t_control: {at: 26, type: f32}
      P_control: {at: 28, type: f32}
  mass_proving:
    input: 6000
    start:
      - {holding: 200, type: u16, value: line}
      - {holding: 204, type: u16, value: point}
      - {holding: 210, type: u16, value: 2}
    abort: *abort
    state: *state
    counter: *counter
    progress: *progress
    results:
      Q: {at: 10, type: f32}
      time: {at: 12, type: f32}
      t_pu: {at: 14, type: f32}
      P_pu: {at: 16, type: f32}
      rho_pp: {at: 18, type: f32}
      t_pp: {at: 20, type: f32}
      P_pp: {at: 22, type: f32}
      N: {at: 24, type: f64}
      W: {at: 28, type: f32}
  volume_proving:
    input: 6000
    start:
      - {holding: 200, type: u16, value: line}
      - {holding: 204, type: u16, value: point}
      - {holding: 210, type: u16, value: 3}
    abort: *abort
    state: *state
    counter: *counter
    progress: *progress
    results:
      Q: {at: 10, type: f32}
      time: {at: 12, type: f32}
      t_pu: {at: 14, type: f32}
      P_pu: {at: 16, type: f32}
      rho_pp: {at: 18, type: f32}
      t_pp: {at: 20, type: f32}
      P_pp: {at: 22, type: f32}
      N: {at: 24, type: f64}
      W: {at: 28, type: f32}
      t_pr: {at: 30, type: f32}
      P_pr: {at: 32, type: f32}
      f: {at: 34, type: f32}
