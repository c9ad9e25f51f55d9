//! One value of a job, read as its declaration says.

use crate::diagnostic::Errors;
use crate::message::{Message, Text, excerpt, file, job};
use crate::number::{self, Date};
use crate::procedure::{Input, InputKind, Relation};
use crate::value::{Texts, Value};
use crate::yaml::Node;

pub fn read_cell(input: &Input, node: &Node, texts: &mut Texts, errors: &mut Errors) -> Option<f64> {
    let text = node.text(errors)?.trim();
    let uppercase = matches!(input.kind, InputKind::Text { uppercase: true }).then(|| text.to_uppercase());
    match value(input, uppercase.as_deref().unwrap_or(text)) {
        Ok(value) => Some(texts.encode(value)),
        Err(message) => errors.fail(&node.place, message.within(&Text::new(named(input), named(input)))),
    }
}

/// The input's name, with its title and unit for those who know it by them.
pub fn named(input: &Input) -> String {
    let details: Vec<&str> = [&input.description.title, &input.description.unit]
        .into_iter()
        .flatten()
        .map(String::as_str)
        .collect();
    if details.is_empty() { input.name.clone() } else { format!("{} ({})", input.name, details.join(", ")) }
}

fn value<'a>(input: &'a Input, text: &'a str) -> Result<Value<'a>, Box<Message>> {
    Ok(match &input.kind {
        InputKind::Number { whole, bounds } => {
            let number = number::parse(text).ok_or_else(|| file::expected_number(&excerpt(text)))?;
            if *whole && number.fract() != 0.0 {
                return Err(file::expected_integer(&excerpt(text)).into());
            }
            if !bounds.iter().all(|(relation, limit)| relation.holds(number, *limit)) {
                return Err(job::input_out_of_range(&excerpt(text), &range(bounds)).into());
            }
            Value::Number(number)
        }
        InputKind::Boolean => Value::Boolean(match text.to_lowercase().as_str() {
            "true" | "yes" | "да" | "истина" | "1" => true,
            "false" | "no" | "нет" | "ложь" | "0" => false,
            _ => return Err(file::expected_boolean(&excerpt(text)).into()),
        }),
        InputKind::Date => Value::Date(Date::parse(text).ok_or_else(|| file::expected_date(&excerpt(text)))?),
        InputKind::Choice(choices) => {
            let names = || choices.iter().map(|choice| choice.name.as_str());
            let same = |word: &str| word.to_lowercase() == text.to_lowercase();
            let loosely = || {
                choices.iter().find(|choice| same(&choice.name) || choice.title.as_deref().is_some_and(same))
            };
            let unknown = || {
                file::expected_choice(&excerpt(text), &names().collect::<Vec<_>>().join(", "))
                    .suggesting(text, names())
            };
            Value::Text(
                &choices.iter().find(|choice| choice.name == text).or_else(loosely).ok_or_else(unknown)?.name,
            )
        }
        InputKind::Text { .. } | InputKind::Job(_) => Value::Text(text),
    })
}

fn range(bounds: &[(Relation, f64)]) -> Text {
    let listed: Vec<String> = bounds
        .iter()
        .map(|(relation, limit)| relation.sign().to_owned() + &number::shortest(*limit))
        .collect();
    Text::new(listed.join(" and "), listed.join(" и ").replace('.', ","))
}
