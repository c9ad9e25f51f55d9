//! Messages about files, YAML and plugins.

messages! {
    file_unreadable(path, cause)
        "cannot read `{path}`: {cause}"
        "не удаётся прочитать «{path}»: {cause}"
        hint "a relative path starts from the folder of the file that names it"
        "относительный путь отсчитывается от папки того файла, в котором он записан";
    file_too_large(path, megabytes)
        "`{path}` is larger than {megabytes} MB"
        "файл «{path}» больше {megabytes} МБ";
    file_not_text(path)
        "`{path}` is not a text file, or its encoding is damaged"
        "файл «{path}» не текстовый, либо его кодировка повреждена"
        hint "save it as text in UTF-8" "сохраните его как текст в кодировке UTF-8";
    file_damaged(path, line)
        "line {line} of `{path}` has a byte that is not UTF-8, unlike the rest of the file"
        "в строке {line} файла «{path}» есть байт не в кодировке UTF-8, в отличие от остального текста"
        hint "type that line again and save the file as UTF-8"
        "наберите эту строку заново и сохраните файл в кодировке UTF-8";
    yaml_syntax(detail)
        "this is not valid YAML: {detail}"
        "нарушен синтаксис YAML: {detail}"
        hint "indent with spaces, close every bracket, and quote a text that holds `: ` or ` #`"
        "отступы делайте пробелами, закрывайте скобки, а текст с «: » или « #» берите в кавычки";
    yaml_space()
        "a tab or a no-break space stands where YAML needs an ordinary space"
        "вместо обычного пробела стоит табуляция или неразрывный пробел"
        hint "replace it with spaces, here and in the lines below"
        "замените этот знак пробелами здесь и в следующих строках";
    yaml_empty()
        "the file is empty" "файл пуст"
        hint "check that it was saved, and that this is the file you meant"
        "проверьте, сохранён ли он и тот ли это файл";
    yaml_many_documents()
        "the file holds a second document" "в файле есть второй документ"
        hint "remove the `---` line or split the file" "уберите строку «---» или разделите файл";
    yaml_too_complex()
        "the file is nested too deeply or has too many values"
        "в файле слишком глубокая вложенность или слишком много значений"
        hint "look for an alias that repeats a large block; put a long table in a CSV file"
        "проверьте ссылки на большие блоки; длинную таблицу вынесите в файл CSV";
    yaml_tag()
        "a value that starts with `!` is a YAML tag"
        "значение, которое начинается с «!», в YAML считается тегом"
        hint "write `not(…)`, or put the value in quotes" "напишите not(…) или возьмите значение в кавычки";
    yaml_decimal_comma(number)
        "inside brackets a comma separates values, so `{number}` is read as two"
        "внутри скобок запятая разделяет значения, поэтому «{number}» читается как два числа"
        hint "write a decimal point, or put a space after a comma that separates"
        "пишите десятичную точку, а после разделяющей запятой ставьте пробел";
    key_repeated(key, line)
        "`{key}` is already given on line {line}"
        "ключ «{key}» уже задан в строке {line}"
        hint "keep one of them" "оставьте один из них";
    key_unknown(key, known)
        "unknown key `{key}`" "неизвестный ключ «{key}»"
        hint "the keys here are: {known}" "здесь допустимы ключи: {known}";
    key_missing(key)
        "the key `{key}` is missing" "нет обязательного ключа «{key}»"
        hint "add `{key}: …`" "добавьте «{key}: …»";
    expected_mapping()
        "`key: value` pairs are expected here" "здесь ожидаются пары «ключ: значение»"
        hint "check the indentation and the space after the colon" "проверьте отступ и пробел после двоеточия";
    expected_list()
        "a list is expected here" "здесь ожидается список"
        hint "start each item with `- `" "начните каждый элемент с «- »";
    expected_scalar()
        "a single value is expected here" "здесь ожидается одно значение"
        hint "quote a text that starts with a bracket" "текст, который начинается со скобки, возьмите в кавычки";
    expected_number(found): NotANumber
        "`{found}` is not a number" "«{found}» — не число"
        hint "write it as 0.25 or 1.12e-5"
        "число записывают так: 0.25 или 1.12e-5";
    expected_integer(found)
        "`{found}` is not a whole number" "«{found}» — не целое число"
        hint "write it without a fraction"
        "запишите его без дробной части";
    expected_boolean(found)
        "`{found}` is neither yes nor no" "«{found}» — ни «да», ни «нет»"
        hint "write true or false" "напишите true или false";
    expected_date(found)
        "`{found}` is not a date" "«{found}» — не дата"
        hint "write 2025-05-31 or 31.05.2025" "напишите 31.05.2025 или 2025-05-31";
    expected_choice(found, known)
        "`{found}` is not one of: {known}" "«{found}» нет среди вариантов: {known}"
        hint "write one of them"
        "укажите один из них";
    keys_conflict(first, second)
        "`{first}` does not go with `{second}`" "«{first}» несовместимо с «{second}»"
        hint "remove one of them" "уберите одно из двух";
}
