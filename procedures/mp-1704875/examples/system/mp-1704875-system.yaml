# Поверка СИКН: две линии поверены сейчас, одна раньше, одна выведена из эксплуатации. Данные синтетические.
procedure: mp-1704875/system
header: {number: 2, place: учебный пример}
inputs:
  date: 15.06.2026
  verification: periodic
  inspection: да
  trial: да
  conditions: да
  lines: 4
  Q_type_min: 15
  Q_type_max: 300
  software:
    - {program: computer, version: 6.4.1, checksum: 2B217A52}
    - {program: workstation, version: 9.13, checksum: AC7F9EE3}
  instruments:
    - {kind: temperature, instrument: датчик температуры, serial: "0101", certificate: П-0101, valid_until: 01.03.2027}
    - {kind: pressure, instrument: датчик давления, serial: "0102", certificate: П-0102, valid_until: 01.03.2028}
    - {kind: computer, instrument: ИВК, serial: "0103", certificate: П-0103, valid_until: 20.11.2026}
    - {kind: densitometer, instrument: плотномер, serial: "0104", certificate: П-0104, valid_until: 01.02.2027}
    - {kind: water_analyser, instrument: влагомер, serial: "0105", certificate: П-0105, valid_until: 01.09.2026}
  channels:
    - {line: 1, method: complete, proving: ../channel/mp-1704875-mf.yaml}
    - {line: 2, method: complete, proving: ../channel/mp-1704875-km-control.yaml}
    - {line: 3, method: certificate, role: working, channel_document: П-0107, channel_valid_until: 01.12.2026, Q_low: 22, Q_high: 85}
    - {line: 4, method: out_of_service, channel_document: распоряжение № 7}
