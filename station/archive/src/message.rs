//! The archive's messages.

poverka_foundation::messages! {
    archive_unreachable(name, cause): Unavailable
        "cannot open the archive `{name}`: {cause}" "не удаётся открыть архив «{name}»: {cause}";
    archive_failed(cause): Unavailable
        "the archive's database failed: {cause}" "сбой базы данных архива: {cause}";
    archive_url_invalid(cause): Unavailable
        "the PostgreSQL URL is not valid: {cause}" "неверный адрес PostgreSQL: {cause}"
        hint "write it as postgres://USER:PASSWORD@HOST:PORT/DATABASE"
        "запишите его в виде postgres://ПОЛЬЗОВАТЕЛЬ:ПАРОЛЬ@УЗЕЛ:ПОРТ/БАЗА";
    archive_encoding(name, encoding): Unavailable
        "the database `{name}` is in {encoding}, and the archive needs UTF8"
        "база «{name}» в кодировке {encoding}, а архиву нужна UTF8";
    archive_absent(name): Unavailable
        "there is no archive in `{name}`" "в «{name}» нет архива";
    archive_foreign(name): Unavailable
        "`{name}` holds another program's tables, and is left as it is"
        "в «{name}» таблицы другой программы; база оставлена без изменений"
        hint "give the archive a file, a database or a schema of its own"
        "выделите архиву отдельный файл, базу или схему";
    archive_newer(name, found, known): Unavailable
        "the archive `{name}` is of version {found}, and this program knows versions up to {known}"
        "архив «{name}» имеет версию {found}, а эта программа знает версии до {known}"
        hint "install a newer program" "установите более новую программу";
    archive_damaged(table, id, cause): Unavailable
        "entry {id} of `{table}` cannot be read: {cause}" "запись {id} таблицы «{table}» не читается: {cause}";
    archive_not_demo(): Unavailable
        "this archive is for real data, and takes no demo data"
        "это рабочий архив, демонстрационные данные в него не записываются";
    entry_unknown(id)
        "there is no entry {id}" "записи {id} нет";
    entry_changed(who, when)
        "{who} changed this entry at {when}, after it was opened"
        "пока запись была открыта, её изменил пользователь {who} ({when})"
        hint "open the entry again, and repeat the change" "откройте запись заново и повторите изменение";
    entry_exists(id)
        "such an entry exists already, as number {id}" "такая запись уже есть, её номер {id}"
        hint "correct that entry" "исправьте существующую запись";
    entry_deleted(id)
        "entry {id} is deleted already" "запись {id} уже удалена";
    entry_key_changed()
        "a correction cannot change what an entry is about" "исправление не может изменить то, к чему относится запись"
        hint "delete the entry, and add another" "удалите запись и создайте другую";
    entry_author_missing()
        "a change must name who makes it" "у изменения должен быть автор";
    entry_reason_missing()
        "a correction or deletion needs a reason" "укажите причину исправления или удаления";
    entry_name_invalid(field, most)
        "`{field}` must be at most {most} characters, with no control characters"
        "в поле «{field}» должно быть не более {most} знаков, без управляющих символов";
    entry_name_missing(field)
        "`{field}` is empty" "поле «{field}» не заполнено";
    entry_not_finite(field)
        "`{field}` is not a finite number" "«{field}» — не конечное число";
    entry_negative(field, value)
        "`{field}` is {value}, and cannot be negative" "«{field}» равно {value}, но не может быть отрицательным";
    entry_unstorable(cause)
        "the entry cannot be stored: {cause}" "запись невозможно сохранить: {cause}";
    period_backwards(start, end)
        "the period ends at {end}, not after its start at {start}"
        "конец периода ({end}) не позже его начала ({start})";
    calendar_invalid()
        "the day and the shifts must start on whole hours from 0 to 23, each shift once"
        "сутки и смены должны начинаться в целые часы от 0 до 23, каждая смена — один раз";
    backup_unwritable(path, cause)
        "cannot write the backup `{path}`: {cause}" "не удаётся записать резервную копию «{path}»: {cause}";
    backup_exists(path)
        "`{path}` exists, and is not overwritten" "«{path}» уже существует и не будет перезаписан"
        hint "give each backup a name of its own" "давайте каждой резервной копии своё имя";
    backup_unreadable(path, cause)
        "cannot read the backup `{path}`: {cause}" "не удаётся прочитать резервную копию «{path}»: {cause}";
    backup_foreign(path)
        "`{path}` is not a backup of an archive" "«{path}» — не резервная копия архива";
    backup_newer(path, found, known)
        "the backup `{path}` is of format {found}, and this program knows formats up to {known}"
        "резервная копия «{path}» имеет формат {found}, а эта программа знает форматы до {known}"
        hint "install a newer program" "установите более новую программу";
    backup_damaged(path, line)
        "the backup `{path}` is damaged at line {line}; nothing was restored"
        "резервная копия «{path}» повреждена в строке {line}; ничего не восстановлено";
    backup_cut_short(path)
        "the backup `{path}` is cut short; nothing was restored"
        "резервная копия «{path}» оборвана; ничего не восстановлено";
    backup_altered(path)
        "the backup `{path}` does not match its checksum; nothing was restored"
        "резервная копия «{path}» не совпадает со своей контрольной суммой; ничего не восстановлено";
    restore_not_empty(name)
        "the archive `{name}` is not empty, and is left as it is"
        "архив «{name}» не пуст и оставлен без изменений"
        hint "restore into a new file or database" "восстановите копию в новый файл или новую базу";
}
