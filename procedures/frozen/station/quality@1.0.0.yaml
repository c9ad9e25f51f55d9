id: station/quality
version: 1.0.0
title: Показатели качества и пересчёт хлористых солей; дополняет petrolsoft/net-mass

rounding:
  т: {decimals: 3}
  кг/м³: {decimals: 1}

inputs:
  period_start: {title: Начало периода, type: text}
  period_end: {title: Конец периода, type: text}
  chlorides: {title: Массовая концентрация хлористых солей, unit: мг/дм³, min: 0, max: 100000, decimals: 1, when: amount > 0}
  sulphur: {title: Массовая доля серы, unit: "%", min: 0, max: 100, decimals: 2, optional: true}
  vapour_pressure: {title: Давление насыщенных паров, unit: кПа, min: 0, max: 1000, decimals: 2, optional: true}
  yield_200: {title: Выход фракций до 200 °C, unit: "%", min: 0, max: 100, decimals: 1, optional: true}
  yield_300: {title: Выход фракций до 300 °C, unit: "%", min: 0, max: 100, decimals: 1, optional: true}
  paraffin: {title: Массовая доля парафина, unit: "%", min: 0, max: 100, decimals: 1, optional: true}
  hydrogen_sulphide: {title: Массовая доля сероводорода, unit: млн⁻¹, min: 0, max: 1000000, optional: true}
  mercaptans: {title: Массовая доля метил- и этилмеркаптанов в сумме, unit: млн⁻¹, min: 0, max: 1000000, optional: true}
  organic_chlorides: {title: Массовая доля органических хлоридов, unit: млн⁻¹, min: 0, max: 1000000, optional: true}

steps:
  - when: amount > 0
    W_salt:
      formula: 0.1 * chlorides / rho20
      note: >
        Формулы в руководстве нет. 1 мг/дм³ — это 0,001 кг/м³; концентрация отнесена к плотности при 20 °C,
        то есть при условиях лаборатории.
    rho_line: {title: Плотность при условиях измерений, unit: кг/м³, decimals: 1, formula: rho15 * VCF}
  - vapour_mmHg: {title: Давление насыщенных паров, unit: мм рт. ст., decimals: 0, formula: vapour_pressure * 760 / 101.325}

checks:
  - id: salts_once
    title: Хлористые соли заданы концентрацией, а не массовой долей
    when: amount > 0
    holds: W_salt == 0.1 * chlorides / rho20
    on_failure: refuse
  - {id: yields, title: Выход фракций до 300 °C не меньше выхода до 200 °C, holds: yield_200 <= yield_300, on_failure: refuse}
