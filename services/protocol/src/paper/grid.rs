//! Fits a table to the width of a sheet, and merges the cells of its headings.

use std::ops::Range;

use super::font::Style;
use super::markup::{Line, plain, symbol, symbol_with_unit};
use super::shape::Align;
use crate::document::{Column, ColumnKind, Row, Table};

/// Tried in turn; a table too wide for the last is cut.
const SIZES: [f32; 4] = [8.5, 8.0, 7.5, 7.0];
/// Between a cell's text and each of its sides.
pub const PADDING: f32 = 2.2;
/// A column of longer texts is not wrapped narrower than this many times the size of the type.
const NARROWEST_WORDS: f32 = 9.0;
/// A small table is widened to the sheet only as far as this for each column.
const ROOMY: f32 = 70.0;

/// The whole table, or as many of its columns as fit.
pub struct Part<'a> {
    pub table: &'a Table,
    pub caption: String,
    pub style: Style,
    pub columns: Vec<usize>,
    pub widths: Vec<f32>,
}

pub struct Heading {
    pub bands: Range<usize>,
    /// Positions in [`Part::columns`].
    pub columns: Range<usize>,
    pub text: Line,
}

pub fn fit(table: &Table, room: f32) -> Vec<Part<'_>> {
    let measures: Vec<(f32, f32)> = (0..table.columns.len()).map(|column| measure(table, column)).collect();
    // Two columns always fit, so that every part has one beside its key.
    let least = |column: usize, size: f32| {
        (measures[column].0 * size + 2.0 * PADDING).ceil().min((room / 2.0).floor())
    };
    let cut = |size: f32| {
        table.cut(
            &(0..measures.len()).map(|column| least(column, size) as usize).collect::<Vec<_>>(),
            room as usize,
        )
    };
    let fewest = cut(SIZES[SIZES.len() - 1]).len();
    let size = SIZES.into_iter().find(|&size| cut(size).len() == fewest).unwrap_or(SIZES[0]);
    let part = |(index, columns): (usize, Vec<usize>)| {
        let mut widths: Vec<f32> = columns.iter().map(|&column| least(column, size)).collect();
        let wanted: Vec<f32> =
            columns.iter().map(|&column| measures[column].1 * size + 2.0 * PADDING).collect();
        widen(&mut widths, &wanted, room);
        let caption =
            if index == 0 { table.caption.clone() } else { table.continuation(index + 1 == fewest) };
        Part { table, caption, style: Style::regular(size), columns, widths }
    };
    cut(size).into_iter().enumerate().map(part).collect()
}

/// The least width of a column and the width at which no cell wraps, at a size of one point.
fn measure(table: &Table, index: usize) -> (f32, f32) {
    let (style, column) = (Style::regular(1.0), &table.columns[index]);
    let heading = style.widest_word(&heading(column));
    // The words of a shared heading are shared among its columns.
    let groups = column.groups.iter().enumerate().map(|(depth, group)| {
        let sharing = table.columns.iter().filter(|other| other.groups.get(depth) == Some(group)).count();
        style.widest_word(&symbol(group)) / sharing as f32
    });
    let heading = groups.fold(heading, f32::max);
    let unbroken = if column.literal { style.width(&plain(&column.heading)) } else { heading };
    table.rows.iter().map(|row| cell(table, row, index)).fold((heading, unbroken), |(least, whole), text| {
        let width = style.width(&text);
        let word =
            if width > NARROWEST_WORDS { style.widest_word(&text).max(NARROWEST_WORDS) } else { width };
        (least.max(word), whole.max(width))
    })
}

/// Spare room goes first to the columns that would wrap, the narrow ones before the wide, then to all alike.
fn widen(widths: &mut [f32], wanted: &[f32], room: f32) {
    let mut spare = room - widths.iter().sum::<f32>();
    let mut order: Vec<usize> = (0..widths.len()).collect();
    order.sort_by(|&a, &b| (wanted[a] - widths[a]).total_cmp(&(wanted[b] - widths[b])));
    for (done, &column) in order.iter().enumerate() {
        let given = (wanted[column] - widths[column]).min(spare / (order.len() - done) as f32).max(0.0);
        widths[column] += given;
        spare -= given;
    }
    let (used, count) = (room - spare, widths.len() as f32);
    let full = if used > room / 2.0 { room } else { (ROOMY * count).clamp(used, room) };
    widths.iter_mut().for_each(|width| *width += (full - used) / count);
}

fn heading(column: &Column) -> Line {
    if column.literal {
        plain(&column.heading)
    } else {
        symbol_with_unit(&column.heading, column.unit.as_deref())
    }
}

fn cell(table: &Table, row: &Row, column: usize) -> Line {
    let text = &row.cells[column].text;
    if table.columns[column].kind == ColumnKind::Symbols { symbol(text) } else { plain(text) }
}

impl Part<'_> {
    pub fn cell(&self, row: &Row, position: usize) -> Line {
        cell(self.table, row, self.columns[position])
    }

    /// Where the columns at these positions begin and end.
    pub fn sides(&self, positions: Range<usize>) -> Range<f32> {
        self.widths[..positions.start].iter().sum()..self.widths[..positions.end].iter().sum()
    }

    pub fn wrap(&self, text: &Line, positions: Range<usize>) -> Vec<Line> {
        let sides = self.sides(positions);
        self.style.wrap(text, sides.end - sides.start - 2.0 * PADDING)
    }

    /// As in the documents' forms, all is centred but running text.
    pub fn alignments(&self) -> Vec<Align> {
        let align = |&column: &usize| {
            let long = |row: &Row| row.cells[column].text.chars().count() > 12;
            let words = self.table.columns[column].kind == ColumnKind::Words;
            if words && (!self.table.numbered || self.table.rows.iter().any(long)) {
                Align::Left
            } else {
                Align::Centre
            }
        };
        self.columns.iter().map(align).collect()
    }

    /// How many bands the headings take, the one of column numbers included.
    pub fn bands(&self) -> usize {
        self.depth() + 1 + usize::from(self.table.numbered)
    }

    fn depth(&self) -> usize {
        self.columns.iter().map(|&column| self.table.columns[column].groups.len()).max().unwrap_or(0)
    }

    /// From left to right within each band.
    pub fn headings(&self) -> Vec<Heading> {
        let (depth, mut headings) = (self.depth(), Vec::new());
        let column = |position: usize| &self.table.columns[self.columns[position]];
        for (position, index) in self.columns.iter().enumerate() {
            let own = column(position);
            for (band, group) in own.groups.iter().enumerate() {
                let shares = |other: &usize| column(*other).groups.get(..=band) == own.groups.get(..=band);
                if !position.checked_sub(1).as_ref().is_some_and(shares) {
                    let end = position + (position..self.columns.len()).take_while(shares).count();
                    headings.push(Heading {
                        bands: band..band + 1,
                        columns: position..end,
                        text: symbol(group),
                    });
                }
            }
            let single = |bands, text| Heading { bands, columns: position..position + 1, text };
            headings.push(single(own.groups.len()..depth + 1, heading(own)));
            headings.extend(
                self.table.numbered.then(|| single(depth + 1..depth + 2, plain(&(index + 1).to_string()))),
            );
        }
        headings
    }
}
