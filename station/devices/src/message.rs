//! What is said about maps, devices, records and measurements.

poverka_foundation::messages! {
    setting_whole_number(value, least, most)
        "expected a whole number from {least} to {most}, found `{value}`"
        "ожидалось целое число от {least} до {most}, а указано «{value}»";
    setting_out_of_range(value, least, most)
        "expected a number from {least} to {most}, found `{value}`"
        "ожидалось число от {least} до {most}, а указано «{value}»";
    device_name_invalid(name)
        "`{name}` cannot name a device: it needs 1 to 60 printable characters"
        "«{name}» не подходит для имени ИВК: нужно от 1 до 60 печатных знаков";
    device_address_invalid(address)
        "`{address}` is not a device's address" "«{address}» — не адрес ИВК"
        hint "write HOST or HOST:PORT, such as 192.0.2.10:502" "укажите УЗЕЛ или УЗЕЛ:ПОРТ, например 192.0.2.10:502";
    device_offset_invalid(value)
        "`{value}` is not an offset from UTC" "«{value}» — не смещение от UTC"
        hint "write it as +05:00" "запишите его в виде +05:00";

    map_unknown(name, known)
        "there is no built-in map or file `{name}`" "нет встроенной карты или файла «{name}»"
        hint "the built-in maps are: {known}" "встроенные карты: {known}";
    map_format_unknown(found)
        "the map is of format `{found}`, and this program knows format 1"
        "карта имеет формат «{found}», а эта программа знает формат 1";
    map_one_address(keys)
        "exactly one of these must give the address: {keys}" "адрес задаётся ровно одним из ключей: {keys}";
    map_base_missing()
        "`at` counts from the section's address, and this section has none"
        "«at» отсчитывается от адреса раздела, а у этого раздела его нет"
        hint "give `input` or `holding` here, or in the section" "укажите «input» или «holding» здесь или в разделе";
    map_past_end(last)
        "this reaches register {last}, and the last is 65535" "значение доходит до регистра {last}, а последний — 65535";
    map_overlap(address, line)
        "register {address} is also a part of the value on line {line}"
        "регистр {address} занят также значением в строке {line}"
        hint "a 32-bit value takes two registers, and a 64-bit value four"
        "32-разрядное значение занимает два регистра, 64-разрядное — четыре";
    map_scale_zero()
        "a scale of 0 would turn every value into 0" "множитель 0 обратил бы любое значение в 0";
    map_not_writable()
        "only holding registers and coils can be written" "записывать можно только в holding и coil";
    map_value_unknown(value, known)
        "`{value}` is neither a number nor one of: {known}" "«{value}» — не число и не одно из слов: {known}";
    map_value_unfit(value, register)
        "{value} does not fit {register}" "значение {value} не помещается в {register}";
    map_order_undetectable()
        "no check tells these orders apart" "ни одна проверка не различает эти порядки байтов"
        hint "name one order, or add to `checks` a constant of 32 or 64 bits"
        "укажите один порядок или добавьте в «checks» 32- или 64-разрядную константу";
    map_quantity_unknown(name, known)
        "`{name}` is not a quantity of a record" "«{name}» — не величина архивной записи"
        hint "the quantities are: {known}" "величины: {known}";
    map_needs_one_of(keys)
        "at least one of these is needed here: {keys}" "здесь нужен хотя бы один из ключей: {keys}";
    map_depth_unreachable()
        "a depth above 1 needs a way to older records" "при глубине больше 1 нужен доступ к старым записям"
        hint "give `step`, or a `select` that writes index, number, start or end"
        "укажите «step» либо «select» с записью index, number, start или end";
    map_state_repeated(value)
        "the state {value} has two meanings" "у состояния {value} два значения";

    device_unknown(name)
        "there is no device `{name}`" "ИВК «{name}» нет в настройках";
    device_unreachable(address, cause)
        "cannot connect to {address}: {cause}" "нет соединения с {address}: {cause}";
    device_timeout(address, seconds)
        "{address} did not reply within {seconds} s" "{address} не ответил за {seconds} с";
    device_disconnected(address)
        "{address} closed the connection" "{address} разорвал соединение";
    device_reply_invalid(address)
        "the reply from {address} does not fit the request" "ответ {address} не соответствует запросу"
        hint "check that the port speaks Modbus TCP, and the unit number" "проверьте, что это порт Modbus TCP, и номер устройства";
    device_exception(register, code, meaning)
        "the device refused {register} with exception {code}: {meaning}"
        "ИВК отклонил запрос к {register}, исключение {code}: {meaning}";
    device_check_failed(register, found, expected)
        "{register} holds {found}, and the map expects {expected}; nothing is read"
        "в {register} записано {found}, а по карте должно быть {expected}; данные не читаются"
        hint "check the map, its byte order and the address" "проверьте карту, порядок байтов и адрес";
    device_clock_invalid()
        "the device's clock shows no valid time" "часы ИВК показывают недопустимое время";
    device_clock_off()
        "the device's clock is over 5 minutes from the station's"
        "часы ИВК расходятся с часами станции более чем на 5 минут"
        hint "check both clocks, and the offset from UTC" "проверьте те и другие часы и смещение от UTC";
    device_recovered()
        "polling works again" "опрос восстановлен";
    poller_stopped()
        "the station is stopping" "станция останавливается";
    poller_failed()
        "the work ended in an internal error" "работа прервана внутренней ошибкой";

    record_reread(kind, period)
        "{kind} record {period} changed while it was read, and was read again"
        "{kind} отчёт {period} изменился во время чтения и прочитан заново";
    record_unsteady(kind)
        "{kind} record changes on every reading, and is not stored yet"
        "{kind} отчёт меняется при каждом чтении и пока не сохранён";
    record_not_ready(kind)
        "{kind} record was not made ready in time" "{kind} отчёт не подготовлен вычислителем вовремя";
    record_time_invalid(kind, index)
        "{kind} record at position {index} has no valid period, and is not stored"
        "{kind} отчёт в позиции {index} имеет недопустимый период и не сохранён";
    record_in_future(kind, period)
        "{kind} record {period} lies in the future, and is not stored yet"
        "{kind} отчёт {period} относится к будущему и пока не сохранён";
    record_overdue(kind, period)
        "{kind} record {period} has not appeared in the device" "{kind} отчёт {period} не появился в ИВК";
    record_differs(kind, period)
        "{kind} record {period} in the device differs from the archived one, which is kept"
        "{kind} отчёт {period} в ИВК отличается от сохранённого; архив не изменён";
    record_gap(kind, period)
        "{kind} records for {period} could not be had from the device"
        "{kind} отчёт: данные за {period} не удалось получить из ИВК";
    record_bad_value(quantity, value)
        "`{quantity}` cannot be {value}" "«{quantity}» не может быть равно {value}";
    record_counter_reset(quantity, before, after)
        "the counter of `{quantity}` went back from {before} to {after}"
        "счётчик величины «{quantity}» сброшен с {before} до {after}";
    record_totals_disagree(quantity, amount, start, end)
        "`{quantity}` is {amount}, while its total went from {start} to {end}"
        "«{quantity}» равно {amount}, а нарастающий итог изменился с {start} до {end}";
    record_irregular()
        "the period is not one of the station's calendar" "период не совпадает с расписанием станции";

    import_column_missing(file, column)
        "`{file}` has no column `{column}`" "в «{file}» нет столбца «{column}»"
        hint "the headings are, for example: kind; start; line; mass; temperature"
        "пример заголовков: Тип отчёта; Начало; Линия; Масса брутто; Температура";
    import_empty(file)
        "`{file}` has no records" "в «{file}» нет записей";
    import_cell_missing(column)
        "`{column}` is empty" "не заполнен столбец «{column}»";
    import_values_missing()
        "the row has no quantity" "в строке нет ни одной величины";
    import_line_unknown(text)
        "`{text}` is not a line" "«{text}» — не номер линии"
        hint "write its number, or 0 for the whole station" "укажите номер линии или «СИКН» для станции в целом";
    import_line_absent(line, known)
        "the system has no line {line}" "в системе нет линии {line}"
        hint "its `lines` are {known}" "её линии по настройкам: {known}";
    import_kind_unknown(text)
        "`{text}` is not a kind of record" "«{text}» — не тип отчёта"
        hint "the kinds are: two_hour, shift, day" "типы: оперативный, сменный, суточный";
    import_kind_missing()
        "the kind of record is not given, and its start and end do not tell it"
        "тип отчёта не указан, и по началу и концу его не определить";
    import_time_invalid(text)
        "`{text}` is not a time" "«{text}» — недопустимое время";
    import_period_invalid(period, usual)
        "{period} does not fit the station's period {usual}" "период {period} не согласуется с периодом станции {usual}";
    import_period_unfinished(period)
        "the period {period} has not ended" "период {period} ещё не закончился";
    import_period_overlaps(period, other)
        "{period} overlaps the period {other}" "период {period} пересекается с периодом {other}";
    import_repeated(quantity, value, other)
        "`{quantity}` is {value} here, and another row has {other}"
        "«{quantity}» здесь {value}, а в другой строке {other}";
    import_conflict(quantity, value, other)
        "`{quantity}` is {value} here, and the archive has {other}" "«{quantity}» здесь {value}, а в архиве {other}"
        hint "an import overwrites nothing: remove the row, or correct the record and give a reason"
        "импорт ничего не перезаписывает: уберите строку или исправьте запись, указав причину";

    measurement_unsupported(name)
        "the map of `{name}` has no commands for this measurement"
        "в карте ИВК «{name}» нет команд для этого измерения"
        hint "type or paste the runs" "введите или вставьте результаты измерений";
    measurement_busy(name)
        "`{name}` is measuring already" "ИВК «{name}» уже выполняет измерение";
    measurement_line_unknown(line, name)
        "`{name}` has no line {line}" "у ИВК «{name}» нет линии {line}";
    measurement_control_line()
        "a check needs a control line other than the line checked" "для КМХ нужна контрольная линия, отличная от рабочей";
    measurement_size(runs, seconds)
        "a series has 1 to {runs} runs, a check lasts 1 to {seconds} s, and points count from 1"
        "в серии от 1 до {runs} измерений, КМХ длится от 1 до {seconds} с, точки нумеруются с 1";
    measurement_started(line, runs)
        "a measurement was started on line {line}; runs: {runs}" "на линии {line} запущены измерения, число: {runs}";
    measurement_finished(runs)
        "the measurement has finished; runs: {runs}" "измерения завершены, число: {runs}";
    measurement_aborted(runs)
        "the measurement was aborted; runs kept: {runs}" "измерение прервано; сохранено измерений: {runs}";
    measurement_not_started()
        "the device took the command, but did not start measuring" "ИВК принял команду, но не начал измерение";
    measurement_failed(state)
        "the device ended the measurement without a result, in state {state}"
        "ИВК завершил измерение без результата, состояние {state}";
    measurement_timeout(seconds)
        "the measurement did not finish within {seconds} s" "измерение не завершилось за {seconds} с";
    measurement_displaced()
        "another measurement replaced the result before it was read"
        "результат заменён другим измерением раньше, чем был прочитан";
    measurement_bad_value(name)
        "the device gave no valid number for `{name}`, and the run is not kept"
        "ИВК выдал недостоверное значение «{name}»; измерение не сохранено";
    measurement_abort_failed(cause)
        "the device may still be measuring, as the command to abort failed: {cause}"
        "ИВК, возможно, продолжает измерение: команда прерывания не прошла: {cause}";
    simulator_unavailable(address, cause)
        "the simulator cannot listen on {address}: {cause}" "имитатор не может занять адрес {address}: {cause}";
}
