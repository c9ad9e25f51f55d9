# Акт приёма-сдачи за двое суток, из которых вторые СИКН стояла. Данные синтетические.
procedure: station/act
header: {number: "5", date: 22.05.2025, system: СИКН № 1}
inputs:
  period_start: 20.05.2025 00:00
  period_end: 22.05.2025 00:00
  batches:
    - {start: 20.05.2025 00:00, end: 21.05.2025 00:00, passport_number: "12", passport: station-passport.yaml}
    - {start: 21.05.2025 00:00, end: 22.05.2025 00:00, state: idle}
