//! A job as it was typed. Fields are named `header.NAME`, `in.NAME` and `in.TABLE.ROW.COLUMN`.

use std::collections::BTreeMap;

use poverka_engine::procedure::{Holder, Input, JOB, Level, LevelId, LevelKind, Meaning, Procedure};
use serde::{Deserialize, Serialize};

use crate::http::Fields;

/// Texts by name. A blank is absent.
pub type Cells = BTreeMap<String, String>;

pub const MAX_ROWS: usize = 500;

#[derive(Clone, Debug, Default, Deserialize, Serialize)]
#[serde(default)]
pub struct Typed {
    pub header: Cells,
    pub inputs: Cells,
    pub tables: BTreeMap<String, Vec<Cells>>,
}

pub fn inputs(procedure: &Procedure, level: LevelId) -> impl Iterator<Item = &Input> {
    procedure.inputs.iter().filter(move |input| input.level == level)
}

pub fn tables(procedure: &Procedure) -> impl Iterator<Item = (LevelId, &Level)> {
    procedure.levels.iter_enumerated().filter(|level| matches!(level.1.kind, LevelKind::Table { .. }))
}

/// `row` counts only for a column of a table.
pub fn field_name(procedure: &Procedure, input: &Input, row: usize) -> String {
    match input.level {
        JOB => format!("in.{}", input.name),
        level => format!("in.{}.{row}.{}", procedure.levels[level].name, input.name),
    }
}

/// Where a form takes the value of a meaning: in a field of the header, or in an input of the job.
fn slot(procedure: &Procedure, meaning: Meaning) -> Option<(bool, &str)> {
    procedure.purpose.holders(meaning).find_map(|holder| match holder {
        Holder::Header(name) => Some((true, name.as_str())),
        Holder::Value(quantity) => procedure
            .input_of(*quantity)
            .filter(|input| input.level == JOB)
            .map(|input| (false, &*input.name)),
    })
}

pub fn marks_exclusion(procedure: &Procedure, input: &Input) -> bool {
    let LevelKind::Table { exclude: Some(quantity), .. } = procedure.levels[input.level].kind else {
        return false;
    };
    procedure.quantities[quantity].name == input.name
}

impl Typed {
    /// Only what the procedure declares.
    pub fn read(form: &Fields, procedure: &Procedure) -> Self {
        let mut typed = Self::default();
        for (name, value) in &form.0 {
            let (cells, name) = match name.split_once('.') {
                Some(("header", name)) => (&mut typed.header, name),
                Some(("in", name)) => match name.split('.').collect::<Vec<_>>()[..] {
                    [name] => (&mut typed.inputs, name),
                    [table, row, column] if procedure.level(table).is_some() => {
                        let Some(row) = row.parse().ok().filter(|&row: &usize| row <= 2 * MAX_ROWS) else {
                            continue;
                        };
                        let rows = typed.tables.entry(table.to_owned()).or_default();
                        rows.resize_with(rows.len().max(row + 1), Cells::new);
                        (&mut rows[row], column)
                    }
                    _ => continue,
                },
                _ => continue,
            };
            cells.extend(Some((name.to_owned(), Fields::tidy(value))).filter(|cell| !cell.1.is_empty()));
        }
        typed.declared_by(procedure)
    }

    /// Drops what the procedure does not declare.
    pub fn declared_by(mut self, procedure: &Procedure) -> Self {
        let known = |level: LevelId, name: &str| inputs(procedure, level).any(|input| input.name == name);
        self.header.retain(|name, _| procedure.layout.header.iter().any(|field| field.name == *name));
        self.inputs.retain(|name, _| known(JOB, name));
        self.tables.retain(|table, rows| {
            let Some((level, _)) = tables(procedure).find(|level| level.1.name == *table) else {
                return false;
            };
            rows.iter_mut().for_each(|row| row.retain(|name, _| known(level, name)));
            true
        });
        self
    }

    /// Fills the field of a meaning, if the procedure has one.
    pub fn set(&mut self, procedure: &Procedure, meaning: Meaning, text: String) {
        if let Some((in_header, name)) = slot(procedure, meaning) {
            if in_header { &mut self.header } else { &mut self.inputs }.insert(name.to_owned(), text);
        }
    }

    /// The field of a meaning, and what is typed in it.
    pub fn get(&self, procedure: &Procedure, meaning: Meaning) -> Option<(String, &str)> {
        let (in_header, name) = slot(procedure, meaning)?;
        let (prefix, cells) = if in_header { ("header", &self.header) } else { ("in", &self.inputs) };
        Some((format!("{prefix}.{name}"), cells.get(name)?))
    }

    pub fn rows(&self, table: &str) -> &[Cells] {
        self.tables.get(table).map_or(&[], Vec::as_slice)
    }

    /// Puts rows after the last one that holds anything.
    pub fn append(&mut self, table: &str, added: impl IntoIterator<Item = Cells>) {
        let rows = self.tables.entry(table.to_owned()).or_default();
        rows.truncate(rows.iter().rposition(|row| !row.is_empty()).map_or(0, |last| last + 1));
        rows.extend(added);
    }
}
