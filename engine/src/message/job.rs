//! Messages about a job and its tables.

messages! {
    input_missing(name): Missing
        "the input {name} is missing" "не задана величина {name}";
    input_missing_when(name, condition): Missing
        "the input {name} is missing" "не задана величина {name}"
        hint "it is needed when {condition}" "она нужна, когда {condition}";
    input_unknown(name, procedure)
        "`{procedure}` has no input `{name}`" "в методике «{procedure}» нет величины «{name}»";
    input_out_of_range(value, range)
        "{value} is outside the allowed range: {range}" "значение {value} вне допустимого диапазона: {range}"
        hint "check the value and its unit" "проверьте значение и его единицу";
    column_missing(name, table): Missing
        "the table `{table}` has no column {name}" "в таблице «{table}» нет столбца {name}";
    table_empty(table)
        "the table `{table}` has no rows" "в таблице «{table}» нет строк";
    table_expected(table)
        "`{table}` must be a list of rows or the path of a CSV or XLSX file"
        "«{table}» — это список строк или путь к файлу CSV или XLSX";
    header_unused(name)
        "the protocol has no field `{name}`, so it is not printed"
        "в протоколе нет поля «{name}», оно не будет напечатано";
    header_cut(kept)
        "`#` starts a comment, so only `{kept}` is printed" "со знака «#» начинается комментарий, поэтому будет напечатано только «{kept}»"
        hint "put the whole text in quotes" "возьмите весь текст в кавычки";
    header_no_such_day(date)
        "the calendar has no `{date}`; it is printed as written" "даты «{date}» нет в календаре; она будет напечатана как есть";
    part_expected(procedure)
        "a job or result of `{procedure}`, or the path of one, is expected here"
        "здесь ожидается задание или результат по методике «{procedure}» либо путь к такому файлу";
    part_wrong_procedure(found, expected)
        "this job is for `{found}`, and `{expected}` is needed"
        "это задание по методике «{found}», а нужна «{expected}»";
    part_other_version(id, found, here)
        "this result was made by `{id}` {found}, and the one at hand is {here}"
        "результат получен по методике «{id}» {found}, а в наличии — {here}"
        hint "name its job instead, to calculate it again" "укажите вместо него задание, чтобы повторить расчёт";
    part_altered(name): Integrity
        "`{name}` in this result does not follow from the job inside it"
        "«{name}» в этом результате не следует из записанного в нём задания"
        hint "the file was changed after the calculation" "файл изменён после расчёта";
    part_unfit(id, name, outer)
        "`{id}` does not give `{name}` with the type and unit that `{outer}` reads it in"
        "методика «{id}» не даёт величины «{name}» того типа и в той единице, какие нужны методике «{outer}»";
}
