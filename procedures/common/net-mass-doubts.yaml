id: common/net-mass-doubts
version: 1.1.0
title: Сомнения в данных для массы нетто

requires:
  [product, amount, t_line, P_line, rho_bik, t_bik, P_bik, rho_lab, t_lab, rho15, water, rho_water, W_salt, W_solids]

doubts:
  - id: usual_amount
    title: Показание счётчика
    about: amount
    value: amount
    at_most: 1000000
    digits: 7
    likely: похоже, оно задано в килограммах или литрах либо нарастающим итогом
    source: Наша оценка. Столько проходит за месяц через линию с расходом 1400 т/ч.
  - id: usual_rho_bik
    title: Плотность
    about: rho_bik
    when: amount > 0
    value: rho_bik
    at_least: 650
    at_most: 1100
    unit: кг/м³
    digits: 5
    likely:
      - {when: rho_bik < 2, say: "похоже, она задана в г/см³, а нужны кг/м³"}
      - похоже, сдвинута запятая или переставлены цифры
    source: Наша оценка, от газового конденсата до битуминозной и обводнённой нефти.
  - id: usual_rho_lab
    title: Плотность
    about: rho_lab
    when: amount > 0
    value: rho_lab
    at_least: 650
    at_most: 1100
    unit: кг/м³
    digits: 5
    likely:
      - {when: rho_lab < 2, say: "похоже, она задана в г/см³, а нужны кг/м³"}
      - похоже, сдвинута запятая или переставлены цифры
    source: Наша оценка, от газового конденсата до битуминозной и обводнённой нефти.
  - id: usual_t_line
    title: Температура в линии
    about: t_line
    when: amount > 0
    value: t_line
    at_least: -40
    at_most: 90
    unit: °C
    likely: похоже, сдвинута запятая или температура задана не в градусах Цельсия
    source: Наша оценка. Даже вязкую нефть не греют сильнее.
  - id: usual_t_bik
    title: Температура в БИК
    about: t_bik
    when: amount > 0
    value: t_bik
    at_least: -40
    at_most: 90
    unit: °C
    likely: похоже, сдвинута запятая или температура задана не в градусах Цельсия
    source: Наша оценка. Даже вязкую нефть не греют сильнее.
  - id: usual_t_lab
    title: Температура пробы
    about: t_lab
    when: amount > 0
    value: t_lab
    at_least: 5
    at_most: 70
    unit: °C
    likely: похоже, сдвинута запятая или потерян знак
    source: Наша оценка. Плотность измеряют в помещении, вязкую нефть — с подогревом.
  - id: usual_P_line
    title: Давление в линии
    about: P_line
    when: amount > 0
    value: P_line
    at_most: 6.3
    unit: МПа
    likely: похоже, давление задано в барах или кгс/см²
    source: Наша оценка. Оборудование узлов учёта обычно рассчитано не более чем на PN 63.
  - id: usual_P_bik
    title: Давление в БИК
    about: P_bik
    when: amount > 0
    value: P_bik
    at_most: 6.3
    unit: МПа
    likely: похоже, давление задано в барах или кгс/см²
    source: Наша оценка. Оборудование узлов учёта обычно рассчитано не более чем на PN 63.
  - id: laboratory_density
    title: Отличие лабораторной плотности от плотности в БИК, обе при 15 °C
    about: rho_lab
    unless: [usual_rho_bik, usual_rho_lab, usual_t_bik, usual_t_lab]
    when: amount > 0 && given(rho_bik) && given(rho_lab)
    value: rho15(product, rho_lab, t_lab, 0, 0.01) - rho15
    within: 4 + 3 * water
    unit: кг/м³
    decimals: 1
    likely: похоже, описка в одной из плотностей или температур, либо проба взята не из этой партии
    source: Наша оценка. Плотномер и ареометр расходятся на 1–2 кг/м³; каждый процент воды добавляет до 3 кг/м³.
  - id: usual_solids
    title: Массовая доля механических примесей
    about: W_solids
    when: amount > 0
    value: W_solids
    at_most: if(water > 1, 1, 0.05)
    unit: "%"
    likely:
      - {when: W_solids >= 5, say: "похоже, концентрация в мг/дм³ записана как доля в процентах"}
      - похоже, сдвинута запятая
    source: ГОСТ 9965-76, пункт 1.2 — не более 0,05 %. Для сырой нефти 1 % — наша оценка.
  - id: usual_water
    title: Содержание воды при солях и примесях, как в товарной нефти
    about: water
    when: amount > 0 && W_salt <= 0.12 && W_solids <= 0.05
    value: water
    at_most: 1
    unit: "%"
    likely: похоже, сдвинута запятая
    source: ГОСТ 9965-76, пункт 1.2 — не более 1 %. Для сырой нефти это сомнение убирают в своей методике.
  - id: water_as_share
    title: Содержание воды в нефти
    about: water
    when: amount > 0 && product == "crude" && water > 0
    value: water
    at_least: 0.01
    unit: "%"
    likely: похоже, оно задано в долях, а нужны проценты
    source: Наша оценка. Меньше сотой доли процента не различают ни влагомер, ни лаборатория.
  - id: usual_rho_water
    title: Плотность воды
    about: rho_water
    when: amount > 0
    value: rho_water
    at_least: 990
    at_most: 1250
    unit: кг/м³
    digits: 4
    likely: похоже, переставлены цифры
    source: Таблица А.1 руководства ПЕТРОЛСОФТ доходит до 1197 кг/м³; пресная вода при 20 °C — 998 кг/м³. Запас наш.
