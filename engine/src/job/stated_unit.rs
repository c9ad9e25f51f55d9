//! A unit written with a value, where another input chooses the unit: `м³` does not go with a mass meter.

use poverka_foundation::yaml::Node;
use poverka_foundation::{Diagnostic, Errors, Place};
use poverka_tables::cell;

use super::Bound;
use crate::procedure::{InputKind, JOB, Procedure};
use crate::value::{Type, Value};

mod message {
    messages! {
        unit_of_other_choice(name, written, chooser, choice, expected)
            "{name} is given in {written}, but {chooser} is `{choice}`, which takes {expected}"
            "величина {name} задана в {written}, но {chooser} — «{choice}», а для этого нужны {expected}"
            hint "check which of the two is wrong" "проверьте, что из двух указано неверно";
    }
}

pub struct StatedUnit {
    input: usize,
    row: usize,
    /// Among the input's units.
    unit: usize,
    place: Place,
}

impl StatedUnit {
    /// `None` where the value has no unit, or one that suits every choice.
    pub fn of(procedure: &Procedure, input: usize, row: usize, value: &Node) -> Option<Self> {
        procedure.inputs[input].unit_by.as_ref()?;
        let unit = cell::stated_unit(value.scalar()?.trim(), &procedure.inputs[input].column())?;
        Some(Self { input, row, unit, place: value.place.clone() })
    }

    pub fn check(&self, procedure: &Procedure, bound: &Bound, errors: &mut Errors) -> Option<()> {
        let input = &procedure.inputs[self.input];
        let by = input.unit_by.as_ref()?;
        let chooser = &procedure.inputs[by.input];
        let InputKind::Choice(choices) = &chooser.kind else { return None };
        let chosen = bound.columns[chooser.quantity][if chooser.level == JOB { 0 } else { self.row }];
        let Value::Text(chosen) = bound.texts.decode(chosen, Type::Text)? else { return None };
        let choice = choices.iter().position(|choice| choice.name == chosen)?;
        let (written, expected) = (&by.units[self.unit], &by.units[choice]);
        let chosen = choices[choice].title.as_deref().unwrap_or(chosen);
        (written != expected).then(|| {
            let message =
                message::unit_of_other_choice(&input.named(), written, &chooser.named(), chosen, expected);
            let field = procedure.field(input.level, Some(self.row), Some(&input.name));
            errors.list.push(Diagnostic { field, ..Diagnostic::at(&self.place, message) })
        })
    }
}
