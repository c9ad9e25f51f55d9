id: station/register
version: 1.1.0
document: ПЕТРОЛСОФТ, раздел 8
title: Журнал регистрации показаний средств измерений
kind: register
use: [common/report-period@1.1.0]

inputs:
  meter:
    title: Счётчики
    one_of: {mass: массовые, volume: объёмные}
    note: Средние взвешиваются по массе у массовых счётчиков и по объёму у объёмных.
  periods:
    title: Периоды
    label: "{start} – {end}"
    note: Формы журнала в руководстве нет. Строка здесь — итоги одного отчёта по СИКН в целом.
    columns:
      start: {title: Начало, type: text}
      end: {title: Конец, type: text}
      state:
        title: Данные
        one_of: {ready: полные, idle: перекачки не было, no_record: нет записи, no_passport: нет паспорта, outdated: паспорт устарел}
        default: ready
      V_end: {title: Объём нарастающий, unit: м³, optional: true}
      M_end: {title: Масса нарастающая, unit: т, optional: true}
      V: {title: Объём, unit: м³, min: 0, optional: true}
      M: {title: Масса брутто, unit: т, min: 0, optional: true}
      t: {title: Температура, symbol: t, unit: °C, optional: true}
      P: {title: Давление, symbol: P, unit: МПа, optional: true}
      rho: {title: Плотность, symbol: ρ, unit: кг/м³, optional: true}
      passport_number: {title: Паспорт №, type: text, optional: true}
      net: {title: Масса нетто, unit: т, min: 0, when: state == "ready"}

steps:
  - each: periods
    weight: {title: Вес периода в средних, formula: 'if(meter == "mass", M, V)'}
  - complete: {title: Есть записи за каждый период, formula: all(state != "no_record")}
  - when: complete
    V_total: {title: Объём, unit: м³, formula: sum(V)}
    M_total: {title: Масса брутто, unit: т, formula: sum(M)}
    net_total: {title: Масса нетто, unit: т, formula: 'sum(net, where(state != "idle"))'}
  - when: complete && sum(weight) > 0
    t_mean: {title: Средняя температура, unit: °C, formula: weighted(t)}
    P_mean: {title: Среднее давление, unit: МПа, formula: weighted(P)}
    rho_mean: {title: Средняя плотность, unit: кг/м³, formula: weighted(rho)}

functions:
  weighted:
    title: Среднее, взвешенное по количеству; периоды без перекачки в него не входят
    of: [x]
    formula: sum(x * weight, where(weight > 0)) / sum(weight)

doubts:
  - id: mass_and_volume
    title: Отличие массы от произведения объёма на плотность
    about: M
    each: periods
    when: V > 1 && M > 1
    value: (M / (V * rho / 1000) - 1) * 100
    within: 5
    unit: "%"
    likely: похоже, одна из трёх величин записана не в тех единицах или с опиской
    source: Наша оценка. Плотность измеряют при других температуре и давлении, но это единицы процентов.
  - id: net_above_gross
    title: Масса нетто больше массы брутто
    about: net
    each: periods
    holds: net <= M * if(meter == "mass", 1, 1.01) + 0.001
    likely: похоже, паспорт относится к другому периоду
    source: Масса нетто — это масса брутто без балласта; для объёмных счётчиков оставлен запас 1 % на разные плотности.

header:
  operator: Оператор

protocol:
  - title: |
      ЖУРНАЛ РЕГИСТРАЦИИ ПОКАЗАНИЙ СРЕДСТВ ИЗМЕРЕНИЙ
      {header.system}
  - text: "Период: с {period_start} по {period_end}"
  - {conclusion: "ЖУРНАЛ НЕПОЛНЫЙ: записи есть не за каждый период, итог не подводится.", when: not(complete)}
  - table: Показания
    each: periods
    columns:
      - start
      - end
      - {title: Нарастающие на конец периода, columns: [{value: V_end, title: Объём}, {value: M_end, title: Масса}]}
      - {title: За период, columns: [V, M, t, P, rho]}
      - passport_number
      - net
      - {value: state, when: any(state != "ready")}
  - {table: Итого, when: complete, columns: [V_total, M_total, t_mean, P_mean, rho_mean, net_total]}
  - {text: "Масса нетто не подводится: действующий паспорт качества есть не за каждый период.", when: complete && not(given(net_total))}
  - {table: Замечания к записям, each: remarks, columns: [subject, remark]}
  - signatures: [operator]

# Числа подобраны так, чтобы итоги проверялись в уме.
examples:
  - title: Средние по массе; простой в них не входит
    inputs:
      meter: mass
      period_start: A
      period_end: D
      periods:
        - &first {start: A, end: B, V: 120, M: 100, t: 10, P: 1, rho: 840, net: 99}
        - {start: B, end: C, state: idle, V: 0, M: 0}
        - {start: C, end: D, V: 350, M: 300, t: 30, P: 2, rho: 860, net: 298}
    expect: {values: {V_total: 470, M_total: 400, t_mean: 25, P_mean: 1.75, rho_mean: 855, net_total: 397}}
  - title: Без паспорта нет итога нетто
    inputs: {meter: mass, period_start: A, period_end: C, periods: [*first, {start: B, end: C, state: no_passport, M: 50}]}
    expect: {values: {M_total: 150, V_total: null, net_total: null}}
  - title: Без записи нет никакого итога
    inputs: {meter: mass, period_start: A, period_end: C, periods: [*first, {start: B, end: C, state: no_record}]}
    expect: {values: {complete: false, M_total: null, t_mean: null}}
