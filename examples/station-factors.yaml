# К-фактор массомера по трём поверкам. Данные синтетические.
procedure: station/factors
header: {system: СИКН № 1, line: "1", factor: "К-фактор, имп/т"}
inputs:
  results:
    - {order: 1, protocol: "3", date: 14.05.2023, outcome: pass, value: 72004.1}
    - {order: 2, protocol: "11", date: 12.05.2024, outcome: pass, value: 72011.6}
    - {order: 3, protocol: "24", date: 15.05.2025, outcome: pass, value: 72026.9}
