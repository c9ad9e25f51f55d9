id: common/report-period
version: 1.1.0
title: Период, замечания и округление в отчётах станции

inputs:
  period_start: {title: Начало периода, type: text}
  period_end: {title: Конец периода, type: text}
  remarks:
    title: Замечания к записям
    optional: true
    columns:
      subject: {title: Запись, type: text}
      remark: {title: Замечание, type: text}

rounding:
  т: {decimals: 3}
  м³: {decimals: 3}
  °C: {decimals: 1}
  МПа: {decimals: 2}
  кг/м³: {decimals: 1}
  м³/ч: {decimals: 1}
  мм²/с: {decimals: 2}
  "%": {decimals: 4}

header:
  system: Система измерений
