//! The schema of procedures and fragments.

use poverka_engine::procedure::{Kind, Meaning, Meter};
use serde_json::{Value as Json, json};

use super::{WRITTEN_NUMBER, closed, described, document, merge, text};

fn reference(name: &str) -> Json {
    json!({"$ref": format!("#/definitions/{name}")})
}

fn words(description: &str) -> Json {
    described(description, text())
}

fn flag(description: &str) -> Json {
    described(description, json!({"type": ["boolean", "null"]}))
}

fn number(description: &str) -> Json {
    described(description, json!({"type": ["number", "string", "null"], "pattern": WRITTEN_NUMBER}))
}

fn choice(description: &str, words: &[&str]) -> Json {
    let words: Json = words.iter().map(|&word| Json::from(word)).chain([Json::Null]).collect();
    described(description, json!({"enum": words}))
}

fn list(description: &str, item: Json) -> Json {
    described(description, json!({"type": ["array", "null"], "items": item}))
}

fn one_or_many(description: &str, item: Json) -> Json {
    described(description, json!({"anyOf": [{"type": "array", "items": item}, item]}))
}

fn by_name(description: &str, item: Json) -> Json {
    described(description, json!({"type": ["object", "null"], "additionalProperties": item}))
}

fn requiring(keys: &[&str], schema: Json) -> Json {
    json!({"allOf": [schema], "required": keys})
}

fn precision() -> Json {
    let count = |least: u8| json!({"type": ["integer", "null"], "minimum": least, "maximum": 15});
    json!({
        "digits": described("Сколько значащих цифр печатать.", count(1)),
        "decimals": described("Сколько знаков после запятой печатать.", count(0)),
    })
}

/// With the keys that every declaration takes. What is required depends on overrides, and is left to the engine.
fn declaration(mut keys: Json) -> Json {
    let common = json!({
        "title": words("Название в протоколе и в сообщениях."),
        "symbol": words("Обозначение: «_» начинает нижний индекс, «^» — верхний."),
        "unit": words("Единица; 1 — безразмерная величина. Знак процента пишут в кавычках: \"%\"."),
        "clause": words("Пункт документа и номер формулы: 9.4.7.2 (8)."),
        "note": words("Примечание: что принято там, где документ молчит."),
    });
    merge(&mut keys, common);
    merge(&mut keys, precision());
    closed(keys)
}

fn empirical() -> Json {
    words("Почему единицы в формуле не проверяются: откуда она и на какие единицы рассчитаны её числа.")
}

fn input() -> Json {
    declaration(json!({
        "type": choice("Тип значения; по умолчанию number.", &["number", "integer", "boolean", "text", "date", "job"]),
        "one_of": described(
            "Варианты: список имён или имена с названиями.",
            json!({"items": text(), "additionalProperties": text()}),
        ),
        "min": number("Наименьшее допустимое значение."),
        "max": number("Наибольшее допустимое значение."),
        "above": number("Значение должно быть больше этого."),
        "below": number("Значение должно быть меньше этого."),
        "default": words("Значение, если задание его не даёт."),
        "optional": flag("Можно не задавать."),
        "when": words("Условие, при котором значение нужно."),
        "yields": flag("Уступает одноимённому объявлению расширения и стоит последней."),
        "unit_by": by_name(
            "Единица, которую выбирает другая величина: {meter: {mass: т, volume: м³}}.",
            json!({"type": "object", "additionalProperties": text()}),
        ),
        "uppercase": flag("Читать текст прописными буквами."),
        "procedure": words("Для type: job — методика вложенного задания."),
        "any_of_kind": flag("Для type: job — принимать задание по любой методике того же вида (kind)."),
        "columns": by_name("Столбцы: с ними исходная величина становится таблицей.", reference("input")),
        "exclude": words("Столбец «да или нет», которым исключают строку таблицы."),
        "label": words("Как протокол называет строку таблицы: измерение {point}/{i}."),
    }))
}

fn level() -> Json {
    closed(json!({
        "title": words("Название."),
        "label": words("Как протокол называет строку: точка {point}."),
        "group": words("Таблица, строки которой группируются."),
        "by": one_or_many("Столбцы, по которым группируют.", text()),
        "neighbours": words("Группировка, соседние строки которой образуют пары."),
    }))
}

fn erratum() -> Json {
    let keys = json!({
        "clause": words("Пункт документа; по умолчанию — пункт шага."),
        "printed": words("Что напечатано."),
        "printed_formula": words("Напечатанная формула, если по ней можно считать (--as-printed)."),
        "used": words("Что принято; по умолчанию — формула шага."),
        "why": words("Почему это опечатка."),
    });
    requiring(&["why"], closed(keys))
}

fn step() -> Json {
    declaration(json!({
        "formula": words("Формула: + - * / ^, sqrt, abs, mean, stdev, if и другие функции. Числа пишут с точкой."),
        "when": words("Условие, при котором формула применяется."),
        "erratum": one_or_many("Опечатка документа, исправленная в этой формуле.", reference("erratum")),
        "empirical": empirical(),
    }))
}

fn steps() -> Json {
    let mut block = closed(json!({
        "each": words("Таблица или уровень, для каждой строки которого считают; без него — один раз."),
        "when": words("Условие, при котором выполняются эти шаги."),
        "after": one_or_many("Проверки, при нарушении которых эти шаги не выполняются.", text()),
    }));
    block["additionalProperties"] = requiring(&["formula"], reference("step"));
    block
}

fn table() -> Json {
    let end = |description: &str| {
        let formula =
            closed(json!({"formula": words("Формула от ключа."), "note": words("Замечание в результате.")}));
        let description = format!("{description}: error, absent, nearest или формула от ключа.");
        described(&description, json!({"anyOf": [{"enum": ["error", "absent", "nearest"]}, text(), formula]}))
    };
    let cell = number("Число; «~» — пустая клетка.");
    declaration(json!({
        "match": choice(
            "Как искать строку: точное совпадение, линейная интерполяция или диапазон.",
            &["exact", "interpolate", "range"],
        ),
        "key": words("Имя ключа в формулах below, above и otherwise."),
        "columns": one_or_many("Имена столбцов, если их несколько.", text()),
        "rows": described("Строки «ключ: значение»; для range — список [от, до, значение].", json!({
            "type": ["object", "array"],
            "additionalProperties": one_or_many("Значения строки.", cell.clone()),
            "items": list("От, до и значения.", cell),
        })),
        "below": end("Ниже первой строки"),
        "above": end("Выше последней строки"),
        "otherwise": end("Если строки нет"),
        "empirical": empirical(),
    }))
}

fn check() -> Json {
    declaration(json!({
        "id": words("Имя проверки."),
        "each": words("Таблица или уровень, каждую строку которого проверяют."),
        "when": words("Условие, при котором проверка выполняется."),
        "needs": one_or_many("Необязательные данные, без которых условие считается непроверенным.", text()),
        "value": words("Проверяемая величина или формула."),
        "holds": words("Условие вместо величины и нормы."),
        "at_most": words("Норма: не более."),
        "at_least": words("Норма: не менее."),
        "above": words("Норма: строго больше."),
        "below": words("Норма: строго меньше."),
        "within": words("Норма: по модулю не более."),
        "on_failure": choice(
            "При нарушении: fail — результат отрицательный, warn — замечание, refuse — задание не принимается.",
            &["fail", "warn", "refuse"],
        ),
        "stops": flag("При нарушении не вычислять то, что зависит от этой величины."),
        "advice": words("Что документ велит делать при нарушении."),
        "empirical": empirical(),
    }))
}

fn doubt() -> Json {
    let about =
        || one_or_many("Величина, столбец, таблица или header.имя; из списка — первое заданное.", text());
    let private = closed(json!({"each": words("Уровень."), "formula": words("Формула.")}));
    let slip =
        closed(json!({"when": words("Условие."), "about": about(), "say": words("Вероятная описка.")}));
    let mut keys = json!({
        "id": words("Имя сомнения."),
        "title": words("Что сравнивается; при holds — что замечено."),
        "about": about(),
        "excluded": flag("Смотреть исключённые строки вместо учитываемых."),
        "unless": one_or_many("Сомнения выше, при которых это не сообщается.", text()),
        "with": by_name("Величины, видимые только этому сомнению.", json!({"anyOf": [private, text()]})),
        "likely": one_or_many("Вероятные описки; сообщается первая подходящая.", json!({"anyOf": [slip, text()]})),
        "source": words("Откуда взяты границы."),
    });
    let of_checks = check();
    let limits = ["at_most", "at_least", "above", "below", "within"];
    for key in ["each", "when", "value", "holds", "unit", "digits", "decimals"].into_iter().chain(limits) {
        keys[key] = of_checks["properties"][key].clone();
    }
    closed(keys)
}

fn block() -> Json {
    let series = closed(
        json!({"x": words("Абсцисса."), "y": words("Ордината."), "title": words("Подпись в легенде.")}),
    );
    let series = requiring(&["x", "y"], series);
    closed(json!({
        "title": words("Заголовок протокола. {имя} — величина, {header.имя} — надпись из задания."),
        "heading": words("Заголовок раздела."),
        "text": words("Абзац. {имя} — величина, {header.имя} — надпись из задания."),
        "conclusion": words("Заключение."),
        "fields": one_or_many("Надписи из header, по одной в строке.", text()),
        "signatures": one_or_many("Надписи из header с местом для подписи.", text()),
        "values": words("Название перечня величин; сами величины — в names."),
        "names": one_or_many("Величины для values.", text()),
        "table": words("Название таблицы; столбцы — в columns."),
        "each": words("Таблица или уровень, чьи строки печатаются."),
        "columns": list("Столбцы таблицы.", reference("column")),
        "chart": words("Название рисунка."),
        "dots": one_or_many("Ряды точек.", series.clone()),
        "lines": one_or_many("Ломаные.", series),
        "bars": one_or_many("Величины для столбчатой диаграммы.", text()),
        "checks": words("Название таблицы условий и норм."),
        "include": words("Вложенные задания, протоколы которых прилагаются."),
        "section": words("Имя части формы из sections; base — вся форма основы."),
        "when": words("Условие, при котором блок печатается."),
    }))
}

fn column() -> Json {
    let mapping = closed(json!({
        "value": words("Величина."),
        "text": words("Текст, заполняемый для каждой строки: {point}/{i}."),
        "columns": list("Столбцы под общим заголовком.", reference("column")),
        "title": words("Заголовок столбца."),
        "when": words("Условие, при котором столбец печатается."),
    }));
    json!({"anyOf": [mapping, {"type": "string"}]})
}

fn example() -> Json {
    let expect = closed(json!({
        "verdict": choice("Заключение.", &["pass", "fail", "none"]),
        "values": by_name("Величины задания; null — величина не вычисляется.", text()),
        "tables": by_name("Строки таблиц и уровней.", json!({"type": ["array", "null"]})),
        "checks": by_name("Исход каждой проверки.", choice("Исход.", &["pass", "fail", "warn", "not_checked"])),
        "doubts": one_or_many("Все сомнения, которые должны возникнуть; [] — ни одного.", text()),
        "refused": flag("Задание должно быть отклонено."),
    }));
    let inline = closed(json!({
        "title": words("Название примера."),
        "station": words("Файл станции."),
        "header": by_name("Надписи в протоколе.", text()),
        "inputs": by_name("Исходные данные.", json!({})),
        "expect": described("Что должно получиться.", expect),
    }));
    json!({"anyOf": [requiring(&["expect"], inline), {"type": "string"}]})
}

fn overrides() -> Json {
    let changes = |description: &str, name: &str| {
        by_name(description, json!({"anyOf": [reference(name), {"const": "remove"}]}))
    };
    closed(json!({
        "inputs": changes("Исходные данные и столбцы таблиц, по именам.", "input"),
        "levels": changes("Уровни, по именам.", "level"),
        "tables": changes("Справочные таблицы, по именам. Строки rows заменяются по одной.", "table"),
        "functions": changes("Функции, по именам.", "function"),
        "steps": changes("Формулы, по именам величин.", "step"),
        "checks": changes("Проверки, по id.", "check"),
        "doubts": changes("Сомнения, по id.", "doubt"),
        "protocol": changes("Блоки формы, по первым словам их текста.", "block"),
    }))
}

fn gives() -> Json {
    let by_choice = by_name(
        "Исходная величина, от варианта которой зависит имя.",
        by_name("Имя для каждого варианта.", text()),
    );
    let holder = json!({"anyOf": [one_or_many("Имя величины или header.имя; из списка берётся первое со значением.", text()), by_choice]});
    closed(Meaning::WORDS.iter().map(|word| (word.0, holder.clone())).collect())
}

pub fn of_procedures() -> Json {
    let version = json!({"type": "string", "pattern": "^[0-9]+\\.[0-9]+\\.[0-9]+$"});
    let mut body = closed(json!({
        "format": described("Версия языка методик.", json!({"const": 1})),
        "id": words("Обозначение, по которому методику находят и называют в протоколе."),
        "version": described("Версия из трёх чисел: 1.0.0.", version),
        "extends": words("Методика-основа: обозначение, обозначение@версия или путь."),
        "document": words("Обозначение документа. Файл без document и extends — фрагмент."),
        "title": words("Название методики."),
        "kind": choice("Что это за методика. По виду её находят станция и выгрузка в «Аршин».", &Kind::WORDS.map(|word| word.0)),
        "meter": choice("Что измеряет поверяемый расходомер: массу или объём.", &Meter::WORDS.map(|word| word.0)),
        "gives": described("Какие величины что означают: коэффициент, погрешность, диапазон расхода, дату.", gives()),
        "use": one_or_many("Фрагменты: обозначение@версия или путь.", text()),
        "requires": described(
            "Во фрагменте: имена, которые должна объявить методика, списком или с пояснениями.",
            json!({"items": text(), "additionalProperties": text()}),
        ),
        "override": described("Отличия от основы и фрагментов. «~» убирает ключ, remove — всё объявление.", overrides()),
        "rounding": by_name("Округление по единицам: т/ч: {digits: 4}.", closed(precision())),
        "inputs": by_name("Исходные данные.", reference("input")),
        "levels": by_name("Группы строк и пары соседних групп.", reference("level")),
        "tables": by_name("Справочные таблицы.", requiring(&["match", "rows"], reference("table"))),
        "functions": by_name("Формулы с параметрами.", requiring(&["formula"], reference("function"))),
        "steps": list("Блоки формул. Порядок записи не важен.", steps()),
        "checks": list("Нормы и условия.", requiring(&["id"], reference("check"))),
        "doubts": list(
    "Сомнения: что обычно и что должно сходиться. Заключения они не меняют.", requiring(&["id", "title", "about", "source"], reference("doubt"))),
        "errata": list("Опечатки, не относящиеся к одной формуле.", reference("erratum")),
        "judged_when": words("Условие, без которого положительное заключение не выносится."),
        "header": by_name("Надписи, которые может дать задание, с их названиями.", text()),
        "sections": by_name("Именованные части формы.", list("Блоки.", reference("block"))),
        "protocol": list("Форма протокола.", reference("block")),
        "examples": one_or_many("Контрольные примеры: задания с ответами или пути к ним.", example()),
    }));
    body["required"] = json!(["id", "version"]);
    body["definitions"] = json!({
        "input": input(),
        "level": level(),
        "table": table(),
        "function": declaration(json!({
            "of": one_or_many("Параметры.", text()),
            "formula": words("Формула."),
            "empirical": empirical(),
        })),
        "step": step(),
        "erratum": erratum(),
        "check": check(),
        "doubt": doubt(),
        "block": block(),
        "column": column(),
    });
    document("Методика poverka", body)
}
