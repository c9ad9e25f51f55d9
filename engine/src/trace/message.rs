//! What is said about a finished calculation.

messages! {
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
    result_expected()
        "this is not a result" "это не результат расчёта"
        hint "a result is what `poverka run JOB --format json` writes"
        "результат выдаёт команда «poverka run ЗАДАНИЕ --format json»";
    result_format_unknown(format)
        "this program does not read results of format {format}"
        "эта программа не читает результаты формата {format}";
    maker_absent(maker)
        "the result was made by {maker}, which is not at hand, so it can be neither confirmed nor refuted"
        "результат получен с {maker}; здесь этого нет, поэтому его нельзя ни подтвердить, ни опровергнуть"
        hint "use the program that made it; a procedure's own file is looked for at `job.procedure`, from the result's folder"
        "возьмите программу, которой он получен; файл методики ищется по пути «job.procedure» от папки результата";
    maker_differs(maker, own)
        "the result was made by {maker}, which is not at hand, so it can be neither confirmed nor refuted"
        "результат получен с {maker}; здесь этого нет, поэтому его нельзя ни подтвердить, ни опровергнуть"
        hint "at hand is {own}" "здесь есть {own}";
    result_job_refused(): Integrity
        "the job that the result holds gives no result" "задание, записанное в результате, не даёт результата";
    result_altered(name, stored, own): Integrity
        "`{name}` is {stored} in the result, and the calculation gives {own}"
        "«{name}»: в результате {stored}, а расчёт даёт {own}";
    result_added(name): Integrity
        "`{name}` is in the result, and the calculation does not give it"
        "«{name}» есть в результате, а расчёт этого не даёт";
    result_removed(name, own): Integrity
        "`{name}` is missing from the result; the calculation gives {own}"
        "«{name}» нет в результате, а расчёт даёт {own}";
    maker_line_ends(file)
        "`{file}` differs from the file that made the result in its line ends alone, which changes its checksum and no figure."
        "Файл «{file}» отличается от того, по которому получен результат, только концами строк: от этого меняется контрольная сумма, но не числа.";
    explanation_too_large(limit)
        "this explanation would hold more than {limit} values" "в этом объяснении было бы больше {limit} величин"
        hint "ask for less depth, or for a value of one row" "уменьшите глубину или запросите величину одной строки";
}
