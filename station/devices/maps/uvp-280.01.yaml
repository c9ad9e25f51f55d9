# УВП-280.01, учёт нефти. НА ПРИБОРЕ НЕ ПРОВЕРЕНА и с руководством изготовителя не сверена.
# Адреса взяты такими, какими их использует открытая программа Nikolay-Tob/uvp280-monitor.
# Перед вводом в работу сверьте каждую величину и её единицу с отчётом самого вычислителя.
#
# Карта только читает. Запрос архива по времени известен не полностью, поэтому доступна лишь последняя
# запись каждого вида: всё, что пропущено за время простоя станции, остаётся пробелом до импорта.
format: 1
title: УВП-280.01
untried: true
lines: 4

# Порядок байтов настраивается в приборе и определяется по его константам.
order: [abcd, cdab, badc, dcba]
checks:
  - {holding: 110, type: i32, equals: 1234567890}
  - {holding: 112, type: f32, equals: 123.4567}
  - {holding: 114, type: f64, equals: 123.45678901234}
clock: {holding: 1800, type: dmyhms}

current:
  station:
    mass_end: {input: 3500, type: f64}
    mass_flow: {input: 3504, type: f32}
    volume_end: {input: 3512, type: f64}
    volume_flow: {input: 3516, type: f32}
    bik_pressure: {input: 3550, type: f32}
    bik_temperature: {input: 3552, type: f32}
    bik_density: {input: 3554, type: f32}
    density_15: {input: 3556, type: f32}
    density_20: {input: 3558, type: f32}
    water_volume: {input: 3560, type: f32}
    water_mass: {input: 3562, type: f32}
    viscosity: {input: 3564, type: f32}
    bik_flow: {input: 3566, type: f32}
  line_step: 100
  line:
    pressure: {input: 3600, type: f32}
    temperature: {input: 3602, type: f32}
    density: {input: 3604, type: f32}
    mass_end: {input: 3606, type: f64}
    mass_flow: {input: 3610, type: f32}
    volume_end: {input: 3618, type: f64}
    volume_flow: {input: 3622, type: f32}

archives:
  # Здесь прибор показывает часовой либо двухчасовой отчёт; он должен быть настроен на двухчасовой.
  two_hour:
    input: 15000
    record: &record
      start: {at: 2, type: dmyhms}
      end: {at: 8, type: dmyhms}
      # В записи есть второй набор давления, температуры и плотностей (смещения 80…89). Какой из двух
      # относится к БИК, неизвестно, поэтому второй не читается, а величины bik_* остаются пустыми.
      station:
        pressure: {at: 14, type: f32}
        temperature: {at: 16, type: f32}
        density: {at: 18, type: f32}
        density_15: {at: 20, type: f32}
        density_20: {at: 22, type: f32}
        water_volume: {at: 24, type: f32}
        water_mass: {at: 26, type: f32}
        viscosity: {at: 28, type: f32}
        mass_flow: {at: 30, type: f32}
        mass: {at: 32, type: f64}
        mass_start: {at: 36, type: f64}
        mass_end: {at: 40, type: f64}
        device_net_mass: {at: 44, type: f64}
        device_ballast: {at: 56, type: f64}
        volume: {at: 60, type: f64}
        volume_15: {at: 64, type: f64}
        volume_20: {at: 68, type: f64}
        volume_start: {at: 72, type: f64}
        volume_end: {at: 76, type: f64}
      line_step: 100
      line:
        pressure: {at: 100, type: f32}
        temperature: {at: 102, type: f32}
        density: {at: 104, type: f32}
        mass_flow: {at: 106, type: f32}
        mass: {at: 108, type: f64}
        mass_start: {at: 112, type: f64}
        mass_end: {at: 116, type: f64}
        device_net_mass: {at: 120, type: f64}
        device_ballast: {at: 132, type: f64}
        volume: {at: 136, type: f64}
        volume_15: {at: 140, type: f64}
        volume_20: {at: 144, type: f64}
        volume_start: {at: 148, type: f64}
        volume_end: {at: 152, type: f64}
  shift: {input: 15500, record: *record}
  day: {input: 16000, record: *record}
