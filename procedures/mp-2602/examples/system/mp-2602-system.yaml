# Поверка СИКН: барьеры не поверены, поэтому проверены токовые входы. Данные синтетические.
procedure: mp-2602/system
header: {number: 2, place: учебный пример}
inputs:
  date: 15.06.2026
  verification: periodic
  inspection: да
  trial: да
  t_air: 19
  humidity: 55
  P_air: 100.4
  lines: 2
  software:
    - {program: ИВК, version: "1.0", expected_version: "1.0"}
  instruments:
    - {kind: temperature, instrument: датчик температуры, serial: "0101", certificate: П-0101, valid_until: 01.03.2027}
    - {kind: pressure, instrument: датчик давления, serial: "0102", certificate: П-0102, valid_until: 01.03.2028}
    - {kind: computer, instrument: ИВК, serial: "0103", certificate: П-0103, valid_until: 20.11.2026}
    - {kind: densitometer, instrument: плотномер, serial: "0104", certificate: П-0104, valid_until: 01.02.2027}
    - {kind: water_analyser, instrument: влагомер, serial: "0105", certificate: П-0105, valid_until: 01.09.2026}
    - {kind: prover, instrument: ТПУ, serial: "0106", certificate: П-0106, valid_until: 01.05.2027}
    - {kind: meter, instrument: массомер, serial: "0107", certificate: П-0107, valid_until: 01.10.2026, instrument_line: 2}
    - {kind: barrier, instrument: барьер, serial: "0108", certified: нет}
  channels:
    - {line: 1, method: complete, proving: ../channel/mp-2602-transmitter.yaml}
    - {line: 2, method: elements, role: working, meter_error: 0.2}
  current: ../current/mp-2602-current.yaml
  net_error: ../net-error/mp-2602-net-error-laboratory.yaml
