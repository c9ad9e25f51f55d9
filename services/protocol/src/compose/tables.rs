//! The tables of a protocol.

use poverka_engine::Type;
use poverka_engine::procedure::layout::{self, Content};
use poverka_engine::procedure::{JOB, LevelId, QuantityId};

use super::Composer;
use super::figures::ABSENT;
use crate::document::{Block, Cell, Column, ColumnKind, Row, Table};

impl Composer<'_> {
    /// Nothing where the level has no rows.
    pub(super) fn table(
        &self,
        caption: String,
        level: LevelId,
        declared: &[layout::Column],
    ) -> Option<Block> {
        let mut columns = Vec::new();
        let turned = match declared {
            [layout::Column { content: Content::Group(inner), title, .. }]
                if matches!(
                    inner[..],
                    [layout::Column { content: Content::Text(_), when: None, .. }, ..]
                ) =>
            {
                Some(title.clone().unwrap_or_default())
            }
            _ => None,
        };
        self.flatten(declared, &[], turned.is_some(), &mut columns);
        let row = |row: usize| Row {
            cells: columns.iter().map(|(_, content)| self.cell(content, level, row)).collect(),
            excluded: self.outcome.is_excluded(level, row),
        };
        // A column of another level stands beside the table's own rows, and may be the longer.
        let beside = columns.iter().filter_map(|(_, content)| match content {
            Content::Value(quantity) => {
                Some(self.outcome.rows(self.outcome.procedure.quantities[*quantity].level))
                    .filter(|_| !self.outcome.procedure.reaches(level, *quantity))
            }
            _ => None,
        });
        let rows: Vec<Row> = (0..beside.fold(self.outcome.rows(level), usize::max)).map(row).collect();
        let columns: Vec<Column> = columns.into_iter().map(|column| column.0).collect();
        let filled = !rows.is_empty() && !columns.is_empty();
        let table =
            filled.then_some(Table { caption, columns, rows, numbered: true, keyed: level != JOB })?;
        Some(Block::Table(match turned {
            Some(corner) => turn(table, corner),
            None => table,
        }))
    }

    pub(super) fn plain_table(
        &self,
        caption: String,
        level: LevelId,
        quantities: &[QuantityId],
    ) -> Option<Block> {
        let column = |&quantity: &QuantityId| layout::Column {
            title: None,
            when: None,
            content: Content::Value(quantity),
        };
        let Block::Table(mut table) =
            self.table(caption, level, &quantities.iter().map(column).collect::<Vec<_>>())?
        else {
            return None;
        };
        table.columns.insert(0, Column { heading: "№".to_owned(), ..Column::default() });
        table
            .rows
            .iter_mut()
            .enumerate()
            .for_each(|(index, row)| row.cells.insert(0, (index + 1).to_string().into()));
        Some(Block::Table(table))
    }

    fn flatten<'a>(
        &self,
        declared: &'a [layout::Column],
        groups: &[String],
        in_words: bool,
        out: &mut Vec<(Column, &'a Content)>,
    ) {
        for column in declared.iter().filter(|column| column.when.is_none_or(|when| self.holds(when))) {
            let plain = Column {
                groups: groups.to_vec(),
                heading: column.title.clone().unwrap_or_default(),
                ..Column::default()
            };
            match column.content {
                Content::Group(ref inner) => {
                    self.flatten(inner, &[groups, &[plain.heading]].concat(), in_words, out)
                }
                Content::Text(_) => out.push((plain, &column.content)),
                Content::Value(id) => {
                    let (quantity, described) =
                        (&self.outcome.procedure.quantities[id], self.outcome.description(id));
                    let own = described.and_then(|described| {
                        described.symbol.as_ref().filter(|_| !in_words).or(described.title.as_ref())
                    });
                    let heading = column.title.as_ref().or(own).unwrap_or(&quantity.name).clone();
                    let kind =
                        if quantity.kind == Type::Number { ColumnKind::Numbers } else { ColumnKind::Words };
                    let unit = described.and_then(|described| described.unit.clone());
                    out.push((Column { heading, unit, kind, ..plain }, &column.content));
                }
            }
        }
    }

    /// A value that many rows share is written once, on the first of them.
    fn cell(&self, content: &Content, level: LevelId, row: usize) -> Cell {
        let (outcome, own_row) = (self.outcome, row < self.outcome.rows(level));
        let shown = match *content {
            Content::Text(ref template) if own_row => return self.figures.fill(template, level, row).into(),
            Content::Value(quantity) if !outcome.procedure.reaches(level, quantity) => Some((quantity, row))
                .filter(|_| row < outcome.rows(outcome.procedure.quantities[quantity].level)),
            Content::Value(quantity) if own_row => {
                let seen = |row: usize| outcome.row_seen(quantity, level, row);
                seen(row).filter(|_| row == 0 || seen(row - 1) != seen(row)).map(|row| (quantity, row))
            }
            _ => None,
        };
        shown.map_or(Cell::default(), |(quantity, row)| {
            self.figure(quantity, row).unwrap_or(ABSENT.to_owned().into())
        })
    }

    fn figure(&self, quantity: QuantityId, row: usize) -> Option<Cell> {
        Some(Cell { text: self.figures.text(quantity, row)?, source: Some((quantity, row)) })
    }

    /// Quantities of the job, a line each; those that are absent are left out.
    pub(super) fn values(&self, caption: String, quantities: &[QuantityId]) -> Option<Block> {
        let row = |&quantity: &QuantityId| {
            let described = self.outcome.description(quantity).cloned().unwrap_or_default();
            let title = self.figures.title(quantity);
            let [symbol, unit, clause] =
                [described.symbol, described.unit, described.clause].map(Option::unwrap_or_default);
            Some(Row {
                cells: vec![
                    title.into(),
                    symbol.into(),
                    self.figure(quantity, 0)?,
                    unit.into(),
                    clause.into(),
                ],
                excluded: false,
            })
        };
        let headings = [
            ("Величина", ColumnKind::Words),
            ("Обозначение", ColumnKind::Symbols),
            ("Значение", ColumnKind::Numbers),
            ("Единица", ColumnKind::Words),
            ("Пункт", ColumnKind::Words),
        ];
        listing(caption, &headings, quantities.iter().filter_map(row).collect())
    }
}

/// Puts a table on its side: its first column heads the new columns, and each other one becomes a row.
fn turn(table: Table, corner: String) -> Table {
    let Table { caption, columns, rows, keyed, .. } = table;
    let words = |heading: String| Column { heading, ..Column::default() };
    let mut columns = columns.into_iter();
    let of_groups = columns.next().map(|first| first.heading).unwrap_or_default();
    let mut turned: Vec<Row> = columns
        .map(|column| {
            let group = column.groups.get(1..).unwrap_or_default().join(", ");
            let cells = [column.heading, group, column.unit.unwrap_or_default()].map(Cell::from).into();
            Row { cells, excluded: false }
        })
        .collect();
    let units = Column { kind: ColumnKind::Symbols, ..words("Ед. изм.".to_owned()) };
    let mut columns = vec![words(corner), words(of_groups), units];
    for index in [2, 1] {
        if turned.iter().all(|row| row.cells[index].text.is_empty()) {
            columns.remove(index);
            turned.iter_mut().for_each(|row| drop(row.cells.remove(index)));
        }
    }
    for row in rows {
        let mut cells = row.cells.into_iter();
        let name = cells.next().unwrap_or_default().text;
        let heading = if row.excluded { format!("{name} (исключено)") } else { name };
        columns.push(Column { kind: ColumnKind::Numbers, literal: true, ..words(heading) });
        turned.iter_mut().zip(cells).for_each(|(row, cell)| row.cells.push(cell));
    }
    Table { caption, columns, rows: turned, numbered: false, keyed }
}

/// A table with fixed headings, without the columns that no row fills.
pub fn listing(caption: String, headings: &[(&str, ColumnKind)], mut rows: Vec<Row>) -> Option<Block> {
    let mut columns: Vec<Column> = headings
        .iter()
        .map(|&(heading, kind)| Column { heading: heading.to_owned(), kind, ..Column::default() })
        .collect();
    for index in (0..columns.len()).rev() {
        if rows.iter().all(|row| row.cells[index].text.is_empty()) {
            columns.remove(index);
            rows.iter_mut().for_each(|row| drop(row.cells.remove(index)));
        }
    }
    (!rows.is_empty()).then(|| Block::Table(Table { caption, columns, rows, ..Table::default() }))
}
