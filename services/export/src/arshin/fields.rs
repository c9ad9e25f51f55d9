//! Takes the register's fields from a result, noting each that is missing or does not fit.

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

impl Fields<'_> {
    /// An input or step as XML Schema spells it, or with `header.` a text of the header.
    pub fn peek(&self, name: &str, row: usize) -> Option<String> {
        if let Some(field) = name.strip_prefix("header.") {
            return self
                .outcome
                .header
                .iter()
                .find(|own| own.0 == field && !own.1.is_empty())
                .map(|own| own.1.clone());
        }
        Some(match self.outcome.value(self.outcome.procedure.quantity(name)?, row)? {
            Value::Number(number) => shortest(number),
            Value::Boolean(boolean) => boolean.to_string(),
            Value::Text(text) => text.to_owned(),
            Value::Date(date) => date.iso(),
        })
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

pub fn fits_xml(character: char) -> bool {
    matches!(character, '\t' | '\n')
        || !(character.is_control() || matches!(character, '\u{fffe}' | '\u{ffff}'))
}
