//! Messages about a formula's spelling, names, types and levels.

messages! {
    formulas_too_large(limit)
        "with their functions written out, the formulas up to here have more than {limit} operations"
        "с раскрытыми функциями формулы до этого места содержат больше {limit} действий"
        hint "compute a repeated part once, as a step" "вычислите повторяющуюся часть один раз, отдельным шагом";
    formula_too_complex()
        "the formula is too long or too deeply nested" "формула слишком длинная или слишком глубоко вложена"
        hint "split it into steps" "разбейте её на шаги";
    formula_character(character)
        "`{character}` cannot stand in a formula" "знак «{character}» в формуле недопустим"
        hint "the operators are + - * / ^ == != < <= > >= && || !" "допустимы знаки + - * / ^ == != < <= > >= && || !";
    formula_typography(character, replacement)
        "`{character}` cannot stand in a formula" "знак «{character}» в формуле недопустим"
        hint "write `{replacement}`" "напишите «{replacement}»";
    formula_sign_needless(character)
        "`{character}` cannot stand here" "знак «{character}» здесь не нужен"
        hint "remove it: a formula starts without `=`, and a number is in the unit of its value, per cent too"
        "уберите его: формула начинается без «=», а число записывают в единице самой величины, в том числе в процентах";
    formula_cut_at_comma()
        "inside braces a comma ends the formula" "в фигурных скобках формула обрывается на запятой"
        hint "put the whole formula in single quotes" "возьмите всю формулу в одинарные кавычки";
    formula_decimal_comma(number)
        "`{number}` has a comma between digits" "в «{number}» между цифрами стоит запятая"
        hint "write a decimal point, or put a space after a comma between arguments"
        "пишите десятичную точку, а после запятой между аргументами ставьте пробел";
    formula_number(number)
        "`{number}` is not a number" "«{number}» — не число"
        hint "write multiplication with `*`, and a power of ten as 1.12e-5"
        "умножение пишется знаком «*», а порядок — как 1.12e-5";
    formula_unclosed(character)
        "this `{character}` has no pair" "у знака «{character}» нет пары"
        hint "count the brackets and quotes" "пересчитайте скобки и кавычки";
    formula_value_expected()
        "a value is missing here" "здесь пропущено значение"
        hint "an operator needs a number, a name or a bracket on each side"
        "по обе стороны от знака действия нужны число, имя или скобка";
    formula_operator_expected()
        "an operator is missing here" "здесь пропущен знак действия"
        hint "write multiplication with `*`; a comma stands only between a function's arguments"
        "умножение пишется знаком «*», а запятая ставится только между аргументами функции";
    formula_power_chain()
        "a chain of powers can be read in two ways" "цепочку степеней можно прочитать двояко"
        hint "write (a^b)^c or a^(b^c)" "напишите (a^b)^c или a^(b^c)";
    name_unknown(name): Undeclared
        "unknown name `{name}`" "неизвестное имя «{name}»"
        hint "declare it under `inputs` or `steps`; a text needs double quotes"
        "объявите его в «inputs» или «steps»; текст пишется в двойных кавычках";
    function_unknown(name): Undeclared
        "there is no function, table or kernel `{name}`" "нет функции или таблицы «{name}»"
        hint "declare it under `functions` or `tables`, or load its plugin"
        "объявите её в «functions» или «tables» либо подключите плагин";
    function_arguments(name, usage)
        "wrong arguments of `{name}`" "неверные аргументы у «{name}»"
        hint "write {usage}" "напишите {usage}";
    function_recursive(name)
        "`{name}` calls itself" "«{name}» вызывает саму себя"
        hint "an iteration belongs in a plugin" "итерации выполняют в плагине";
    function_misplaced(name, place)
        "`{name}` cannot stand here" "«{name}» здесь использовать нельзя"
        hint "it belongs {place}" "её место — {place}";
    type_mismatch(expected, found)
        "{expected} is expected here, and this is {found}" "здесь ожидается {expected}, а записано: {found}"
        hint "compare with `==`, `<` or `>` to get a condition, and use if(…) to get a number from one"
        "условие получают сравнением (==, <, >), а число из условия — функцией if(…)";
    choice_impossible(found, known)
        "`{found}` is not among the possible values: {known}" "«{found}» нет среди возможных значений: {known}"
        hint "correct the text or the list under `one_of`" "исправьте текст или список «one_of»";
    level_unreachable(name, own, here)
        "`{name}` has a value for each row of `{own}`, and this formula is on the level `{here}`"
        "«{name}» задано для каждой строки «{own}», а формула вычисляется на уровне «{here}»"
        hint "use an aggregate such as mean({name}), or move the step under `each: {own}`"
        "примените агрегат, например mean({name}), или перенесите шаг в блок «each: {own}»";
    aggregate_of_neighbour()
        "an aggregate cannot stand inside `first` or `second`"
        "агрегат нельзя использовать внутри «first» или «second»"
        hint "make it a step of the group's level, and name that step here"
        "вычислите его отдельным шагом на уровне группы и укажите здесь имя шага";
    aggregate_without_rows(name, here)
        "`{name}` finds no single lower level to run over from `{here}`"
        "для «{name}» на уровне «{here}» не определяется, по каким строкам считать"
        hint "use values of one lower level, or name the level first, as in count(runs)"
        "используйте величины одного нижнего уровня или назовите уровень первым аргументом: count(runs)";
}
