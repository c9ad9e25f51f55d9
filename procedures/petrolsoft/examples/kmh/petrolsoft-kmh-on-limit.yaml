# Отклонения ровно ±0,25 %.
# Синтетический пример. Создан командой python3 -m reference; правки будут затёрты.
procedure: petrolsoft/kmh
inputs:
  delta_limit: 0.25
  runs:
    - {M_work: 4.812, M_control: 4.8}
    - {M_work: 4.8007, M_control: 4.8}
    - {M_work: 4.788, M_control: 4.8}
