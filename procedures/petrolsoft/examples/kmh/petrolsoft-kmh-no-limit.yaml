# Предела нет, заключения нет.
# Синтетический пример. Создан командой python3 -m reference; правки будут затёрты.
procedure: petrolsoft/kmh
inputs:
  runs:
    - {M_work: 4.812, M_control: 4.8}
    - {M_work: 4.8007, M_control: 4.8}
    - {M_work: 4.787988, M_control: 4.8}
