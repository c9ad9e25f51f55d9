procedure: mp-1744/system
header: {number: 2, place: учебный пример, system_serial: "0001"}
inputs:
  date: 15.06.2026
  verification: periodic
  inspection: да
  trial: да
  conditions: да
  t_air: 18.5
  t_shelter: 21
  lines: 2
  software:
    - {program: computer, version: "1.0", checksum: 0a1b2c3d, expected_version: "1.0", expected_checksum: 0A1B2C3D}
    - {program: workstation, checksum: 11223344, expected_checksum: 11223344}
  instruments:
    - {kind: temperature, instrument: датчик температуры, serial: "0101", certificate: П-0101, valid_until: 01.03.2027}
    - {kind: pressure, instrument: датчик давления, serial: "0102", certificate: П-0102, valid_until: 01.03.2028}
    - {kind: computer, instrument: ИВК, serial: "0103", certificate: П-0103, valid_until: 20.11.2026}
    - {kind: densitometer, instrument: плотномер, serial: "0104", certificate: П-0104, valid_until: 01.02.2027}
    - {kind: meter, instrument: массомер, serial: "0105", certificate: П-0105, valid_until: 01.09.2026, instrument_line: 2}
    - {kind: meter, instrument: массомер, serial: "0106", instrument_line: 1}
  channels:
    - {line: 1, method: complete, proving: channel.json}
    - {line: 2, method: elements, role: working}

  # Нужно только для выгрузки в ФГИС «Аршин»; номера вымышлены.
  type_number: 00000-00
  modification: нет модификации
  sign_cipher: АБ
  system_valid_until: 14.06.2027
  sticker: "00000000001"
  sign_in_passport: нет
  sign_on_system: да
  humidity: 55
  P_air: 100.4
  means:
    - {means_kind: registered_standard, means_number: 00000.00.1Р.00000001}
    - {means_kind: instrument, means_number: 00000-01, means_serial: "0107"}
