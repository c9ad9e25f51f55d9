# poverka-settings.yaml is read as a job of this procedure, and so is checked as strictly.
id: petrolsoft/settings
version: 1.0.0
document: ПЕТРОЛСОФТ, раздел 7
title: Настройки функций CalcIl, Calc и CalcVolume

inputs:
  product: {title: Продукт, one_of: {crude: нефть, fuel: топливо, lubricant: смазочное масло}, default: crude}
  type_true: {title: Счётчик при type = true, one_of: [mass, volume], default: mass}
  W_type_true: {title: Доля воды при W_type = true, one_of: [mass, volume], default: mass}
  TpuPruver_true: {title: Установка при TpuPruver = true, one_of: [pipe, compact], default: pipe}
  # Значения по умолчанию и пределы остальных настроек заданы в самих методиках.
  piecewise_half: {title: Множитель ½ в шаге 20, type: boolean, optional: true}
  beta_water: {title: Коэффициент объёмного расширения воды, unit: 1/°C, optional: true}
  gamma_water: {title: Коэффициент сжимаемости воды, unit: 1/МПа, optional: true}
