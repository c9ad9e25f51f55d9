# Суточный отчёт с паспортом качества. Данные синтетические.
procedure: station/report
header: {system: СИКН № 1}
inputs:
  period: day
  meter: mass
  period_start: 20.05.2025 00:00
  period_end: 21.05.2025 00:00
  readings:
    - {record: 1, part: system, name: СИКН, V: 6241.9, M: 5279.412, M_before: 86206, M_after: 91485.412, t: 27.8, P: 1.85, rho: 845.8}
    - {record: 1, part: line, name: ИЛ 1, V: 6241.9, M: 5279.412, M_before: 57493, M_after: 62772.412, t: 27.8, P: 1.85, rho: 845.8}
    - {record: 1, part: line, name: ИЛ 2, V: 0, M: 0, M_before: 28713, M_after: 28713, t: 12.4, P: 0.02}
    - {record: 1, part: quality, name: БИК, t: 27.1, P: 1.81, rho: 846.3, Q: 2.4, water: 0.1}
  passport_number: "12"
  passport: station-passport.yaml
