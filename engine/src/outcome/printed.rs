//! Figures that another program printed, beside our own.

use serde_json::{Value as Json, json};

use crate::outcome::Outcome;
use crate::procedure::{JOB, QuantityId};
use crate::value::Value;

#[derive(Clone, Debug)]
pub struct Printed {
    pub quantity: QuantityId,
    /// On the quantity's own level.
    pub row: usize,
    /// As written, since its digits set the tolerance.
    pub text: String,
    /// Ours, where it was calculated.
    pub value: Option<f64>,
    /// They differ by no more than one unit of the last printed digit.
    pub agrees: bool,
}

impl Outcome {
    /// The earliest printed figure of the calculation that does not agree.
    pub fn first_parting(&self) -> Option<&Printed> {
        self.printed.iter().find(|figure| !figure.agrees)
    }

    pub(crate) fn printed_json(&self) -> Json {
        let figure = |figure: &Printed| {
            let declared = &self.procedure.quantities[figure.quantity];
            let mut json = json!({ "name": declared.name });
            if declared.level != JOB {
                json["table"] = self.procedure.levels[declared.level].name.as_str().into();
                json["row"] = (figure.row + 1).into();
            }
            json["printed"] = figure.text.as_str().into();
            if let Some(value) = figure.value {
                json["value"] = Value::Number(value).to_json();
            }
            json["agrees"] = figure.agrees.into();
            json
        };
        let mut json = json!({ "agrees": self.first_parting().is_none() });
        if let Some(first) = self.first_parting() {
            json["first_difference"] = figure(first);
        }
        json["figures"] = self.printed.iter().map(figure).collect();
        json
    }
}
