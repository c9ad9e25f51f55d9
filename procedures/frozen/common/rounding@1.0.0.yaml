id: common/rounding
version: 1.0.0
title: Округление по таблице 4 МП 1744-14-2025; оно же действует там, где у документа своей таблицы нет

rounding:
  т/ч: {digits: 4}
  м³/ч: {digits: 4}
  т: {decimals: 6}
  м³: {digits: 6}
  °C: {decimals: 2}
  МПа: {decimals: 2}
  кг/м³: {digits: 5}
  имп: {digits: 5}
  с: {decimals: 2}
  имп/т: {digits: 6}
  имп/м³: {digits: 6}
  "%": {decimals: 3}
  1/°C: {digits: 4}
  1/МПа: {digits: 4}
