# Паспорт качества за сутки. Данные синтетические.
procedure: station/passport
header: {number: "12", date: 21.05.2025, system: СИКН № 1}
inputs:
  period_start: 20.05.2025 00:00
  period_end: 21.05.2025 00:00
  meter: mass
  amount: 5279.412
  t_line: 27.8
  P_line: 1.85
  rho_bik: 846.3
  t_bik: 27.1
  P_bik: 1.81
  water_method: lab_mass
  water: 0.12
  chlorides: 24.5
  W_solids: 0.0061
  sulphur: 1.12
  vapour_pressure: 48.2
  yield_200: 24
  yield_300: 45.5
  paraffin: 3.1
  hydrogen_sulphide: 4
