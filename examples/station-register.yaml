# Журнал за трое суток; паспорт за последние не введён. Данные синтетические.
procedure: station/register
header: {system: СИКН № 1}
inputs:
  meter: mass
  period_start: 20.05.2025 00:00
  period_end: 23.05.2025 00:00
  periods:
    - {start: 20.05.2025 00:00, end: 21.05.2025 00:00, M_end: 91485.412, V: 6241.9, M: 5279.412, t: 27.8, P: 1.85, rho: 845.8,
       passport_number: "12", net: 5272.603}
    - {start: 21.05.2025 00:00, end: 22.05.2025 00:00, M_end: 91485.412, V: 0, M: 0, state: idle}
    - {start: 22.05.2025 00:00, end: 23.05.2025 00:00, M_end: 95611.52, V: 4871.4, M: 4126.108, t: 26.2, P: 1.79, rho: 847, state: no_passport}
