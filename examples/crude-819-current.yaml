# Токовые входы. Данные синтетические.
procedure: mp-2602/current
inputs:
  readings:
    - {channel: "ИВК рабочий, вход 1", I_ref: 4, I_meas: 4.0022}
    - {channel: "ИВК рабочий, вход 1", I_ref: 8, I_meas: 7.9886}
    - {channel: "ИВК рабочий, вход 1", I_ref: 12, I_meas: 11.9935}
    - {channel: "ИВК рабочий, вход 1", I_ref: 16, I_meas: 15.9919}
    - {channel: "ИВК рабочий, вход 1", I_ref: 20, I_meas: 20.0026}
    - {channel: "ИВК резервный, вход 1", I_ref: 4, I_meas: 4.0093}
    - {channel: "ИВК резервный, вход 1", I_ref: 8, I_meas: 8.0087}
    - {channel: "ИВК резервный, вход 1", I_ref: 12, I_meas: 12.0017}
    - {channel: "ИВК резервный, вход 1", I_ref: 16, I_meas: 15.9881}
    - {channel: "ИВК резервный, вход 1", I_ref: 20, I_meas: 20.0079}
