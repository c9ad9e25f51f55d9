# КМХ с отрицательным результатом. Массы — с рисунка 8.11 руководства ПЕТРОЛСОФТ.
procedure: petrolsoft/kmh
inputs:
  delta_limit: 0.25
  runs:
    - {M_work: 0.041653, M_control: 0.099967}
    - {M_work: 0.041667, M_control: 0.1}
    - {M_work: 0.041653, M_control: 0.099967}
    - {M_work: 0.041667, M_control: 0.1}
    - {M_work: 0.041653, M_control: 0.1}
