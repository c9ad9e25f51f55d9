//! A job as it was typed. Fields are named `header.NAME`, `in.NAME` and `in.TABLE.ROW.COLUMN`.

use std::collections::BTreeMap;

use poverka_engine::procedure::{Input, JOB, Level, LevelId, LevelKind, Procedure};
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
