id: station/passport
version: 1.0.0
document: ПЕТРОЛСОФТ, рисунки 8.2 и 8.3
title: Паспорт качества нефти и масса нетто за период
extends: petrolsoft/net-mass@1.0.0
use: [station/quality]

override:
  inputs:
    W_salt: {when: ~, optional: true, decimals: 4}
    W_solids: {title: Массовая доля механических примесей, decimals: 4}
    t_line: {decimals: 1}
    P_line: {decimals: 2}

header:
  number: Номер паспорта
  date: Дата паспорта
  place: Пункт приёма-сдачи
  system: Система измерений
  laboratory: Лаборатория предприятия
  accreditation: Номер аттестата аккредитации
  tank: Резервуар (мера вместимости)
  verifier: Ответственный за испытания
  assistant: Лаборант

protocol:
  - title: |
      ПАСПОРТ КАЧЕСТВА НЕФТИ
      № {header.number} от {header.date}
    when: product == "crude"
  - title: |
      ПАСПОРТ КАЧЕСТВА НЕФТЕПРОДУКТА
      № {header.number} от {header.date}
    when: product != "crude"
  - fields: [place, laboratory, accreditation, system, tank]
  - text: "Дата и время отбора пробы: с {period_start} по {period_end}"
  - {text: За этот период перекачки не было., when: amount == 0}
  - table: Результаты испытаний
    columns:
      - title: Наименование показателя
        columns:
          - {title: Метод испытаний, text: Результат испытаний}
          - title: МИ на СИКН
            columns:
              - {value: t_line, title: Температура при условиях измерений}
              - {value: P_line, title: Давление при условиях измерений}
              - rho_line
              - rho20
              - rho15
          - {title: ГОСТ 2477, when: amount == 0 || water_method != "analyser", columns: [W_water]}
          - {title: по влагомеру, when: amount > 0 && water_method == "analyser", columns: [W_water]}
          - {title: ГОСТ 21534, columns: [chlorides, W_salt]}
          - {title: ГОСТ 6370, columns: [W_solids]}
          - {title: ГОСТ Р 51947, columns: [sulphur]}
          - {title: ГОСТ 1756, columns: [vapour_pressure, vapour_mmHg]}
          - {title: ГОСТ 2177, columns: [yield_200, yield_300]}
          - {title: ГОСТ 11851, columns: [paraffin]}
          - {title: ГОСТ Р 50802, columns: [hydrogen_sulphide, mercaptans]}
          - {title: "", columns: [organic_chlorides]}
  - {text: "Плотность измерена в лаборатории: {rho_lab} кг/м³ при {t_lab} °C.", when: amount > 0 && given(rho_lab)}
  - table: Масса нетто за период
    columns:
      - {value: M_gross, title: Масса брутто}
      - {value: W_ballast, title: Доля балласта}
      - {value: M_ballast, title: Масса балласта}
      - {value: M_net, title: Масса нетто}
  - signatures: [verifier, assistant]

# ρ20, доля воды и масса брутто взяты из примеров petrolsoft/net-mass; остальное досчитано отдельно от программы.
examples:
  - title: Массовый счётчик и влагомер
    inputs:
      {period_start: 20.05.2025 00:00, period_end: 21.05.2025 00:00, meter: mass, amount: 1054.481, t_line: -3.45, P_line: 3.44,
       rho_bik: 836.88, t_bik: 23.83, P_bik: 3.39, water_method: analyser, water: 0.64, rho_water: 1053.9, chlorides: 32,
       W_solids: 0.0027, vapour_pressure: 101.325}
    expect:
      verdict: none
      values: {W_salt: 0.0038210774764, M_ballast: 8.5732123867, M_net: 1045.9077876, rho_line: 856.46865892, vapour_mmHg: 760}
  - title: Объёмный счётчик, плотность и вода из лаборатории
    inputs:
      {period_start: 20.05.2025 00:00, period_end: 21.05.2025 00:00, meter: volume, amount: 5651.158, t_line: -4.76, P_line: 2.01,
       rho_lab: 824.1, t_lab: 22, water_method: lab_volume, water: 0.69, rho_water: 1064.9, chlorides: 79.5, W_solids: 0.0155}
    expect: {values: {W_salt: 0.0096295308162, M_ballast: 43.699976936, M_net: 4731.5145841, vapour_mmHg: null}}
  - title: Перекачки не было
    inputs: {period_start: 20.05.2025 00:00, period_end: 21.05.2025 00:00, meter: mass, amount: 0}
    expect: {values: {M_net: 0, rho20: null, W_salt: null}}
  - title: Соли заданы дважды
    inputs:
      {period_start: 20.05.2025 00:00, period_end: 21.05.2025 00:00, meter: mass, amount: 10, t_line: 20, P_line: 0, rho_lab: 850,
       t_lab: 20, water_method: lab_mass, water: 0.1, chlorides: 85, W_salt: 0.5, W_solids: 0}
    expect: {refused: true}
