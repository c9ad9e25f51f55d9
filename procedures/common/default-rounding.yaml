id: common/default-rounding
version: 1.1.0
title: Округление для документов, у которых нет своей таблицы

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
