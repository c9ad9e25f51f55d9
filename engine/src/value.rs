//! Typed values. While a calculation runs each is an f64: NaN is absent, a condition is 0 or 1,
//! a date is a count of days, and a text is its number in [`Texts`].

use std::collections::HashMap;

use poverka_foundation::Text;
use poverka_foundation::number::Date;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Type {
    Number,
    Boolean,
    Text,
    Date,
}

impl Type {
    pub(crate) fn name(self) -> Text {
        match self {
            Self::Number => Text::new("a number", "число"),
            Self::Boolean => Text::new("a condition", "условие"),
            Self::Text => Text::new("a text", "текст"),
            Self::Date => Text::new("a date", "дата"),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Value<'a> {
    Number(f64),
    Boolean(bool),
    Text(&'a str),
    Date(Date),
}

impl Value<'_> {
    pub fn number(self) -> Option<f64> {
        if let Self::Number(number) = self { Some(number) } else { None }
    }

    pub(crate) fn to_json(self) -> serde_json::Value {
        match self {
            Self::Number(number) if number.fract() == 0.0 && number.abs() < 1e15 => (number as i64).into(),
            Self::Number(number) => number.into(),
            Self::Boolean(boolean) => boolean.into(),
            Self::Text(text) => text.into(),
            Self::Date(date) => date.iso().into(),
        }
    }
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Texts {
    list: Vec<String>,
    numbers: HashMap<String, u32>,
}

impl Texts {
    pub fn intern(&mut self, text: &str) -> u32 {
        if let Some(&number) = self.numbers.get(text) {
            return number;
        }
        self.numbers.insert(text.to_owned(), self.list.len() as u32);
        self.list.push(text.to_owned());
        self.list.len() as u32 - 1
    }

    pub fn get(&self, number: u32) -> &str {
        self.list.get(number as usize).map_or("", String::as_str)
    }

    pub fn encode(&mut self, value: Value<'_>) -> f64 {
        match value {
            Value::Number(number) => number + 0.0,
            Value::Boolean(boolean) => f64::from(boolean),
            Value::Text(text) => f64::from(self.intern(text)),
            Value::Date(date) => date.days(),
        }
    }

    pub fn decode(&self, raw: f64, kind: Type) -> Option<Value<'_>> {
        match kind {
            _ if !raw.is_finite() => None,
            Type::Number => Some(Value::Number(raw)),
            Type::Boolean => Some(Value::Boolean(raw != 0.0)),
            Type::Text => Some(Value::Text(self.get(raw as u32))),
            Type::Date => Date::from_days(raw).map(Value::Date),
        }
    }
}
