id: common/grubbs
version: 1.0.0
title: Критерий Граббса, двусторонний, уровень значимости 5 %

# Методика задаёт `suspect` (проверяется ли точка) и `U` (отклонение измерения в долях СКО).

tables:
  grubbs_table:
    title: Критическое значение h по числу измерений
    clause: таблица Г.1
    match: exact
    key: size
    otherwise:
      formula: round(grubbs_exact(size, student(1 - 0.05 / size, size - 2)), 3)
      note: принято точное критическое значение Граббса, округлённое до трёх знаков
    rows: {3: 1.155, 4: 1.481, 5: 1.715, 6: 1.887, 7: 2.020, 8: 2.126, 9: 2.215, 10: 2.290, 11: 2.355}

functions:
  grubbs_exact:
    of: [size, t]
    formula: (size - 1) / sqrt(size) * sqrt(t^2 / (size - 2 + t^2))

steps:
  - each: points
    when: suspect && n >= 3
    U_max: {title: Наибольшее отклонение, symbol: U_max, formula: max(U), clause: приложение Г, decimals: 3}
    h: {title: Критическое значение, symbol: h, formula: grubbs_table(n), clause: таблица Г.1, decimals: 3}
  - each: runs
    when: suspect && n >= 3 && not(excluded)
    outlier:
      title: Промах
      formula: U == U_max && U >= h
      clause: приложение Г
      note: Расчёт только отмечает промах. Исключает его поверитель, указав excluded.

sections:
  grubbs:
    - table: Анализ результатов на промахи (приложение Г)
      when: any(given(outlier))
      each: runs
      columns:
        - {title: Точка/ изм., text: "{point}/{i}"}
        - U
        - h
        - outlier
