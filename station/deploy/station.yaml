# Настройки poverka-station. Пути отсчитываются от папки этого файла.

listen: 127.0.0.1:8080
# url: https://sikn.example          # адрес в браузере, если станция стоит за прокси-сервером

archive: /var/lib/poverka-station/archive.sqlite
# archive: postgres://poverka:ПАРОЛЬ@localhost/poverka

utc_offset: "+05:00"                 # часовой пояс объекта
day_start: 0                         # час начала отчётных суток
shift_starts: [0, 12]

# procedures: [procedures]           # папки со своими методиками

systems:
  sikn-1:                            # под этим именем хранятся записи; позже его не меняйте
    title: СИКН № 1
    meter: mass                      # mass или volume: что измеряют счётчики
    product: crude                   # crude, fuel или lubricant
    lines: [1, 2]

    # Без этих трёх ключей вычислитель не опрашивается, и записи загружают из файлов.
    # address: 192.0.2.10:502
    # map: uvp-280.01
    # unit: 1

    header:                          # подставляется в документы
      place: Приёмо-сдаточный пункт
      laboratory: Испытательная лаборатория
    # documents: {act: sikn-1/act@1.0.0}   # свои формы из папки procedures: passport, act, report, register
    # line_files: {1: line-1.yaml}   # постоянные исходные данные для КМХ и поверки линии
