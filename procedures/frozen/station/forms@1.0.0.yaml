id: station/forms
version: 1.0.0
title: Общее для отчётов станции

rounding:
  т: {decimals: 3}
  м³: {decimals: 3}
  °C: {decimals: 1}
  МПа: {decimals: 2}
  кг/м³: {decimals: 1}
  м³/ч: {decimals: 1}
  мм²/с: {decimals: 2}
  "%": {decimals: 4}

inputs:
  period_start: {title: Начало периода, type: text}
  period_end: {title: Конец периода, type: text}
  remarks:
    title: Замечания к записям
    optional: true
    columns:
      subject: {title: Запись, type: text}
      remark: {title: Замечание, type: text}

header:
  system: Система измерений
