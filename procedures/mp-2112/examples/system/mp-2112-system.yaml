# Поверка СИКГ. Данные синтетические.
procedure: mp-2112/system
header: {number: 2, place: учебный пример}
inputs:
  date: 15.06.2026
  verification: periodic
  inspection: да
  trial: да
  documents: да
  access: да
  t_air: 21
  humidity: 55
  P_air: 100.4
  software:
    - {program: computer, version: 1.23}
  instruments:
    - {kind: temperature, instrument: датчик температуры, serial: "0101", certificate: П-0101, valid_until: 01.03.2027}
    - {kind: pressure, instrument: датчик давления, serial: "0102", certificate: П-0102, valid_until: 01.03.2028}
    - {kind: computer, instrument: ИВК, serial: "0103", certificate: П-0103, valid_until: 20.11.2026}
    - {kind: meter, instrument: вихревой расходомер, serial: "0104", certificate: П-0104, valid_until: 01.02.2027}
    - {kind: barrier, instrument: барьер, serial: "0105", certificate: П-0105, valid_until: 01.09.2026}
  budget: ../budget/mp-2112-composition.yaml
