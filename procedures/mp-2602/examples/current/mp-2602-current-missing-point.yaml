# У резервного ИВК пять показаний, но 12 мА повторено, а 16 мА нет.
# Синтетический пример. Создан командой python3 -m reference; правки будут затёрты.
procedure: mp-2602/current
inputs:
  readings:
    - {channel: "ИВК рабочий", I_ref: 4, I_meas: 4.0012}
    - {channel: "ИВК рабочий", I_ref: 8, I_meas: 7.9979}
    - {channel: "ИВК рабочий", I_ref: 12, I_meas: 12.0004}
    - {channel: "ИВК рабочий", I_ref: 16, I_meas: 16.0017}
    - {channel: "ИВК рабочий", I_ref: 20, I_meas: 19.9991}
    - {channel: "ИВК резервный", I_ref: 4, I_meas: 4.0024}
    - {channel: "ИВК резервный", I_ref: 8, I_meas: 7.9958}
    - {channel: "ИВК резервный", I_ref: 12, I_meas: 12.0008}
    - {channel: "ИВК резервный", I_ref: 12, I_meas: 12.001}
    - {channel: "ИВК резервный", I_ref: 20, I_meas: 19.9982}
