//! One value of a job, read as its declaration says.

use poverka_foundation::message::file;
use poverka_foundation::number::{self, Date};
use poverka_foundation::yaml::Node;
use poverka_foundation::{Errors, Message, Text, excerpt};
use poverka_tables::cell;

use crate::message::job;
use crate::procedure::{Input, InputKind, Relation};
use crate::value::{Texts, Value};

pub fn read_cell(input: &Input, node: &Node, texts: &mut Texts, errors: &mut Errors) -> Option<f64> {
    let text = node.text(errors)?.trim();
    let uppercase = matches!(input.kind, InputKind::Text { uppercase: true }).then(|| text.to_uppercase());
    match value(input, uppercase.as_deref().unwrap_or(text)) {
        Ok(value) => Some(texts.encode(value)),
        Err(message) => {
            let (bare_text, named) = (message.text.clone(), input.named());
            errors.add(&node.place, message.within(&Text::new(&named, &named)));
            errors.list.last_mut()?.bare_text = Some(bare_text);
            None
        }
    }
}

fn value<'a>(input: &'a Input, text: &'a str) -> Result<Value<'a>, Box<Message>> {
    Ok(match &input.kind {
        InputKind::Number { whole, bounds } => {
            let number = number::parse(text).map_or_else(|| cell::scalar(text, &input.column()), Ok)?;
            if *whole && number.fract() != 0.0 {
                return Err(file::expected_integer(&excerpt(text)).into());
            }
            if !bounds.iter().all(|(relation, limit)| relation.holds(number, *limit)) {
                return Err(job::input_out_of_range(&excerpt(text), &range(bounds)).into());
            }
            Value::Number(number)
        }
        InputKind::Boolean => Value::Boolean(cell::boolean(text)?),
        InputKind::Date => Value::Date(Date::parse(text).ok_or_else(|| file::expected_date(&excerpt(text)))?),
        InputKind::Choice(choices) => {
            let names = || choices.iter().map(|choice| choice.name.as_str());
            let plain = |word: &str| word.to_lowercase().replace('ё', "е");
            let same = |word: &str| plain(word) == plain(text);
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
