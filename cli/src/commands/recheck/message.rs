//! What the commands that look into a calculation say.

poverka_foundation::messages! {
    depth_invalid(depth)
        "`{depth}` is not a depth" "«{depth}» — не глубина"
        hint "write a whole number, 0 or more" "укажите целое число, не меньше 0";
    output_is_terminal()
        "this format is not text, and is not written to a terminal"
        "этот формат не текстовый и на экран не выводится"
        hint "name a file after -o" "укажите файл после -o";
    result_agrees(procedure, version, verdict)
        "The result agrees with a new calculation by {procedure} {version}. Its verdict is `{verdict}`."
        "Результат совпадает с повторным расчётом по {procedure} {version}. Заключение в нём {verdict}.";
    printed_summary(agreeing, all)
        "Printed figures that agree within their last digit: {agreeing} of {all}."
        "Напечатанных значений, совпадающих с точностью до последнего знака: {agreeing} из {all}.";
    printed_agrees(name, printed, own)
        "agrees   {name}: printed {printed}, calculated {own}"
        "совпадает   {name}: напечатано {printed}, по расчёту {own}";
    printed_differs(name, printed, own)
        "DIFFERS  {name}: printed {printed}, calculated {own}"
        "РАСХОДИТСЯ  {name}: напечатано {printed}, по расчёту {own}";
    printed_parting(name)
        "They first part at {name}." "Первое расхождение: {name}.";
}
