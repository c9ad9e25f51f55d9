//! Messages about a calculation that has begun.

messages! {
    job_too_large(limit)
        "with so many rows the procedure would compute more than {limit} values"
        "при таком числе строк методика вычисляла бы больше {limit} значений"
        hint "split the job" "разделите задание на части";
    division_by_zero()
        "division by zero" "деление на ноль";
    negative_root(value)
        "root of a negative number, {value}" "корень из отрицательного числа {value}";
    overflow()
        "the result is too large for a number" "результат слишком велик";
    outside_domain(function, arguments)
        "`{function}` is not defined for {arguments}" "«{function}» не определена для {arguments}";
    table_miss(table, key)
        "the table `{table}` has no value for {key}" "в таблице «{table}» нет значения для {key}";
    table_extended(table, key, note)
        "the table `{table}` has no entry for {key}: {note}" "{table} не содержит значения для {key}: {note}";
    formulas_overlap(name)
        "two formulas of `{name}` apply at once" "для «{name}» одновременно действуют две формулы"
        hint "their `when` conditions must exclude each other" "их условия «when» должны исключать друг друга";
    kernel_panicked(kernel)
        "the kernel `{kernel}` panicked" "функция плагина «{kernel}» аварийно завершилась"
        hint "this is a fault of the plugin" "это ошибка в плагине";
    kernel_failed(kernel, status)
        "the kernel `{kernel}` gave a status that it does not declare, {status}"
        "функция плагина «{kernel}» вернула необъявленный код {status}"
        hint "this is a fault of the plugin" "это ошибка в плагине";
    kernel_not_a_number(kernel, result)
        "the kernel `{kernel}` reported success, but its `{result}` is not a finite number"
        "функция плагина «{kernel}» сообщила об успехе, но её результат «{result}» — не число"
        hint "this is a fault of the plugin" "это ошибка в плагине";
    check_impossible(check, name)
        "the check `{check}` cannot be made without `{name}`"
        "проверку «{check}» нельзя выполнить без величины «{name}»"
        hint "no verdict is given on missing data" "по неполным данным заключение не выдаётся";
    check_refuses(requirement)
        "a requirement on the inputs is not met: {requirement}"
        "не выполнено требование к исходным данным: {requirement}";
    check_warns(requirement)
        "not met: {requirement}" "не выполнено: {requirement}";
}
