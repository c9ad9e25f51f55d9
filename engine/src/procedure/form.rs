//! What the reader of CSV and XLSX is to expect of a procedure's inputs.

use poverka_foundation::Field;
use poverka_tables::{Column, Form, Kind};

use super::{Description, Input, InputKind, LevelId, LevelKind, Procedure};

fn described(name: &str, kind: Kind, description: &Description) -> Column {
    let Description { symbol, title, unit, .. } = description.clone();
    Column { symbol, title, unit, ..Column::new(name, kind) }
}

impl Input {
    pub fn column(&self) -> Column {
        let kind = match self.kind {
            InputKind::Number { whole: false, .. } => Kind::Number,
            InputKind::Number { whole: true, .. } => Kind::Integer,
            InputKind::Boolean => Kind::Boolean,
            InputKind::Date => Kind::Date,
            InputKind::Text { .. } | InputKind::Choice(_) | InputKind::Job(_) => Kind::Text,
        };
        let chosen_units = self.unit_by.as_ref().map_or(Vec::new(), |by| by.units.clone());
        Column { chosen_units, ..described(&self.name, kind, &self.description) }
    }

    /// The name, with the title and unit for those who know it by them.
    pub(crate) fn named(&self) -> String {
        self.column().named()
    }
}

impl Procedure {
    /// How an error names an input of the job, or a table, its row or its column.
    pub(crate) fn field(&self, level: LevelId, row: Option<usize>, name: Option<&str>) -> Option<Field> {
        let (declared, name) = (&self.levels[level], name.map(str::to_owned));
        match declared.kind {
            LevelKind::Job => Some(Field { input: name?, row: None, column: None }),
            LevelKind::Table { .. } => Some(Field { input: declared.name.clone(), row, column: name }),
            LevelKind::Group { .. } | LevelKind::Neighbours { .. } => None,
        }
    }

    /// The inputs of one of its tables, or of the job itself, in the order of [`Procedure::inputs`].
    pub fn form(&self, level: LevelId) -> Form {
        let column = |input: &Input| {
            let by_it = self.levels.iter().find(
                |group| matches!(&group.kind, LevelKind::Group { keys, .. } if keys.contains(&input.quantity)),
            );
            // Where a blank has a meaning of its own, it cannot also mean "as above".
            let groups = by_it.is_some() && input.is_always_needed();
            Column { groups, ..input.column() }
        };
        let steps = self.steps.iter().filter(|step| self.input_of(step.quantity).is_none());
        let calculated =
            steps.map(|step| described(&self.quantities[step.quantity].name, Kind::Text, &step.description));
        let (declared, inputs) =
            (&self.levels[level], self.inputs.iter().filter(|input| input.level == level));
        Form {
            title: declared.title.clone(),
            calculated: calculated.collect(),
            ..Form::new(&declared.name, inputs.map(column).collect())
        }
    }
}
