//! Messages about the declarations of a procedure.

messages! {
    procedure_unknown(id)
        "there is no procedure `{id}`" "нет методики «{id}»"
        hint "`poverka list` shows the built-in ones; a path ends in .yaml"
        "встроенные методики показывает «poverka list»; путь к файлу оканчивается на .yaml";
    procedure_is_fragment(id)
        "`{id}` is a fragment, not a whole procedure" "«{id}» — фрагмент, а не целая методика"
        hint "a procedure has a `document`; a fragment is named under `use`"
        "у методики есть ключ «document», а фрагмент подключают через «use»";
    procedure_circular(id)
        "`{id}` includes itself" "«{id}» включает саму себя"
        hint "move the shared part to a fragment of its own" "вынесите общую часть в отдельный фрагмент";
    procedure_too_large(limit)
        "the procedure declares more than {limit} inputs, steps, checks and tables, with all that it uses"
        "в методике вместе со всем, что она использует, больше {limit} величин, шагов, проверок и таблиц";
    procedure_too_many_files(limit)
        "`use` and `extends` name files more than {limit} times" "в «use» и «extends» файлы названы больше {limit} раз";
    form_too_large(limit)
        "the form has more than {limit} blocks, columns and values, with its sections written out"
        "в форме с раскрытыми разделами больше {limit} блоков, столбцов и величин";
    procedure_format(found, supported)
        "the file is written in format {found}, and this engine reads up to {supported}"
        "файл записан в формате {found}, а программа читает форматы до {supported}"
        hint "use a newer poverka" "обновите poverka";
    version_invalid(version)
        "`{version}` is not a version" "«{version}» — не номер версии"
        hint "write three numbers: 1.0.0" "напишите три числа: 1.0.0";
    name_invalid(name)
        "`{name}` cannot be a name" "«{name}» не может быть именем"
        hint "use letters, digits and `_`, start with a letter, and avoid true, false, job, header and verdict"
        "имя состоит из букв, цифр и «_» и начинается с буквы; true, false, job, header и verdict заняты";
    name_taken(name, owner)
        "`{name}` is already declared: {owner}" "имя «{name}» уже объявлено: {owner}"
        hint "rename one of them, or change a fragment's declaration under `override`"
        "переименуйте одно из них; объявление из фрагмента меняют в разделе «override»";
    step_repeated(name)
        "`{name}` is computed twice" "«{name}» вычисляется дважды"
        hint "several formulas for one name need one level and a `when` each"
        "у нескольких формул для одного имени должен быть один уровень и у каждой — своё «when»";
    step_replaces_input(name)
        "the step `{name}` has the name of an input that it cannot fill"
        "шаг «{name}» назван как исходная величина, которую он не может заполнить"
        hint "a step fills an input only on its own level, when the input has `optional` or `when`"
        "шаг заполняет величину только на её уровне и только если у неё есть «optional» или «when»";
    step_cycle(chain)
        "these values depend on each other: {chain}" "величины зависят друг от друга по кругу: {chain}"
        hint "one of them must come from inputs alone" "одна из них должна вычисляться без остальных";
    unit_by_invalid()
        "`unit_by` needs one input with `one_of`, declared above, and a unit for each of its choices"
        "в «unit_by» нужна одна величина с «one_of», объявленная выше, и единица для каждого её варианта"
        hint "write unit_by: {{meter: {{mass: т, volume: м³}}}}" "напишите unit_by: {{meter: {{mass: т, volume: м³}}}}";
    empirical_without_reason()
        "`empirical` takes a reason, not yes or no" "в «empirical» нужна причина, а не «да» или «нет»"
        hint "say where the formula comes from, and which units its numbers assume"
        "напишите, откуда взята формула и на какие единицы рассчитаны её числа";
    digits_invalid(least, most)
        "the number of digits must be whole, from {least} to {most}"
        "число цифр должно быть целым, от {least} до {most}"
        hint "`digits` counts significant digits, `decimals` those after the decimal mark"
        "«digits» — значащие цифры, «decimals» — цифры после запятой";
    range_empty()
        "no number fits these bounds" "этим границам не удовлетворяет ни одно число"
        hint "the lower bound must be under the upper one" "нижняя граница должна быть меньше верхней";
    level_unknown(name): Undeclared
        "there is no table or level `{name}`" "нет таблицы или уровня «{name}»"
        hint "declare it under `inputs` with `columns`, or under `levels`"
        "объявите таблицу в «inputs» с ключом «columns» или уровень в «levels»";
    level_invalid(name)
        "the level `{name}` cannot be formed from these rows" "уровень «{name}» нельзя образовать из указанных строк"
        hint "`group` takes a table and `by` its required columns; `neighbours` takes a group declared above"
        "в «group» указывают таблицу, в «by» — её обязательные столбцы, в «neighbours» — группу, объявленную выше";
    exclude_invalid(name)
        "`{name}` is not a yes/no column of this table" "«{name}» — не столбец «да/нет» этой таблицы"
        hint "declare it with `type: boolean` and `default: false`" "объявите его с «type: boolean» и «default: false»";
    check_unknown(id): Undeclared
        "there is no check `{id}`" "нет проверки «{id}»"
        hint "use the `id` of an item under `checks`" "укажите «id» из раздела «checks»";
    check_without_limit(id)
        "the check `{id}` has nothing to judge by" "в проверке «{id}» не задано условие"
        hint "give `holds`, or `value` with `at_most`, `at_least`, `above`, `below` or `within`"
        "задайте «holds» либо «value» вместе с «at_most», «at_least», «above», «below» или «within»";
    limit_blank(key)
        "the limit `{key}` has no value"
        "у предела «{key}» нет значения"
        hint "write a number or a formula, or remove the key"
        "запишите число или формулу либо уберите ключ";
    override_unknown(name, section)
        "there is no `{name}` under `{section}` to change" "в разделе «{section}» нет «{name}», менять нечего"
        hint "`override` changes what `extends` and `use` bring in; something new is declared outside it"
        "«override» меняет то, что подключено через «extends» и «use»; новое объявляют вне его";
    override_shapeless(name)
        "it is not said what changes in `{name}`" "не сказано, что именно меняется в «{name}»"
        hint "give keys, such as {{at_most: 0.3}}, {{default: 5}} or {{formula: 0.3}}, or the word `remove`"
        "укажите ключи, например {{at_most: 0.3}}, {{default: 5}} или {{formula: 0.3}}, либо слово «remove»";
    override_blank(key)
        "`{key}` has no value" "у «{key}» нет значения"
        hint "write the value after a colon and a space, or `~` to take the key away"
        "запишите значение после двоеточия и пробела либо «~», чтобы убрать этот ключ";
    override_formulas(name, count)
        "`{name}` has {count} formulas, each under its condition" "у шага «{name}» несколько формул ({count}), каждая со своим условием"
        hint "write `{name}: remove` here, and declare the step anew under `steps`"
        "напишите здесь «{name}: remove» и объявите шаг заново в разделе «steps»";
    override_blocks(start, count, texts)
        "{count} blocks of the form begin with `{start}`: {texts}"
        "со слов «{start}» начинаются несколько блоков формы ({count}): {texts}"
        hint "quote more of the block's text" "приведите больше слов из текста блока";
    override_row_unasked(key, table, known)
        "the table `{table}` is never asked for `{key}`, so this row would change nothing"
        "у таблицы «{table}» никогда не запрашивается «{key}», и эта строка ничего бы не изменила"
        hint "its keys are: {known}" "её ключи: {known}";
    override_limit_printed(name)
        "the form prints `{name}` as this limit, and would show one limit while another decides"
        "форма печатает этот предел как «{name}»: в протоколе стоял бы один предел, а решал бы другой"
        hint "change `{name}` itself, under `steps` or `inputs`" "измените саму величину «{name}» в разделе «steps» или «inputs»";
    extension_id(id)
        "`{id}` is the id of what this procedure builds on" "«{id}» — это id той методики, на которой основана эта"
        hint "give yours an id of its own" "дайте своей методике другой id";
    procedure_not_fragment(id)
        "`{id}` is a whole procedure, not a fragment" "«{id}» — целая методика, а не фрагмент"
        hint "name it under `extends`" "укажите её в «extends»";
    table_row_width(expected)
        "this row must hold {expected} number(s)" "в этой строке должно быть чисел: {expected}"
        hint "give one for each of `columns`, after both ends in a table of ranges; `~` is a blank"
        "по одному на каждый столбец «columns», в таблице диапазонов — после двух границ; пустая клетка — «~»";
    table_too_short(least)
        "the table needs at least {least} row(s)" "в таблице должно быть строк не меньше: {least}"
        hint "add them under `rows`" "добавьте их в «rows»";
    table_order()
        "the keys of the table must rise" "ключи таблицы должны возрастать"
        hint "sort the rows and remove repeats" "упорядочьте строки и уберите повторы";
    table_gap(end, start)
        "the previous range ends at {end}, and this one starts at {start}"
        "предыдущий диапазон кончается на {end}, а этот начинается с {start}"
        hint "ranges must meet with no gap or overlap" "диапазоны должны смыкаться без пропусков и наложений";
    template_unclosed()
        "a brace in this text has no pair" "у фигурной скобки в тексте нет пары"
        hint "write a value as {{name}}, and a brace itself twice" "величину пишут как {{имя}}, а саму скобку удваивают";
    block_kind(known)
        "a block of the protocol needs exactly one of: {known}" "в блоке протокола нужен ровно один из ключей: {known}"
        hint "start a new block with `- `" "новый блок начинайте с «- »";
    layout_unknown(name, section): Undeclared
        "`{name}` is not declared under `{section}`" "«{name}» не объявлено в разделе «{section}»"
        hint "declare it there" "объявите его там";
    example_differs(name, expected, found)
        "`{name}`: expected {expected}, got {found}" "«{name}»: ожидалось {expected}, получено {found}";
}
