//! What a reader expects of a table.

use crate::procedure::{Description, Input, InputKind, LevelId, LevelKind, Need, Procedure};

/// What a column holds, and how its cells are spelt once read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// `74031.47`, in the column's unit; `1001.5 т` where the file states one of its [`Column::chosen_units`].
    Number,
    /// `2`
    Integer,
    /// `true` or `false`
    Boolean,
    /// `2025-05-31`
    Date,
    /// `2025-05-31 14:00:00`, and then the offset from UTC if the cell has one. A bare date is its midnight.
    DateTime,
    /// As written, without spaces at its ends. A workbook's date is `2025-05-31` or `2025-05-31 14:00:00`,
    /// and its time of day `14:00:00`.
    Text,
}

#[derive(Clone, Debug)]
pub struct Column {
    pub name: String,
    pub kind: Kind,
    pub symbol: Option<String>,
    pub title: Option<String>,
    pub unit: Option<String>,
    /// Where another input chooses the unit, the one for each of its choices.
    pub chosen_units: Vec<String>,
    /// Further titles by which a heading may call it.
    pub aliases: Vec<String>,
    /// It tells the row's group, so it may be written once for the group, or as the 2 of `2/3`.
    pub groups: bool,
}

#[derive(Clone, Debug)]
pub struct Form {
    /// A sheet of this name or title is preferred to the others.
    pub name: String,
    pub title: Option<String>,
    pub columns: Vec<Column>,
    /// Columns that are calculated. A file may have them, and they are not taken for misspelt inputs.
    pub calculated: Vec<Column>,
    pub most_rows: usize,
}

impl Kind {
    pub(super) fn is_numeric(self) -> bool {
        matches!(self, Self::Number | Self::Integer)
    }
}

impl Column {
    pub fn new(name: &str, kind: Kind) -> Self {
        Self::described(name, kind, &Description::default())
    }

    pub fn of(input: &Input) -> Self {
        let kind = match input.kind {
            InputKind::Number { whole: false, .. } => Kind::Number,
            InputKind::Number { whole: true, .. } => Kind::Integer,
            InputKind::Boolean => Kind::Boolean,
            InputKind::Date => Kind::Date,
            InputKind::Text { .. } | InputKind::Choice(_) | InputKind::Job(_) => Kind::Text,
        };
        let chosen_units = input.unit_by.as_ref().map_or(Vec::new(), |by| by.units.clone());
        Self { chosen_units, ..Self::described(&input.name, kind, &input.description) }
    }

    fn described(name: &str, kind: Kind, description: &Description) -> Self {
        let Description { symbol, title, unit, .. } = description.clone();
        Self {
            name: name.to_owned(),
            kind,
            symbol,
            title,
            unit,
            chosen_units: Vec::new(),
            aliases: Vec::new(),
            groups: false,
        }
    }

    /// The first call gives the title, and later ones give aliases.
    pub fn titled(mut self, title: &str) -> Self {
        match self.title {
            None => self.title = Some(title.to_owned()),
            Some(_) => self.aliases.push(title.to_owned()),
        }
        self
    }

    pub fn in_unit(self, unit: &str) -> Self {
        Self { unit: Some(unit.to_owned()), ..self }
    }

    /// The name, with the title and unit for those who know it by them.
    pub(crate) fn named(&self) -> String {
        let details: Vec<&str> =
            [&self.title, &self.unit].into_iter().flatten().map(String::as_str).collect();
        if details.is_empty() { self.name.clone() } else { format!("{} ({})", self.name, details.join(", ")) }
    }
}

impl Form {
    pub const MOST_ROWS: usize = 50_000;

    pub fn new(name: &str, columns: Vec<Column>) -> Self {
        Self {
            name: name.to_owned(),
            title: None,
            columns,
            calculated: Vec::new(),
            most_rows: Self::MOST_ROWS,
        }
    }

    /// The inputs of one of a procedure's tables, or of the job itself, in the order of [`Procedure::inputs`].
    pub fn of(procedure: &Procedure, level: LevelId) -> Self {
        let column = |input: &Input| {
            let by_it = procedure.levels.iter().find(
                |group| matches!(&group.kind, LevelKind::Group { keys, .. } if keys.contains(&input.quantity)),
            );
            // Where a blank has a meaning of its own, it cannot also mean "as above".
            let groups = by_it.is_some() && input.need == Need::Always && input.default.is_none();
            Column { groups, ..Column::of(input) }
        };
        let steps = procedure.steps.iter().filter(|step| procedure.input_of(step.quantity).is_none());
        let declared = &procedure.levels[level];
        Self {
            title: declared.title.clone(),
            calculated: steps
                .map(|step| {
                    Column::described(
                        &procedure.quantities[step.quantity].name,
                        Kind::Text,
                        &step.description,
                    )
                })
                .collect(),
            ..Self::new(
                &declared.name,
                procedure.inputs.iter().filter(|input| input.level == level).map(column).collect(),
            )
        }
    }
}
