//! What is said about a finished calculation.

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
    absent_not_given()
        "the job does not give it" "в задании не указано";
    absent_condition(condition)
        "it is calculated only when {condition}" "вычисляется только при условии {condition}";
    absent_withheld(check)
        "the calculation stopped at the check `{check}`" "расчёт остановлен проверкой «{check}»";
    absent_check_idle()
        "the check is not made here" "проверка здесь не выполняется";
    absent_operand(name)
        "`{name}` has no value" "нет значения «{name}»";
    absent_too_few_rows(table)
        "too few rows of `{table}` take part" "недостаточно строк «{table}»";
    absent_in_table(table)
        "{table} has no value for this key" "{table}: для этого аргумента значения нет";
    absent_excluded()
        "the row is excluded, and the formula gives no value on it"
        "строка исключена, и формула не даёт для неё значения";
    absent_no_row()
        "there is no such row" "такой строки нет";
}
