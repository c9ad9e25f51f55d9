//! Puts a doubt into words: what it is about, what was found, and the likely slip.

use poverka_foundation::number::{Precision, Rounded};
use poverka_foundation::{Message, Text, on_one_line};

use crate::procedure::{Doubt, Procedure, QuantityId, Relation, Slip, Suspect};

const MAX_ROWS_NAMED: usize = 12;
const USUAL_PRECISION: Precision = Precision::Digits(3);

mod messages {
    messages! {
        data_doubtful(subject, finding, source)
            "{subject}{finding}" "{subject}{finding}"
            hint "{source}" "{source}";
    }
}

/// The message, and its text without the subject. `raw` reads the first of the doubt's rows.
pub fn message(
    procedure: &Procedure,
    (doubt, slip): (&Doubt, Option<&Slip>),
    (suspect, rows): (Suspect, Option<Text>),
    raw: impl Fn(QuantityId) -> f64,
) -> (Message, Text) {
    let slip = slip.map_or(String::new(), |slip| format!("; {}", on_one_line(&slip.say)));
    let figures = figures(doubt, raw).unwrap_or(Text::new("", ""));
    let after = |start: &str| {
        Text::new(format!("{start}{}{slip}", figures.en), format!("{start}{}{slip}", figures.ru))
    };
    // The title of a value that is itself the suspect would only say its name again.
    let judged = doubt.check.subject.and_then(|subject| procedure.input_of(subject));
    let is_named =
        !figures.en.is_empty() && judged.is_some_and(|input| input.name == suspect.name(procedure));
    let finding = after(&if is_named { String::new() } else { format!(". {}", doubt.check.title()) });
    let message =
        messages::data_doubtful(&subject(procedure, suspect, rows), &finding, &on_one_line(&doubt.source));
    (message, after(doubt.check.title()))
}

pub fn rows(rows: &[usize], everywhere: bool) -> Text {
    let mut numbers: Vec<String> =
        rows.iter().take(MAX_ROWS_NAMED).map(|row| (row + 1).to_string()).collect();
    numbers.extend((rows.len() > MAX_ROWS_NAMED).then(|| "…".to_owned()));
    match (numbers.join(", "), rows.len()) {
        _ if everywhere => Text::new("all rows", "все строки"),
        (number, 1) => Text::new(format!("row {number}"), format!("строка {number}")),
        (numbers, _) => Text::new(format!("rows {numbers}"), format!("строки {numbers}")),
    }
}

fn subject(procedure: &Procedure, suspect: Suspect, rows: Option<Text>) -> Text {
    let title = match suspect {
        Suspect::Input(input) => procedure.inputs[input].description.title.as_ref(),
        Suspect::Table(table) => procedure.levels[table].title.as_ref(),
        Suspect::Header(field) => Some(&procedure.layout.header[field].title),
    };
    let name = suspect.name(procedure);
    let named = title.map_or(name.clone(), |title| format!("{title} ({name})"));
    match rows {
        Some(rows) => Text::new(format!("{named}, {}", rows.en), format!("{named}, {}", rows.ru)),
        None => Text::new(&named, &named),
    }
}

/// The value beside its bounds, with as many digits as it takes to show it outside them.
fn figures(doubt: &Doubt, raw: impl Fn(QuantityId) -> f64) -> Option<Text> {
    let (check, value) = (&doubt.check, raw(doubt.check.value));
    let limits: Vec<(Relation, f64)> =
        check.limits.iter().map(|own| (own.relation, raw(own.quantity))).collect();
    let limits: Vec<(Relation, f64)> = limits.into_iter().filter(|limit| limit.1.is_finite()).collect();
    limits.first()?;
    let rounded = |number: f64, precision| Rounded::new(number, precision).value();
    let shows_it = |&precision: &Precision| {
        limits
            .iter()
            .any(|&(relation, limit)| !relation.holds(rounded(value, precision), rounded(limit, precision)))
    };
    let coarsest = check.description.precision.unwrap_or(USUAL_PRECISION);
    let mut precisions = std::iter::successors(Some(coarsest), |precision| Some(precision.finer())).take(9);
    let precision = precisions.find(shows_it).unwrap_or(coarsest);
    let unit = check.description.unit.as_ref().map_or(String::new(), |unit| format!("\u{a0}{unit}"));
    let number = |number: f64| Text::number(rounded(number, precision));
    let bound = |&(relation, limit): &(Relation, f64)| {
        let (en, ru) = match (relation, limits.len()) {
            (Relation::AtLeast, 2) => ("from ", "от "),
            (Relation::AtMost, 2) => ("to ", "до "),
            (Relation::AtLeast, _) => ("at least ", "не меньше "),
            (Relation::AtMost, _) => ("at most ", "не больше "),
            (Relation::Above, _) => ("above ", "больше "),
            (Relation::Below, _) => ("below ", "меньше "),
            (Relation::Within, _) => ("within ±", "в пределах ±"),
        };
        (format!("{en}{}", number(limit).en), format!("{ru}{}", number(limit).ru))
    };
    let ((en, ru), value): ((Vec<_>, Vec<_>), _) = (limits.iter().map(bound).unzip(), number(value));
    Some(Text::new(
        format!(": {}{unit}, usually {}{unit}", value.en, en.join(" ")),
        format!(": {}{unit}, обычно {}{unit}", value.ru, ru.join(" ")),
    ))
}
