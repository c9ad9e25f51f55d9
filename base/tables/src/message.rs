//! Messages about headings, cells and workbooks.

messages! {
    heading_not_found(table, names)
        "no row at the top of the file names the columns of `{table}`"
        "в начале файла нет строки с названиями столбцов таблицы «{table}»"
        hint "head each column with its name, symbol or title, and separate cells with `;`, tabs or commas; the names are: {names}"
        "укажите над каждым столбцом имя, обозначение или название величины, а ячейки разделяйте знаком «;», табуляцией или запятой; имена: {names}";
    table_transposed(names)
        "the table is transposed: the names ({names}) run down a column, and each must head its own"
        "таблица транспонирована: названия величин ({names}) идут вниз по столбцу, а должны стоять над столбцами"
        hint "copy the table, and paste it on a new sheet with Paste Special, Transpose"
        "скопируйте таблицу и вставьте на новый лист командой «Специальная вставка — Транспонировать»";
    table_under_table()
        "this row heads a second table, whose columns or units may not be those of the first"
        "с этой строки начинается вторая таблица, и её столбцы или единицы могут быть не такими, как в первой"
        hint "give each table its own file or sheet, or put all rows under one heading"
        "перенесите каждую таблицу в свой файл или на свой лист либо соберите все строки под одним заголовком";
    heading_repeated()
        "the heading is repeated after a break, as in a second table; the rows below are read together with those above"
        "после разрыва повторён заголовок, как у второй таблицы; строки под ним прочитаны вместе со строками выше"
        hint "keep one table in the file; if the rows belong together, delete the repeated heading"
        "оставьте в файле одну таблицу; если строки относятся к одной, удалите повторный заголовок";
    column_ambiguous(heading, columns)
        "the heading `{heading}` fits more than one column: {columns}"
        "заголовок «{heading}» подходит нескольким столбцам: {columns}"
        hint "write the name of the one you mean, in its own case" "напишите имя нужного столбца, соблюдая регистр";
    table_too_wide(most)
        "the table has more than {most} columns" "в таблице больше {most} столбцов";
    unit_unexpected(written)
        "the procedure declares no unit to convert `{written}` to"
        "в методике не указана единица, в которую можно перевести «{written}»"
        hint "give the values as the procedure expects them, without a unit"
        "задайте значения так, как их ожидает методика, и уберите единицу";
    unit_unclear(written)
        "it is not clear whether the unit `{written}` is this column's"
        "неясно, относится ли к этому столбцу единица «{written}»"
        hint "write the unit of the column's numbers in its own heading, after a comma, and only that one"
        "укажите в заголовке самого столбца, через запятую, одну единицу — ту, в которой записаны его числа";
    row_may_number_columns()
        "this row may hold the numbers of the columns, or data"
        "в этой строке могут быть как номера столбцов, так и данные"
        hint "delete the row if it numbers the columns; if it is data, write a value with a fraction, as 2.0, or move the row down"
        "если это номера столбцов, удалите строку; если данные — запишите одно из значений с дробной частью (2,0) или перенесите строку ниже";
    row_of_totals(label)
        "the row `{label}` sums up other rows, and is skipped" "строка «{label}» — итоговая, она пропущена";
    row_sums_up()
        "this row holds the means or sums of the rows above it" "в этой строке средние или суммы строк над ней"
        hint "delete it, or write `Среднее` in its first cell; if it was measured, move it up"
        "удалите её или напишите «Среднее» в её первой ячейке; если это измерение, перенесите его выше";
    row_may_sum_up()
        "the figures of this row are the sums or means of the rows above it; it is read as data"
        "числа этой строки равны суммам или средним строк над ней; она прочитана как данные"
        hint "if it sums up other rows, delete it or write `Итого` in its first cell"
        "если она итоговая, удалите её или напишите «Итого» в её первой ячейке";
    row_uncounted(column)
        "unlike the others, this row has no date or number under `{column}`; it is read as data"
        "в столбце «{column}» у этой строки, в отличие от остальных, нет даты или номера; она прочитана как данные"
        hint "if it sums up other rows, write `Итого` there" "если она итоговая, напишите там «Итого»";
    table_twice()
        "the heading is repeated above this row, and the groups start again: this may be a second table"
        "над этой строкой повторён заголовок, и группы начинаются заново: возможно, это вторая таблица"
        hint "keep one table in the file; if the rows belong together, delete the repeated heading"
        "оставьте в файле одну таблицу; если строки относятся к одной, удалите повторный заголовок";
    row_of_text()
        "this text under the table is skipped" "этот текст под таблицей пропущен";
    row_hidden()
        "this row is hidden in the sheet, and is read like the others"
        "эта строка на листе скрыта, но прочитана наравне с остальными"
        hint "if it must not count, delete it or mark it as excluded"
        "если её не нужно учитывать, удалите её или отметьте как исключённую";
    row_struck()
        "this row has a number that is struck out, and is read like the others"
        "в этой строке есть зачёркнутое число, но она прочитана наравне с остальными"
        hint "if it must not count, delete it or mark it as excluded"
        "если её не нужно учитывать, удалите её или отметьте как исключённую";
    rows_struck(sheet, count, first)
        "`{sheet}` has {count} rows with numbers struck out, from row {first}; they are read like the others"
        "на листе «{sheet}» есть строки с зачёркнутыми числами ({count}), начиная с {first}-й; они прочитаны наравне с остальными";
    cell_merged(cell)
        "the cell {cell} is merged down several rows, and its number counts in full in each"
        "ячейка {cell} объединяет несколько строк, и её число целиком учтено в каждой"
        hint "if it is one amount for all those rows, share it out" "если это одно количество на все эти строки, разделите его между ними";
    rows_hidden(sheet, count)
        "`{sheet}` has {count} hidden rows, which are read like the others"
        "на листе «{sheet}» есть скрытые строки ({count}); они прочитаны наравне с остальными";
    row_too_long(path, line, megabytes)
        "line {line} of `{path}` is longer than {megabytes} MB" "строка {line} файла «{path}» длиннее {megabytes} МБ";
    decimal_mark_changes(number)
        "`{number}` has a decimal mark that the first rows did not show, so numbers above it may have been misread"
        "в числе «{number}» десятичный знак, которого не было в первых строках, поэтому числа выше могли быть прочитаны неверно"
        hint "use one decimal mark in the whole file, write it in the first row too, and do not separate thousands"
        "используйте во всём файле один десятичный знак, укажите его и в первой строке, и не отделяйте тысячи";
    cell_is_date(found)
        "`{found}` is a date or a time, and a number is needed" "«{found}» — дата или время, а нужно число"
        hint "Excel turns entries such as 2/3 and 1.5 into dates; give the column the format Text or Number, and type the value again"
        "Excel превращает записи вида 2/3 и 1.5 в даты; задайте столбцу текстовый или числовой формат и введите значение заново";
    cell_error(found)
        "the cell holds the spreadsheet's error `{found}`" "в ячейке ошибка электронной таблицы «{found}»"
        hint "mend it in the spreadsheet and save the file again" "исправьте её в таблице и сохраните файл заново";
    cell_not_calculated()
        "the cell has a formula, and its value is not saved in the file"
        "в ячейке формула, а её значение в файле не сохранено"
        hint "open the workbook in Excel or LibreOffice, recalculate it and save it"
        "откройте книгу в Excel или LibreOffice, пересчитайте и сохраните её";
    cell_stale()
        "the cell has a formula, and the workbook asks to be recalculated, so its saved value may be out of date"
        "в ячейке формула, а книга требует пересчёта, поэтому сохранённое значение могло устареть"
        hint "open the workbook, recalculate it all (Ctrl+Alt+F9 in Excel, Ctrl+Shift+F9 in LibreOffice) and save it"
        "откройте книгу, пересчитайте её целиком (Ctrl+Alt+F9 в Excel, Ctrl+Shift+F9 в LibreOffice) и сохраните";
    cell_rescaled()
        "the cell's number format shows another number than the cell holds, as when it divides by 1000"
        "числовой формат показывает не то число, которое хранится в ячейке, например делит его на 1000"
        hint "give the column the format General, and write in its heading the unit of the numbers that you then see"
        "задайте столбцу формат «Общий» и укажите в заголовке единицу тех чисел, которые после этого увидите";
    column_hidden(letters)
        "the column {letters} is hidden in the sheet, and is read like the others"
        "столбец {letters} на листе скрыт, но прочитан наравне с остальными"
        hint "show it, and check that it holds the values that must count"
        "отобразите его и проверьте, те ли в нём значения, которые нужно учесть";
    column_calculated_manually()
        "the column has formulas, and the workbook is recalculated only on request; their saved values are read"
        "в столбце есть формулы, а книга пересчитывается только вручную; прочитаны сохранённые значения"
        hint "turn automatic calculation on, and save the workbook again"
        "включите автоматический пересчёт и сохраните книгу заново";
    workbook_is_markup(path)
        "`{path}` is a web page (HTML) or XML, and not a workbook or a CSV file"
        "«{path}» — веб-страница (HTML) или XML, а не книга и не файл CSV"
        hint "open it in Excel or LibreOffice, and save it as .xlsx"
        "откройте файл в Excel или LibreOffice и сохраните как .xlsx";
    workbook_old(path)
        "`{path}` is an Excel 97–2003 workbook, or is protected by a password"
        "«{path}» — книга Excel 97–2003 либо книга, защищённая паролем"
        hint "save it as .xlsx without a password, or as CSV" "сохраните её как .xlsx без пароля или как CSV";
    workbook_unreadable(path, detail)
        "`{path}` is not an XLSX workbook, or is damaged: {detail}"
        "«{path}» — не книга XLSX, либо она повреждена: {detail}"
        hint "open it in a spreadsheet, and save it as .xlsx or CSV"
        "откройте файл в электронной таблице и сохраните как .xlsx или CSV";
    workbook_too_large(path, what)
        "the workbook `{path}` is too large: {what}" "книга «{path}» слишком велика: {what}"
        hint "copy the table alone to a new workbook, or save it as CSV"
        "скопируйте саму таблицу в новую книгу или сохраните её как CSV";
    sheet_unknown(path, sheet, known)
        "`{path}` has no sheet `{sheet}`" "в книге «{path}» нет листа «{sheet}»"
        hint "its sheets are: {known}" "в ней есть листы: {known}";
    sheet_ambiguous(path, sheets, first)
        "more than one sheet of `{path}` holds such a table: {sheets}"
        "такая таблица есть на нескольких листах книги «{path}»: {sheets}"
        hint "name the sheet after the file, as in `{first}`" "укажите лист после имени файла, например «{first}»";
    column_unknown(name, table)
        "the table `{table}` takes no column `{name}`" "в таблице «{table}» не предусмотрен столбец «{name}»";
    column_ignored(name)
        "the column `{name}` is not an input, and is ignored"
        "столбец «{name}» не относится к исходным данным и пропущен";
    column_repeated(name)
        "the column `{name}` appears twice" "столбец «{name}» встречается дважды"
        hint "keep one of them" "оставьте один из них";
    table_too_long(table, most)
        "the table `{table}` has more rows than this calculation takes ({most})"
        "в таблице «{table}» больше строк, чем допускает расчёт ({most})";
    csv_row_width(found, expected)
        "the row has {found} cells, and the heading has {expected}"
        "в строке ячеек: {found}, а в заголовке: {expected}"
        hint "a blank cell needs its separator too, and numbers with decimal commas need `;` between the cells"
        "разделитель нужен и для пустой ячейки; если в числах десятичные запятые, ячейки разделяют знаком «;»";
    csv_quote_unclosed()
        "the quote that opens this cell takes in the rows below it"
        "кавычка в начале этой ячейки захватывает следующие строки"
        hint "close the quote or remove it"
        "закройте кавычку или уберите её";
    csv_number_ambiguous(number)
        "`{number}` may be a fraction or have its thousands marked: the file does not show that this is its decimal mark"
        "«{number}» может быть и дробью, и числом с разделителем тысяч: по файлу не видно, что это его десятичный знак"
        hint "use one decimal mark and no separator of thousands; with decimal commas, put semicolons between cells"
        "используйте один десятичный знак и не отделяйте тысячи; при десятичной запятой разделяйте ячейки знаком «;»";
}
