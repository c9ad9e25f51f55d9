//! Takes the register's fields from a result, noting each that is missing or does not fit.

use poverka_engine::procedure::{Holder, Meaning};
use poverka_engine::{Outcome, Value};
use poverka_foundation::number::shortest;
use poverka_foundation::{Errors, Text};

use super::message;

pub struct Fields<'a> {
    pub file: &'a str,
    pub outcome: &'a Outcome,
    pub errors: &'a mut Errors,
    pub missing: Vec<String>,
}

impl<'a> Fields<'a> {
    /// An input of `common/arshin`, or with `header.` a text of the header.
    pub fn peek(&self, name: &str, row: usize) -> Option<String> {
        match name.strip_prefix("header.") {
            Some(field) => self.outcome.header_text(field).map(str::to_owned),
            None => self.outcome.value_named(name, row).map(spelt),
        }
    }

    /// The job's one value of a meaning. Where there is none, the input that should have held it is missing.
    pub fn meant(&mut self, meaning: Meaning) -> Option<(Value<'a>, Option<&'a str>)> {
        let (outcome, procedure) = (self.outcome, &self.outcome.procedure);
        let found = outcome.gives(meaning).and_then(|figure| Some((figure.single()?, figure.unit())));
        if found.is_none() {
            self.missing.push(match procedure.purpose.holders(meaning).next() {
                Some(Holder::Value(quantity)) => format!("inputs.{}", procedure.quantities[*quantity].name),
                Some(Holder::Header(field)) => format!("header.{field}"),
                None => format!("gives.{}", meaning.name()),
            });
        }
        found
    }

    pub fn optional(&mut self, name: &str, row: usize, longest: usize) -> Option<String> {
        let text = self.peek(name, row)?;
        let rule = Text::new(
            format!("up to {longest} characters, none of them a control character"),
            format!("текст до {longest} знаков без управляющих символов"),
        );
        self.demand(name, text.chars().count() <= longest && text.chars().all(fits_xml), &rule);
        Some(text)
    }

    /// Empty where it is missing; nothing is written then.
    pub fn required(&mut self, name: &str, longest: usize) -> String {
        self.optional(name, 0, longest).unwrap_or_else(|| {
            self.missing.push(if name.contains('.') { name.to_owned() } else { format!("inputs.{name}") });
            String::new()
        })
    }

    pub fn demand(&mut self, name: &str, holds: bool, rule: &Text) {
        if !holds {
            self.errors.list.push(message::arshin_invalid(self.file, name, rule).into());
        }
    }
}

/// As XML Schema spells it.
pub fn spelt(value: Value) -> String {
    match value {
        Value::Number(number) => shortest(number),
        Value::Boolean(boolean) => boolean.to_string(),
        Value::Text(text) => text.to_owned(),
        Value::Date(date) => date.iso(),
    }
}

pub fn fits_xml(character: char) -> bool {
    matches!(character, '\t' | '\n')
        || !(character.is_control() || matches!(character, '\u{fffe}' | '\u{ffff}'))
}
