//! The schemas of jobs and station files: of any procedure, or exact for one.

use poverka_engine::procedure::{Input, InputKind, JOB, LevelId, Need, Procedure, Relation};
use poverka_foundation::{Language, number};
use serde_json::{Map, Value as Json, json};

use super::{WRITTEN_NUMBER, closed, described, document, merge, text};
use crate::wording::{self, caption, input_tables, inputs_on, is_required, joined};

const YES_AND_NO: [&str; 10] = ["да", "нет", "true", "false", "yes", "no", "истина", "ложь", "1", "0"];

pub fn of_jobs(procedure: Option<&Procedure>) -> Json {
    document(&title("Задание", procedure), job(procedure))
}

pub fn of_stations(procedure: Option<&Procedure>) -> Json {
    document(&title("Файл станции", procedure), closed(shared_keys(procedure)))
}

fn title(kind: &str, procedure: Option<&Procedure>) -> String {
    procedure
        .map_or_else(|| format!("{kind} poverka"), |own| format!("{kind} по методике {}", own.identity.id))
}

fn shared_keys(procedure: Option<&Procedure>) -> Json {
    let mut header = json!({"type": ["object", "null"], "additionalProperties": text()});
    let mut inputs = json!({"type": ["object", "null"]});
    if let Some(procedure) = procedure {
        let fields =
            procedure.layout.header.iter().map(|own| (own.name.clone(), described(&own.title, text())));
        header = closed(fields.collect::<Map<_, _>>().into());
        inputs = closed(columns(procedure, JOB));
        for (level, need) in input_tables(procedure) {
            inputs["properties"][&procedure.levels[level].name] = table(procedure, level, need);
        }
    }
    json!({
        "procedure": described(
            "Методика: обозначение из poverka list, обозначение@версия или путь к файлу YAML.",
            json!({"type": ["string", "number"]}),
        ),
        "header": described("Надписи в протоколе. На месте пустых печатается прочерк.", header),
        "inputs": described("Исходные данные: значения, таблицы и вложенные задания.", inputs),
    })
}

fn job(procedure: Option<&Procedure>) -> Json {
    let figures = json!({"type": ["object", "null"], "additionalProperties": text()});
    let rows = json!({"type": "array", "items": figures});
    let mut keys = shared_keys(procedure);
    let own = json!({
        "station": described(
            "Файл станции: методика, надписи и данные, которые не меняются от поверки к поверке.",
            json!({"type": "string"}),
        ),
        "as_printed": described(
            "Считать по формулам в том виде, как они напечатаны, с опечатками документа.",
            json!({"type": "boolean"}),
        ),
        "printed": described("Числа из чужого протокола, с которыми нужно сверить расчёт.", closed(json!({
            "values": described("Величины задания, по именам.", figures),
            "tables": described(
                "Строки таблиц, по порядку.",
                json!({"type": ["object", "null"], "additionalProperties": rows}),
            ),
        }))),
    });
    merge(&mut keys, own);
    let mut job = closed(keys);
    job["if"] = json!({"required": ["station"]});
    job["else"] = json!({"required": ["procedure", "inputs"]});
    if let Some(procedure) = procedure {
        job["else"]["properties"] = json!({"inputs": demands(procedure, JOB)});
    }
    job
}

/// What must be given whatever else is. A need that depends on a formula is left to the engine.
fn demands(procedure: &Procedure, level: LevelId) -> Json {
    let tables = input_tables(procedure).filter(|own| level == JOB && *own.1 == Need::Always);
    let inputs = inputs_on(procedure, level).filter(|input| is_required(input)).map(|input| &input.name);
    let names: Vec<&String> = inputs.chain(tables.map(|own| &procedure.levels[own.0].name)).collect();
    let filled = json!({"type": ["string", "number", "boolean", "array", "object"], "errorMessage": "Нужно значение."});
    let filled: Map<_, _> = names.iter().map(|&name| (name.clone(), filled.clone())).collect();
    json!({"type": "object", "required": names, "properties": filled})
}

fn columns(procedure: &Procedure, level: LevelId) -> Json {
    let column = |input: &Input| {
        let guidance = wording::guidance(procedure, input, Language::Russian).join("\n");
        (
            input.name.clone(),
            described(&joined([caption(&input.description).as_str(), &guidance], "\n"), value(input)),
        )
    };
    inputs_on(procedure, level).map(column).collect::<Map<_, _>>().into()
}

fn table(procedure: &Procedure, level: LevelId, need: &Need) -> Json {
    let mut row = closed(columns(procedure, level));
    row["allOf"] = json!([demands(procedure, level)]);
    let about =
        format!("{}; список строк или путь к файлу CSV или XLSX", wording::need(procedure, need, None).ru);
    described(
        &joined([procedure.levels[level].title.as_deref().unwrap_or(""), &about], "\n"),
        json!({"type": ["array", "string", "null"], "items": row, "minItems": u8::from(*need == Need::Always)}),
    )
}

fn value(input: &Input) -> Json {
    match &input.kind {
        InputKind::Number { whole, bounds } => {
            let kind = if *whole { "integer" } else { "number" };
            let mut schema =
                json!({"type": [kind, "string", "null"], "pattern": format!("{WRITTEN_NUMBER}|^$")});
            schema["patternErrorMessage"] = "Нужно число.".into();
            for (relation, limit) in bounds {
                schema[match relation {
                    Relation::AtLeast => "minimum",
                    Relation::Above => "exclusiveMinimum",
                    Relation::AtMost | Relation::Within => "maximum",
                    Relation::Below => "exclusiveMaximum",
                }] = (*limit).into();
            }
            schema
        }
        InputKind::Boolean => words(&[("да", ""), ("нет", "")], &YES_AND_NO),
        InputKind::Text { .. } => text(),
        InputKind::Date => json!({
            "type": ["string", "null"],
            "pattern": "[0-9]{4}|^$",
            "patternErrorMessage": "Нужна дата с годом из четырёх цифр: 31.05.2025.",
        }),
        InputKind::Choice(choices) => {
            let offered = choices.iter().map(|own| (own.name.as_str(), own.title.as_deref().unwrap_or("")));
            let accepted: Vec<&str> = offered.clone().flat_map(|(name, title)| [name, title]).collect();
            words(&offered.collect::<Vec<_>>(), &accepted)
        }
        InputKind::Job(inner) => {
            let result = json!({"type": "object", "required": ["job"]});
            json!({"anyOf": [job(Some(inner)), {"type": "string"}, result]})
        }
    }
}

/// An editor offers the first, each with its title; the second are accepted in any case.
fn words(offered: &[(&str, &str)], accepted: &[&str]) -> Json {
    let letter = |letter: char| match letter {
        _ if letter.is_alphabetic() => format!("[{}{}]", letter.to_lowercase(), letter.to_uppercase()),
        _ if "\\^$.|?*+()[]{}/".contains(letter) => format!("\\{letter}"),
        _ => letter.to_string(),
    };
    let spellings: Vec<String> = accepted.iter().map(|word| word.chars().map(letter).collect()).collect();
    // What YAML makes of such a word where it is not in quotes.
    let typed = accepted
        .iter()
        .filter_map(|word| word.parse::<bool>().ok().map(Json::from).or(number::parse(word).map(Json::from)));
    let (names, titles): (Vec<&str>, Vec<&str>) = offered.iter().copied().unzip();
    json!({"anyOf": [
        {"enum": names, "enumDescriptions": titles},
        {"type": "string", "pattern": format!("^({})?$", spellings.join("|"))},
        {"enum": typed.chain([Json::Null]).collect::<Json>(), "doNotSuggest": true},
    ]})
}
