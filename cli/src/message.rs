//! The command line's own messages.

poverka_foundation::messages! {
    argument_unknown(word, usage)
        "unexpected argument `{word}`" "лишний или неизвестный аргумент «{word}»"
        hint "{usage}" "{usage}";
    argument_missing(name, usage)
        "{name} is missing" "не хватает аргумента {name}"
        hint "{usage}" "{usage}";
    argument_invalid(name, value, known)
        "`{value}` is not a value of {name}" "«{value}» — недопустимое значение для {name}"
        hint "the values are: {known}" "допустимые значения: {known}";
    output_unwritable(path, cause)
        "cannot write `{path}`: {cause}" "не удаётся записать «{path}»: {cause}";
    output_is_input(path)
        "`{path}` is an input of this job, and is not overwritten"
        "«{path}» — исходный файл этого задания, он не будет перезаписан"
        hint "name another file after -o" "укажите после -o другой файл";
    output_read_only(path)
        "`{path}` is read-only, and is not overwritten" "файл «{path}» защищён от записи и не будет перезаписан"
        hint "name another file after -o, or lift the protection" "укажите после -o другой файл или снимите защиту";
    output_format_unwritten(path, extension, written)
        "`{path}` names the format .{extension}, which this command does not write"
        "имя «{path}» означает формат .{extension}, а эта команда его не создаёт"
        hint "the formats are: .{written}" "возможные форматы: .{written}";
}
