//! One verification as the register's `result` element, in the order that its schema demands.

use poverka_engine::procedure::{Kind, Meaning};
use poverka_engine::{Outcome, Status, Value, Verdict};
use poverka_foundation::number::{Date, Rounded, shortest};
use poverka_foundation::{Errors, Text};

use super::Element::{self, Parent};
use super::fields::{Fields, fits_xml, spelt};
use super::message;

const LONGEST_NOTE: usize = 1024;

fn text(name: &'static str, value: String) -> Element {
    Element::Text(name, value)
}

pub fn record(file: &str, outcome: &Outcome, errors: &mut Errors) -> Option<Element> {
    let procedure = &outcome.procedure;
    if procedure.purpose.kind != Kind::System {
        errors.list.push(message::arshin_not_a_system(file, &procedure.identity.id).into());
        return None;
    }
    if procedure.quantity("sign_cipher").is_none() {
        errors.list.push(message::arshin_no_fields(file, &procedure.identity.id).into());
        return None;
    }
    if outcome.verdict == Verdict::None {
        errors.list.push(message::arshin_no_verdict(file).into());
        return None;
    }
    let fields = &mut Fields { file, outcome, errors, missing: Vec::new() };
    let passed = outcome.verdict == Verdict::Pass;
    let periodic = fields.required("verification", 32) == "periodic";
    let elements = [
        Some(Parent("miInfo", vec![instrument(fields)])),
        Some(text("signCipher", cipher(fields))),
        fields.optional("header.owner", 0, 512).map(|owner| text("miOwner", owner)),
        Some(text("vrfDate", date(fields))),
        passed.then(|| text("validDate", fields.required("system_valid_until", 10))),
        Some(text("type", if periodic { "2" } else { "1" }.to_owned())),
        Some(text("calibration", fields.required("calibration", 5))),
        Some(if passed { applicable(fields) } else { inapplicable(outcome) }),
        Some(text("docTitle", note(&procedure.document, 128))),
        fields.optional("header.verifier", 0, 128).map(|name| text("metrologist", name)),
        Some(means(fields)),
        Some(conditions(fields)),
        partial_scope(outcome),
        flow_range(outcome).filter(|_| passed),
    ];
    if !fields.missing.is_empty() {
        fields.errors.list.push(message::arshin_missing(file, &fields.missing.join(", ")).into());
    }
    Some(Parent("result", elements.into_iter().flatten().collect()))
}

fn instrument(fields: &mut Fields<'_>) -> Element {
    let elements = [
        Some(text("mitypeNumber", fields.required("type_number", 32))),
        Some(text("manufactureNum", fields.required("header.system_serial", 128))),
        fields.optional("manufacture_year", 0, 4).map(|year| text("manufactureYear", year)),
        Some(text("modification", fields.required("modification", 128))),
    ];
    Parent("singleMI", elements.into_iter().flatten().collect())
}

fn cipher(fields: &mut Fields<'_>) -> String {
    let cipher = fields.required("sign_cipher", 128);
    let fits = cipher.chars().count() <= 3 && cipher.chars().all(|letter| ('А'..='Я').contains(&letter));
    fields.demand(
        "sign_cipher",
        fits,
        &Text::new("one to three Cyrillic capitals", "от одной до трёх русских прописных букв"),
    );
    cipher
}

fn applicable(fields: &mut Fields<'_>) -> Element {
    let sticker = fields.required("sticker", 128);
    let fits =
        sticker.is_empty() || (sticker.len() == 11 && sticker.bytes().all(|digit| digit.is_ascii_digit()));
    fields.demand("sticker", fits, &Text::new("11 digits", "11 цифр"));
    let (in_passport, on_system) =
        (fields.required("sign_in_passport", 5), fields.required("sign_on_system", 5));
    Parent(
        "applicable",
        vec![text("stickerNum", sticker), text("signPass", in_passport), text("signMi", on_system)],
    )
}

fn inapplicable(outcome: &Outcome) -> Element {
    let failed = outcome.checks.iter().filter(|result| result.status == Status::Fail).map(|result| {
        let check = &outcome.procedure.checks[result.check];
        check
            .description
            .clause
            .as_ref()
            .map_or(check.title().to_owned(), |clause| format!("{} ({clause})", check.title()))
    });
    let reasons = format!("Не выполнены условия методики: {}", failed.collect::<Vec<_>>().join("; "));
    Parent("inapplicable", vec![text("reasons", note(&reasons, LONGEST_NOTE))])
}

fn rows(fields: &Fields<'_>, table: &str) -> std::ops::Range<usize> {
    0..fields.outcome.procedure.level(table).map_or(0, |level| fields.outcome.rows(level))
}

fn means(fields: &mut Fields<'_>) -> Element {
    let mut groups = [
        ("approved_standard", "uve", Vec::new()),
        ("registered_standard", "mieta", Vec::new()),
        ("instrument", "mis", Vec::new()),
    ];
    for row in rows(fields, "means") {
        let (kind, number) =
            (fields.peek("means_kind", row), fields.optional("means_number", row, 32).unwrap_or_default());
        let Some((_, element, items)) = groups.iter_mut().find(|group| Some(group.0) == kind.as_deref())
        else {
            continue;
        };
        items.push(match *element {
            "mis" => {
                let serial = fields.optional("means_serial", row, 128).unwrap_or_default();
                Parent("mi", vec![text("typeNum", number), text("manufactureNum", serial)])
            }
            _ => text("number", number),
        });
    }
    let groups: Vec<Element> = groups
        .into_iter()
        .filter(|group| !group.2.is_empty())
        .map(|group| Parent(group.1, group.2))
        .collect();
    if groups.is_empty() {
        fields.missing.push("inputs.means".to_owned());
    }
    Parent("means", groups)
}

/// One in the header is a text as it was typed.
fn date(fields: &mut Fields<'_>) -> String {
    let Some((value, _)) = fields.meant(Meaning::Date) else { return String::new() };
    let date = Date::parse(&spelt(value));
    fields.demand(
        "date",
        date.is_some(),
        &Text::new("a date, such as 31.05.2025", "дату, например 31.05.2025"),
    );
    date.map(Date::iso).unwrap_or_default()
}

fn conditions(fields: &mut Fields<'_>) -> Element {
    // `hymidity` is the schema's own spelling. Only a procedure that declares no kind can lack a unit.
    let measured = [
        ("temperature", Meaning::AirTemperature, "°C"),
        ("pressure", Meaning::AirPressure, "кПа"),
        ("hymidity", Meaning::Humidity, "%"),
    ];
    let elements = measured.map(|(element, meaning, usual)| {
        let said = fields
            .meant(meaning)
            .map(|(value, unit)| format!("{} {}", spelt(value).replace('.', ","), unit.unwrap_or(usual)));
        text(element, note(&said.unwrap_or_default(), 128))
    });
    Parent("conditions", elements.into())
}

/// Without this the register would show the whole system as verified. A line that is held to no limit was not judged.
fn partial_scope(outcome: &Outcome) -> Option<Element> {
    outcome.gives(Meaning::Whole)?.single().filter(|whole| *whole == Value::Boolean(false))?;
    let limits = outcome.gives(Meaning::Limit).map_or(Vec::new(), |limit| limit.rows);
    let lines = outcome.gives(Meaning::Line).map_or(Vec::new(), |line| line.rows);
    let is_judged = |row: usize| limits.len() != lines.len() || limits[row].is_some();
    let lines: Vec<String> =
        (0..lines.len()).filter(|&row| is_judged(row)).filter_map(|row| lines[row].map(spelt)).collect();
    let which = if lines.is_empty() { String::new() } else { format!(" линий: {}", lines.join(", ")) };
    let scope = format!("Поверка в части измерительных каналов{which}");
    Some(Parent("brief_procedure", vec![text("characteristics", note(&scope, LONGEST_NOTE))]))
}

fn flow_range(outcome: &Outcome) -> Option<Element> {
    let printed = |meaning| {
        let figure = outcome.gives(meaning)?;
        let value = figure.single()?.number()?;
        let rounded =
            figure.description?.precision.map(|precision| Rounded::new(value, precision).to_string());
        Some((rounded.unwrap_or_else(|| shortest(value)).replace('.', ","), figure.unit()?))
    };
    let ((low, low_unit), (high, unit)) = (printed(Meaning::FlowMin)?, printed(Meaning::FlowMax)?);
    let low = if low_unit == unit { low } else { format!("{low} {low_unit}") };
    let range = format!("Диапазон измерений расхода от {low} до {high} {unit}");
    Some(text("additional_info", note(&range, LONGEST_NOTE)))
}

/// A text of our own making, shortened visibly where the register has no room for it.
fn note(text: &str, longest: usize) -> String {
    let characters: Vec<char> =
        text.chars().map(|character| if fits_xml(character) { character } else { '\u{fffd}' }).collect();
    match characters.len() > longest {
        true => characters[..longest - 1].iter().chain(&['…']).collect(),
        false => characters.into_iter().collect(),
    }
}
