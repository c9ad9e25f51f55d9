//! Says so where a calculation is not the one that the document's own procedure makes. No form can leave it out.

use poverka_engine::Outcome;
use poverka_engine::procedure::{Change, Departure, Procedure};

use crate::document::Block;

/// Keys that change how a value is shown, not what it is.
const WORDING: [&str; 7] = ["title", "symbol", "note", "empirical", "advice", "label", "erratum"];

/// What stands under the title.
pub fn notices(outcome: &Outcome) -> Vec<Block> {
    let procedure = &outcome.procedure;
    let mut notices = Vec::new();
    let bases: Vec<String> = procedure.bases().map(|base| format!("{} {}", base.id, base.version)).collect();
    if !bases.is_empty() && !procedure.is_built_in {
        notices.push(Block::Paragraph(format!(
            "Расчёт выполнен по методике «{}» ({} {}), составленной на основе {}. Документ: {}.",
            procedure.title,
            procedure.identity.id,
            procedure.identity.version,
            bases.join(" и "),
            procedure.document
        )));
    }
    if procedure.as_printed && !keeps_misprints(outcome) {
        let text = "Запрошен расчёт по формулам в том виде, как они напечатаны. Опечаток, которые можно вычислить, \
            в этом расчёте нет; остальные исправлены, как обычно.";
        notices.push(Block::Paragraph(text.to_owned()));
    }
    notices
}

/// What stands above the title, and on every page.
pub fn stamp(outcome: &Outcome) -> Option<Block> {
    let text = "РАСЧЁТ ПО ФОРМУЛАМ В ТОМ ВИДЕ, КАК ОНИ НАПЕЧАТАНЫ, С ОПЕЧАТКАМИ ДОКУМЕНТА";
    keeps_misprints(outcome).then(|| Block::Stamp(text.to_owned()))
}

fn keeps_misprints(outcome: &Outcome) -> bool {
    outcome.errata().iter().any(|erratum| erratum.as_printed)
        || outcome.parts.iter().any(|part| keeps_misprints(&part.outcome))
}

/// A built-in procedure is a method in its own right, whatever it is built on.
pub fn departures(procedure: &Procedure) -> Vec<String> {
    if procedure.is_built_in {
        return Vec::new();
    }
    super::closing::distinct(procedure.departures.iter().filter_map(departure))
}

fn departure(departure: &Departure) -> Option<String> {
    let Departure { section, name, title, change } = departure;
    // Each noun, with the ending that a participle takes after it.
    let (noun, ending) = match section.as_str() {
        "inputs" => ("Исходная величина", "а"),
        "steps" => ("Величина", "а"),
        "checks" => ("Проверка", "а"),
        "doubts" => ("Сомнение в данных", "о"),
        "tables" => ("Таблица", "а"),
        "functions" => ("Функция", "а"),
        "levels" => ("Уровень", ""),
        "use" => ("Фрагмент", ""),
        "rounding" => return Some(format!("Задано округление величин в {name}.")),
        "judged_when" => return Some("Изменено условие, при котором выносится заключение.".to_owned()),
        _ => return Some("Изменена форма протокола.".to_owned()),
    };
    let what = match change {
        Change::Added(None) => format!("добавлен{ending}"),
        Change::Added(Some(formula)) => format!("добавлен{ending}; формула — {formula}"),
        Change::Removed => format!("убран{ending}"),
        Change::Keys(keys) => {
            let material = keys.iter().filter(|key| !WORDING.contains(&key.0.as_str()));
            let said = material
                .map(|(key, value)| format!("{} — {}", key_name(key), value.as_deref().unwrap_or("снято")));
            Some(said.collect::<Vec<_>>().join("; ")).filter(|said| !said.is_empty())?
        }
    };
    let title = title.as_ref().map_or(String::new(), |title| format!(" «{title}»"));
    Some(format!("{noun}{title} ({name}): {what}."))
}

fn key_name(key: &str) -> &str {
    match key {
        "formula" => "формула",
        "clause" => "пункт",
        "unit" => "единица",
        "default" => "значение по умолчанию",
        "at_most" | "max" => "не более",
        "at_least" | "min" => "не менее",
        "above" => "выше",
        "below" => "ниже",
        "within" => "по модулю не более",
        "value" => "проверяемая величина",
        "holds" => "условие",
        "when" => "применяется, если",
        "rows" => "строки",
        "otherwise" => "вне таблицы",
        "digits" => "значащих цифр",
        "decimals" => "знаков после запятой",
        "optional" => "необязательная",
        "procedure" => "методика",
        other => other,
    }
}
