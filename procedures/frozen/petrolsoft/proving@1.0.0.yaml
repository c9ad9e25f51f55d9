id: petrolsoft/proving
version: 1.0.0
title: Общее для приложений 2 и 3 руководства ПЕТРОЛСОФТ
use: [common/rounding, common/product, common/prover, common/error-budget]

override:
  inputs:
    product: {default: crude}
    time: {when: ~, optional: true}
  tables:
    materials: {clause: таблица Б.2 МП 1744-14-2025}
    student_table: {clause: таблица Е.1}
    z_table: {clause: таблица Е.2}

inputs:
  delta_pu: {title: Относительная погрешность установки, symbol: δ_ПУ, unit: "%", min: 0}
  rho_lab: {title: Плотность в лаборатории, symbol: ρ_лаб, unit: кг/м³, above: 0, optional: true}
  t_lab: {title: Температура в лаборатории, symbol: t_лаб, unit: °C, when: given(rho_lab)}
  S_limit: {title: Допускаемое СКО, unit: "%", above: 0, optional: true}
  delta_limit:
    title: Пределы допускаемой погрешности
    unit: "%"
    above: 0
    optional: true
    note: Руководство норм не устанавливает. Без этого предела заключение «годен» не выдаётся.

functions:
  manual_error:
    title: Относительная погрешность, %
    of: [theta, eps, S, Z]
    formula: if(systematic_prevails(theta, S), theta, Z * (theta + eps))
    note: В отличие от трёх МП, Z·(Θ + ε) действует и при Θ/S < 0,8; ниже 0,5 принято Z = 0,81.

steps:
  - when: given(rho_lab)
    rho15_lab: {title: Плотность при 15 °C по лаборатории, unit: кг/м³, formula: "rho15(product, rho_lab, t_lab, 0, 0.01)", clause: шаг 1}
  - each: runs
    when: not(given(rho_lab))
    rho15_pp:
      title: Плотность при 15 °C по плотномеру
      unit: кг/м³
      formula: rho15(product, rho_pp, t_pp, P_pp, 0.01)
      clause: шаг 1
      note: Без лабораторной плотности ρ15 находится по плотномеру, как в приложении 3.
  - each: runs
    rho15: {title: Плотность при 15 °C, symbol: ρ_15, unit: кг/м³, formula: "if(given(rho_lab), rho15_lab, rho15_pp)", clause: шаг 1}
  - Q_min: {title: Наименьший расход, symbol: Q_min, formula: min(Q), note: "По отдельным измерениям, как напечатано."}
    Q_max: {title: Наибольший расход, symbol: Q_max, formula: max(Q)}
    student: {title: Квантиль Стьюдента, symbol: "t_(P,n)", decimals: 3, when: n_total > 1, formula: student_for(n_total), clause: таблица Е.1}
    eps: {title: Случайная погрешность, symbol: ε, unit: "%", formula: student * S}
    Z:
      title: Коэффициент Z
      symbol: Z_(P)
      decimals: 3
      when: not(systematic_prevails(theta, S))
      formula: z_table(theta / S)
      clause: таблица Е.2
    delta: {title: Относительная погрешность, symbol: δ, unit: "%", formula: "manual_error(theta, eps, S, Z)"}

checks:
  - {id: repeatability, title: СКО в рабочем диапазоне, needs: S_limit, value: S, at_most: S_limit}
  - {id: error, title: Погрешность в рабочем диапазоне, needs: delta_limit, value: delta, at_most: delta_limit}

header:
  role: Назначение расходомера
  organisation: Поверяющая организация

sections:
  manual_conclusion:
    - checks: Нормы, заданные в задании
    - {conclusion: "Заключение: расходомер к дальнейшей эксплуатации годен в качестве {header.role}.", when: verdict == "pass"}
    - {conclusion: "Заключение: расходомер к дальнейшей эксплуатации не годен.", when: verdict == "fail"}
    - {conclusion: "Заключение не дано: пределы допускаемой погрешности не заданы.", when: verdict == "none"}
    - fields: [organisation, date]
    - signatures: [verifier]
