//! The library's own messages. A code that starts with `call_` is a mistake of the calling program.

poverka_foundation::messages! {
    call_null(name): BadCall
        "`{name}` is a null pointer" "«{name}» — нулевой указатель";
    call_not_utf8(name): BadCall
        "`{name}` is not in UTF-8" "«{name}» — не в кодировке UTF-8";
    call_too_small(name, given, needed): BadCall
        "`{name}` is {given}, and must be at least {needed}" "«{name}» равно {given}, а должно быть не меньше {needed}";
    call_too_large(name, given, limit): BadCall
        "`{name}` is {given}, and must be at most {limit}" "«{name}» равно {given}, а должно быть не больше {limit}";
    call_wrong_count(name, given, needed): BadCall
        "`{name}` is {given}, and must be {needed}" "«{name}» равно {given}, а должно быть {needed}";
    call_choice_unknown(input, name): BadCall
        "input {input} of the batch has no choice `{name}`" "у входа {input} пакета нет варианта «{name}»";
    legacy_too_few_runs(points, runs)
        "MaxTochka is {points} and MaxIzm is {runs}; at least 1 point of 2 runs is needed"
        "MaxTochka = {points}, MaxIzm = {runs}; нужна хотя бы 1 точка с 2 измерениями";
    legacy_not_computed(name)
        "`{name}` cannot be computed from these inputs" "по этим данным нельзя вычислить «{name}»";
    internal_error(detail): Internal
        "internal error: {detail}" "внутренняя ошибка: {detail}"
        hint "please report it, with the inputs" "сообщите о ней разработчикам и приложите исходные данные";
}
