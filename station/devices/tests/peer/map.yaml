format: 1
title: pymodbus
lines: 1
order: cdab
write_function: 6
archives:
  day:
    holding: 100
    depth: 30
    select: {holding: 10, type: u16, value: number}
    record:
      end: {at: 0, type: unix}
      line:
        mass: {at: 2, type: f64}
        density: {at: 6, type: f32}
        temperature: {at: 8, type: i16, scale: 0.1}
        mass_end: {at: 9, type: u32, scale: 0.001}
