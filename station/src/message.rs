//! All that the station says, on a page or in a terminal.

poverka_foundation::messages! {
    command_incomplete(missing)
        "the command needs {missing}" "команде не хватает {missing}"
        hint "see `poverka-station --help`" "справка: poverka-station --help";
    command_wrong(words)
        "the command line is not understood at `{words}`" "в командной строке не понято «{words}»"
        hint "see `poverka-station --help`" "справка: poverka-station --help";
    path_unusable(path, cause)
        "cannot use `{path}`: {cause}" "не удалось использовать «{path}»: {cause}";
    station_ready(address)
        "The station is at http://{address}/" "Станция работает: http://{address}/";
    station_stopped()
        "The station has stopped." "Станция остановлена.";
    backup_done(path, revisions)
        "Wrote {path}. Revisions: {revisions}." "Записана копия {path}. Редакций: {revisions}.";
    restore_done(archive, revisions)
        "Restored into {archive}. Revisions: {revisions}." "Восстановлено в {archive}. Редакций: {revisions}.";
    import_done(added, known)
        "Records added: {added}. Already in the archive: {known}." "Добавлено записей: {added}. Уже было в архиве: {known}.";
    import_refused(count)
        "nothing was added; mistakes in the file: {count}" "ничего не добавлено; ошибок в файле: {count}";
    archive_is_demo(archive): Unavailable
        "`{archive}` holds demo data" "в «{archive}» демонстрационные данные"
        hint "give the station an archive of its own" "укажите для станции отдельный архив";
    demo_unfilled()
        "the simulator's data gives no result" "данные имитатора не дают результата"
        hint "this is a fault of the program" "это ошибка в программе";
    seal_replaced(): Integrity
        "the program or its seal has been replaced since the station started"
        "программа или её пломба заменены после запуска станции"
        hint "restart the station" "перезапустите станцию";

    listen_invalid(text)
        "`{text}` is not an address to listen on" "«{text}» — не адрес для приёма соединений"
        hint "write it as 127.0.0.1:8080" "запишите его как 127.0.0.1:8080";
    listen_failed(address, cause)
        "cannot listen on {address}: {cause}" "не удалось занять адрес {address}: {cause}";
    listen_open(address)
        "{address} is open to the network, and passwords travel unencrypted"
        "адрес {address} открыт для сети, а пароли передаются без шифрования"
        hint "listen on 127.0.0.1 behind a proxy with TLS" "используйте 127.0.0.1 и прокси-сервер с TLS";
    url_invalid(text)
        "`{text}` is not the address of a site" "«{text}» — не адрес сайта"
        hint "write it as https://HOST or https://HOST:PORT, with no path" "запишите его как https://ИМЯ или https://ИМЯ:ПОРТ, без пути";
    offset_invalid(text)
        "`{text}` is not an offset from UTC" "«{text}» — не смещение от UTC"
        hint "write it as +05:00" "запишите его как +05:00";
    systems_missing()
        "at least one metering system is needed" "нужна хотя бы одна система измерений";
    system_name_invalid()
        "a system's name has from 1 to 60 characters, and no space at its ends"
        "в имени системы от 1 до 60 знаков, без пробелов по краям";
    system_unknown(name)
        "the configuration has no system `{name}`" "в настройках нет системы «{name}»";
    system_unnamed(names)
        "there are several systems" "систем несколько"
        hint "choose one with --system: {names}" "выберите одну параметром --system: {names}";
    line_unknown(line)
        "line {line} is not among the system's `lines`" "линии {line} нет в списке «lines» этой системы";
    preset_procedure_unknown(line, id)
        "a file of line {line} names the procedure `{id}`, which the station does not have"
        "в файле линии {line} названа методика «{id}», которой у станции нет"
        hint "name it by its id, and its folder under `procedures`" "укажите её id, а её папку — в «procedures»";
    preset_input_unknown(line, name)
        "a file of line {line} gives `{name}`, which is no input of its procedure"
        "в файле линии {line} задано «{name}», но такой величины в методике нет";

    users_none()
        "there are no users yet, so no one can log in" "пользователей ещё нет, поэтому войти нельзя"
        hint "add one: poverka-station user add CONFIG LOGIN --role metrologist"
        "добавьте первого: poverka-station user add НАСТРОЙКИ ИМЯ --role metrologist";
    user_unknown(login)
        "there is no user `{login}`" "нет пользователя «{login}»";
    user_saved(login)
        "Saved the change to {login}." "Изменения пользователя {login} сохранены.";
    user_last_metrologist()
        "the last metrologist cannot be removed or given another role"
        "последнего метролога нельзя отключить или перевести в другую роль";
    role_unknown(name)
        "there is no role `{name}`" "нет роли «{name}»"
        hint "the roles are viewer, operator and metrologist" "роли: viewer, operator и metrologist";
    role_needed(role)
        "this needs the role of {role}" "для этого нужна роль «{role}»";
    login_invalid(longest)
        "a login has from 1 to {longest} letters, digits and the signs . _ - @"
        "имя состоит из букв, цифр и знаков . _ - @; его длина — от 1 до {longest}";
    login_taken(login)
        "there is already a user `{login}`" "пользователь «{login}» уже есть";
    login_refused()
        "the name or the password is wrong" "неверное имя или пароль";
    login_too_soon(seconds)
        "too many failed attempts; wait {seconds} s" "слишком много неудачных попыток: подождите {seconds} с";
    password_length(shortest, longest)
        "a password has from {shortest} to {longest} characters" "в пароле должно быть от {shortest} до {longest} знаков";
    password_mismatch()
        "the two passwords differ" "пароли не совпадают";
    password_wrong()
        "the password is wrong" "неверный пароль";
    password_unhashed(cause)
        "cannot hash the password: {cause}" "не удалось вычислить хеш пароля: {cause}";
    session_over()
        "the session is over, and nothing was saved" "сеанс завершён, ничего не сохранено"
        hint "log in again; the browser's Back button may bring back what you typed"
        "войдите снова; введённое может вернуть кнопка браузера «Назад»";

    page_unknown()
        "there is no such page or entry" "такой страницы или записи нет";
    request_method()
        "this page does not take such a request" "эта страница не принимает такой запрос";
    request_foreign()
        "the form was sent from another site" "форма отправлена с другого сайта"
        hint "behind a proxy, set `url` in the configuration" "при работе через прокси-сервер задайте «url» в настройках";
    request_too_large(form, file)
        "a form may hold {form} MB, and a file {file} MB" "форма может занимать до {form} МБ, а файл — до {file} МБ";
    request_unreadable()
        "the request did not arrive whole" "запрос получен не целиком";
    request_failed()
        "the program failed on this request" "при обработке запроса произошёл сбой программы";
    form_stale()
        "the form is out of date" "форма устарела"
        hint "reload the page and send it again" "обновите страницу и повторите";

    field_empty()
        "fill in this field" "заполните это поле";
    field_too_long(longest)
        "at most {longest} characters" "не больше {longest} знаков";
    number_invalid()
        "a number is expected, such as 12.5" "нужно число, например 12,5";
    whole_invalid()
        "a whole number is expected" "нужно целое число";
    whole_expected(least, most)
        "a whole number from {least} to {most} is expected" "нужно целое число от {least} до {most}";
    date_invalid()
        "a date is expected, such as 31.05.2025" "нужна дата, например 31.05.2025";
    dates_backwards()
        "the end is before the start" "конец раньше начала";
    file_unchosen()
        "choose a file" "выберите файл";
    form_too_many_rows(most)
        "a form's table takes at most {most} rows" "в таблице формы может быть не больше {most} строк"
        hint "calculate a longer one with `poverka run`" "более длинную рассчитайте командой «poverka run»";
    paste_row_numbers(column)
        "the first column counts 1, 2, 3, and would be read as `{column}`"
        "первый столбец похож на номера строк, а был бы прочитан как «{column}»"
        hint "copy the rows without their numbers, or with their heading" "скопируйте строки без номеров или вместе с заголовком";
    record_unchanged()
        "nothing has been changed" "ничего не изменено";

    periods_unchosen()
        "choose the type of report and both dates" "выберите тип отчёта и обе даты";
    periods_too_many(most)
        "this document takes at most {most} periods" "в этом документе может быть не больше {most} периодов"
        hint "choose closer dates" "сократите промежуток между датами";
    periods_none()
        "no period has ended between these dates" "между этими датами нет ни одного завершённого периода";
    period_empty(span)
        "there is no record for {span}" "нет записи за {span}";
    period_incomplete(span)
        "the records do not give the amount for the whole of {span}" "записи не дают количества за весь период {span}"
        hint "its report shows what is missing" "чего не хватает, видно в отчёте за период";
    period_overlaps(span)
        "records overlap in {span}, so an amount would count twice"
        "в периоде {span} записи перекрываются, и количество было бы учтено дважды"
        hint "delete the wrong ones" "удалите лишние записи";
    basis_changed()
        "the data have changed since this page was opened" "данные изменились после того, как была открыта эта страница"
        hint "look at the new figures, and save again" "проверьте новые значения и сохраните ещё раз";
    passport_exists()
        "someone has saved a passport for this period meanwhile" "паспорт за этот период только что сохранил другой пользователь"
        hint "saving again, with a reason, replaces it" "повторное сохранение с указанием причины заменит его";
    passport_differs(number)
        "passport {number}, calculated again, gives another net mass" "паспорт № {number} при повторном расчёте даёт другую массу нетто"
        hint "open it, and save it anew" "откройте его и сохраните заново";
    passport_density_missing()
        "the records have no density from the quality unit, so the laboratory's is needed"
        "в записях нет плотности БИК, поэтому нужна лабораторная";
    passport_analyser_missing()
        "the records have no reading of the water analyser" "в записях нет показаний влагомера";
    passport_water_unused()
        "the analyser's reading is chosen, so leave this empty" "выбрана доля воды по влагомеру: оставьте это поле пустым";
    passport_record_lacks(title)
        "the period's records lack a value: {title}" "в записях за период нет величины «{title}»"
        hint "a metrologist can correct the record" "запись может исправить метролог";
    act_incomplete()
        "a record or a valid passport is missing for some period" "не за каждый период есть записи и действующий паспорт";
    act_overlaps(number)
        "some of this time is already in act {number}" "это время, целиком или частично, уже вошло в акт № {number}"
        hint "to replace that act, a metrologist deletes it first" "чтобы заменить тот акт, метролог сначала удаляет его";

    procedure_absent(id)
        "the station has no form for the procedure `{id}`" "у станции нет формы для методики «{id}»";
    line_unchosen()
        "choose a line" "выберите линию";
    control_line_invalid()
        "another line of the same system is needed" "нужна другая линия той же системы";
    inner_job_absent()
        "this calculation has been corrected or deleted; choose again" "этот расчёт исправлен или удалён: выберите заново";
    proving_twice()
        "this proving is chosen in another row too" "эта поверка уже выбрана в другой строке";
    proving_of_other_line(line)
        "this is a proving of line {line}" "это поверка линии {line}";
    proving_of_other_system(system)
        "this is a proving in another system, {system}" "это поверка в другой системе: {system}";
    header_other_line(line)
        "this protocol was opened for line {line}" "этот протокол открыт для линии {line}"
        hint "for another line start a new one" "для другой линии начните новый";
    document_finished()
        "the protocol has been saved, and is no longer a draft" "протокол уже сохранён, это не черновик";
    draft_unsaved()
        "the draft was not saved" "черновик не сохранён";
    measurement_unavailable()
        "no flow computer can make this measurement" "это измерение нельзя выполнить на вычислителе";
    measurement_under_way()
        "a measurement is under way; wait for its end, or abort it" "идёт измерение: дождитесь его конца или прервите";
    runs_arrived()
        "new runs have been added to the table; look at them, and save again"
        "в таблицу добавлены новые измерения: проверьте их и сохраните ещё раз";
    document_other_kind(id, kind, wanted)
        "`{id}` is of the kind `{kind}`, and `{wanted}` is needed here" "методика «{id}» имеет вид «{kind}», а здесь нужен «{wanted}»"
        hint "extend `station/{wanted}`, or write `kind: {wanted}` in it" "возьмите за основу «station/{wanted}» или напишите в ней «kind: {wanted}»";
    document_lacks(id, name, built_in)
        "`{id}` must have `{name}` as `{built_in}` has it: in the same table, and of the same type and unit"
        "в методике «{id}» величина «{name}» должна быть такой же, как в «{built_in}»: в той же таблице, того же типа и в той же единице";
    document_input_unfilled(id, name)
        "`{id}` needs the input `{name}`, which the station neither takes from the archive nor asks for"
        "методике «{id}» нужна величина «{name}», а станция не берёт её из архива и не спрашивает"
        hint "give it a `default`, or make it `optional`" "задайте ей значение по умолчанию (default) или сделайте необязательной (optional)";
    document_by_path(name)
        "`{name}` is a file, and a procedure's id is needed here" "«{name}» — файл, а здесь нужно обозначение методики (id)"
        hint "name its folder under `procedures`, and write here `id@version`" "укажите его папку в «procedures», а здесь напишите «id@версия»";
    document_unchosen(id, kind)
        "no system makes its documents by `{id}`" "ни одна система не составляет документы по методике «{id}»"
        hint "to use it, write in the system `documents: {{{kind}: {id}}}`" "чтобы её применить, напишите у системы «documents: {{{kind}: {id}}}»";
    document_other_passport(outer, takes, passport)
        "`{outer}` takes passports of `{takes}` only, and the system makes them by `{passport}`"
        "методика «{outer}» принимает только паспорта по «{takes}», а система составляет их по «{passport}»"
        hint "write `any_of_kind: true` in its input `passport`" "напишите «any_of_kind: true» у её величины «passport»";
    doubts_unanswered()
        "the data are in doubt" "данные вызывают сомнения"
        hint "correct them, or say here why they are right" "исправьте их или напишите здесь, почему они верны";
    doubts_changed()
        "these are other doubts than the form showed" "сомнения изменились с тех пор, как их показала форма"
        hint "read them, and save again" "прочтите их и сохраните ещё раз";
}
