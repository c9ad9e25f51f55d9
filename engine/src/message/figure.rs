//! Messages about a figure that is asked for by its name and row.

messages! {
    value_unknown(name, procedure)
        "`{procedure}` has no value `{name}`" "в методике «{procedure}» нет величины «{name}»";
    rows_absent(name, table)
        "`{name}` belongs to the rows of `{table}`, and this job has none"
        "«{name}» относится к строкам «{table}», а в задании их нет";
    row_needed(name, table, known)
        "`{name}` has a value on each row of `{table}`; name the row"
        "«{name}» имеет значение в каждой строке «{table}»; укажите строку"
        hint "the rows are: {known}" "строки: {known}";
    row_unknown(row, table, known)
        "`{row}` does not name one row of `{table}`" "«{row}» не указывает на одну строку «{table}»"
        hint "the rows are: {known}" "строки: {known}";
    printed_empty()
        "`printed` holds no figures" "в «printed» нет ни одного числа";
    printed_table_unknown(name)
        "the procedure has no table `{name}`" "в методике нет таблицы «{name}»";
    printed_rows(table, printed, own)
        "rows of `{table}`: {printed} printed, {own} in the calculation"
        "строк «{table}»: напечатано {printed}, в расчёте {own}"
        hint "list every row in the order of the result, excluded ones too; write {{}} for a row with no figures"
        "перечислите все строки в порядке результата, включая исключённые; строка без чисел — {{}}";
    printed_misplaced(name, place)
        "`{name}` has no single value here" "у «{name}» здесь нет единственного значения"
        hint "it belongs under `{place}`" "её место — «{place}»";
    printed_not_number(name)
        "`{name}` is not a number, and only numbers are compared"
        "«{name}» — не число, а сравниваются только числа";
}
