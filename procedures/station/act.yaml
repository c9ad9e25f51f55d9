id: station/act
version: 1.1.0
document: ПЕТРОЛСОФТ, раздел 8
title: Акт приёма-сдачи
kind: act
gives:
  date: header.date
use: [common/report-period@1.1.0, common/date-doubts@1.1.0]

inputs:
  batches:
    title: Партии
    label: "{start} – {end}"
    note: Формы акта в руководстве нет. Эта перечисляет то, что даёт паспорт качества каждого периода.
    columns:
      start: {title: Начало, type: text}
      end: {title: Конец, type: text}
      state:
        title: Данные
        one_of: {ready: полные, idle: перекачки не было, no_record: нет записи, no_passport: нет паспорта, outdated: паспорт устарел}
        default: ready
      passport_number: {title: Паспорт качества №, type: text, optional: true}
      passport: {title: Паспорт качества, type: job, procedure: station/passport@1.1.0, any_of_kind: true, when: state == "ready"}

steps:
  - each: batches
    when: state == "ready" || state == "idle"
    V: {title: Объём расчётный, unit: м³, formula: 'if(state == "idle", 0, passport.V)'}
    M_gross: {title: Масса брутто, unit: т, formula: 'if(state == "idle", 0, passport.M_gross)'}
    M_ballast: {title: Масса балласта, unit: т, formula: 'if(state == "idle", 0, passport.M_ballast)'}
    M_net: {title: Масса нетто, unit: т, formula: 'if(state == "idle", 0, passport.M_net)'}
  - complete: {title: Есть данные за каждый период, formula: all(given(M_net))}
    V_total: {title: Объём расчётный, unit: м³, formula: sum(V)}
    M_gross_total: {title: Масса брутто, unit: т, formula: sum(M_gross)}
    M_ballast_total: {title: Масса балласта, unit: т, formula: sum(M_ballast)}
    M_net_total: {title: Масса нетто, unit: т, formula: sum(M_net)}

checks:
  - id: passport_belongs
    title: Паспорт относится к периоду своей партии
    each: batches
    when: given(passport)
    holds: state == "ready" && passport.period_start == start && passport.period_end == end
    on_failure: refuse
  - id: batch_once
    title: Каждая партия названа один раз
    each: batches
    holds: count(batches, where(start == this(start))) == 1
    on_failure: refuse

header:
  number: Номер акта
  date: Дата акта
  place: Пункт приёма-сдачи
  supplier: Сдающая сторона
  receiver: Принимающая сторона
  contract: Договор
  handed_by: Сдал
  received_by: Принял

protocol:
  - title: |
      АКТ ПРИЁМА-СДАЧИ
      № {header.number} от {header.date}
  - fields: [place, system, supplier, receiver, contract]
  - text: "Период: с {period_start} по {period_end}"
  - {conclusion: "АКТ НЕПОЛНЫЙ: данные есть не за каждый период, итог не подводится.", when: not(complete)}
  - table: Партии
    when: count(batches) <= 4
    each: batches
    columns:
      - title: Показатель
        columns: &batch
          - {title: Период, text: "{start} – {end}"}
          - {value: state, when: any(state != "ready")}
          - passport_number
          - V
          - M_gross
          - {value: passport.t_line, title: Температура}
          - {value: passport.P_line, title: Давление}
          - {value: passport.rho_line, title: Плотность}
          - {value: passport.W_water, title: Доля воды}
          - {value: passport.chlorides, title: Хлористые соли}
          - {value: passport.W_salt, title: Доля хлористых солей}
          - {value: passport.W_solids, title: Доля механических примесей}
          - {value: passport.sulphur, title: Доля серы}
          - M_ballast
          - M_net
  - {table: Партии, when: count(batches) > 4, each: batches, columns: *batch}
  - {table: Итого, when: complete, columns: [V_total, M_gross_total, M_ballast_total, M_net_total]}
  - {conclusion: "Масса нетто: {M_net_total} т.", when: complete}
  - {text: Доли — массовые. Итоги получены из неокруглённых значений., when: complete}
  - {table: Замечания к записям, each: remarks, columns: [subject, remark]}
  - {signatures: [handed_by, received_by], when: complete}

# Балласт обеих партий — 0,5 %.
examples:
  - title: Две партии и простой
    inputs:
      period_start: A
      period_end: D
      batches:
        - &first
          start: A
          end: B
          passport:
            {procedure: station/passport@1.1.0, inputs: {period_start: A, period_end: B, meter: mass, amount: 1000,
             t_line: 20, P_line: 0, rho_lab: 850, t_lab: 20, water_method: lab_mass, water: 0.48, chlorides: 85, W_solids: 0.01}}
        - {start: B, end: C, state: idle}
        - start: C
          end: D
          passport:
            {procedure: station/passport@1.1.0, inputs: {period_start: C, period_end: D, meter: mass, amount: 200,
             t_line: 20, P_line: 0, rho_lab: 850, t_lab: 20, water_method: lab_mass, water: 0.48, chlorides: 85, W_solids: 0.01}}
    expect: {values: {complete: true, M_gross_total: 1200, M_ballast_total: 6, M_net_total: 1194}}
  - title: Без паспорта итога нет
    inputs: {period_start: A, period_end: C, batches: [*first, {start: B, end: C, state: no_passport}]}
    expect: {values: {complete: false, M_gross_total: null, M_net_total: null}}
  - title: Партия названа дважды
    inputs: {period_start: A, period_end: B, batches: [*first, *first]}
    expect: {refused: true}
