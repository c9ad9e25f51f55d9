//! The values of a result by what they mean.

use super::Outcome;
use crate::procedure::{Description, Holder, Meaning, QuantityId};
use crate::value::Value;

/// What a result gives under one meaning.
#[derive(Debug)]
pub struct Figure<'a> {
    /// One for the job, or one for each row of its level; an excluded row has none.
    pub rows: Vec<Option<Value<'a>>>,
    /// A field of the header has neither.
    pub quantity: Option<QuantityId>,
    pub description: Option<&'a Description>,
}

impl<'a> Figure<'a> {
    pub fn unit(&self) -> Option<&'a str> {
        self.description?.unit.as_deref()
    }

    /// Its value, where it is not one for each row.
    pub fn single(&self) -> Option<Value<'a>> {
        if let [only] = self.rows[..] { only } else { None }
    }

    /// Those of the rows that have one.
    pub fn numbers(&self) -> impl Iterator<Item = f64> {
        self.rows.iter().filter_map(|value| value.and_then(Value::number))
    }
}

impl Outcome {
    /// `None` where the procedure gives nothing of this meaning, or the job has no value for it.
    pub fn gives(&self, meaning: Meaning) -> Option<Figure<'_>> {
        let is_chosen =
            |(input, choice): &(QuantityId, String)| self.value(*input, 0) == Some(Value::Text(choice));
        let givers = self.procedure.purpose.gives.iter().filter(|giver| giver.meaning == meaning);
        let mut figures = givers.filter(|giver| giver.when.as_ref().is_none_or(is_chosen)).map(|giver| {
            match &giver.holder {
                Holder::Header(name) => Figure {
                    rows: vec![self.header_text(name).map(Value::Text)],
                    quantity: None,
                    description: None,
                },
                &Holder::Value(quantity) => {
                    let level = self.procedure.quantities[quantity].level;
                    let value = |row| self.value(quantity, row).filter(|_| !self.is_excluded(level, row));
                    Figure {
                        rows: (0..self.rows(level)).map(value).collect(),
                        quantity: Some(quantity),
                        description: self.description(quantity),
                    }
                }
            }
        });
        figures.find(|figure| figure.rows.iter().any(Option::is_some))
    }

    /// An input or step by its name, on a row of its own level.
    pub fn value_named(&self, name: &str, row: usize) -> Option<Value<'_>> {
        self.value(self.procedure.quantity(name)?, row)
    }

    /// A field of the header, unless it is blank.
    pub fn header_text(&self, name: &str) -> Option<&str> {
        self.header.iter().find(|field| field.0 == name && !field.1.is_empty()).map(|field| field.1.as_str())
    }
}
