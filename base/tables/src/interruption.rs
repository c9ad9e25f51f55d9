//! Words around and among the rows that change what their numbers mean: a unit, or another heading.

use std::collections::HashSet;

use poverka_foundation::{Message, Source, Text, excerpt, on_one_line, unit};

use crate::csv::Record;
use crate::form::Form;
use crate::heading::{Heading, is_value};
use crate::layout::{Field, Layout};
use crate::names::{Names, split_unit};
use crate::{cell, message, prose};

/// A refusal for each column that states no unit, where the cells may be giving it one.
fn units_in(cells: &[&str], fields: &[Field], form: &Form) -> Vec<Message> {
    let bare = fields.iter().filter(|field| field.is_bare).map(|field| &form.columns[field.column]);
    let found = prose::other_units(cells.iter().copied(), bare).into_iter();
    let refusal = |(column, unit): (_, String)| {
        let words = excerpt(&on_one_line(&cells.join(" ")));
        cell::about(column, message::unit_unclear(&unit))
            .within(&Text::new(format!("`{words}`"), format!("«{words}»")))
    };
    found.map(refusal).collect()
}

/// The same of the titles, the sheet's name and a column of units, each with its row among the heading's.
pub fn units_around(
    heading: &Heading,
    source: &Source,
    fields: &[Field],
    form: &Form,
) -> Vec<(usize, Message)> {
    let (texts, rows) = (&heading.texts, &heading.rows);
    let title = |row: usize| {
        // A cell with a figure under it heads a small table of constants.
        let is_heading = |at: usize| {
            row + 1 < rows.start
                && texts[row + 1]
                    .get(at)
                    .is_some_and(|below| cell::split_number(below).is_some_and(|own| own.2.is_empty()))
        };
        let cells = texts[row].iter().enumerate().filter(|(at, _)| !is_heading(*at));
        (row, cells.map(|cell| cell.1.as_str()).collect::<Vec<_>>())
    };
    // A unit after a comma has been given to the columns under it.
    let upper = (rows.start..rows.end - 1).flat_map(|row| {
        let cells = texts[row].iter().filter(|cell| !split_unit(cell).1.is_some_and(unit::is_known));
        let names_column = |cell: &String| heading.cells.iter().any(|own| own.parts.last() == Some(cell));
        cells.filter(move |cell| !names_column(cell)).map(move |cell| (row, vec![cell.as_str()]))
    });
    let sheet = crate::split_sheet(&source.name).1.filter(|_| source.is_sheet);
    let of_units = heading.cells.iter().enumerate().filter_map(|(at, own)| {
        let name =
            own.parts.last().filter(|name| own.meaning.is_none() && name.to_lowercase().starts_with("ед"))?;
        let units = texts[rows.end..].iter().filter_map(move |row| row.get(at));
        Some(units.map(move |unit| (own.row, vec![name.as_str(), unit.as_str()])))
    });
    let phrases = (0..rows.start).map(title).chain(upper).chain(sheet.map(|name| (rows.start, vec![name])));
    let refusals = |(row, cells): (usize, Vec<&str>)| {
        let found: Vec<_> =
            units_in(&cells, fields, form).into_iter().map(|message| (row, message)).collect();
        Some(found).filter(|found| !found.is_empty())
    };
    phrases.chain(of_units.flatten()).find_map(refusals).unwrap_or_default()
}

/// The heading that names the most may be that of a second table, and the first must not pass for its titles.
pub fn has_table_above(heading: &Heading, source: &Source, form: &Form) -> bool {
    let above = &source.text[..heading.records[heading.rows.start].bytes.start];
    Heading::find(above, source.is_sheet, form).is_some_and(|first| {
        let is_filled = |row: &Vec<String>| {
            let named = first.cells.iter().zip(row).filter(|(own, _)| own.meaning.is_some());
            named.filter(|(_, text)| is_value(text)).count() * 2 > first.named()
        };
        first.named() * 2 > heading.named() && first.texts[first.rows.end..].iter().take(2).any(is_filled)
    })
}

impl Layout {
    /// Why no row of the file can be trusted, if this one has no numbers and is a heading or states a unit.
    pub fn interruption(&self, record: &Record, text: &str, form: &Form) -> Option<Message> {
        let numeric = || self.fields.iter().filter(|field| field.kind.is_numeric());
        if numeric().any(|field| cell::split_number(&record.text(field.cell, text)).is_some()) {
            return None;
        }
        let texts: Vec<_> = record.cells.iter().map(|cell| cell.text(text)).collect();
        let cells: Vec<&str> = texts.iter().map(|cell| &**cell).collect();
        let is_word = |cell: &&str| cell.contains(char::is_alphabetic) && !is_value(cell);
        let is_repeat = self.heading_rows.iter().any(|row| *row == text[record.bytes.clone()]);
        if is_repeat || !cells.iter().any(is_word) {
            return None;
        }
        let under: Vec<&str> =
            numeric().filter_map(|field| cells.get(field.cell).copied()).filter(is_word).collect();
        let is_heading = || {
            let names = Names::new(&form.columns);
            let named = |cell: &&&str| names.read(cell).is_some();
            let is_unit = |cell: &&str| matches!(split_unit(cell), ("", Some(own)) if unit::is_known(own));
            let all_differ = || under.iter().collect::<HashSet<_>>().len() == numeric().count();
            cells.iter().filter(named).count() >= self.fields.len().min(2)
                || under.iter().any(is_unit)
                || (under.len() > 2 && all_differ())
        };
        match !under.is_empty() && is_heading() {
            true => Some(message::table_under_table()),
            false => self.unit_in_note(record, text, form),
        }
    }

    /// The refusal of a note that gives a column another unit.
    pub fn unit_in_note(&self, record: &Record, text: &str, form: &Form) -> Option<Message> {
        let texts: Vec<_> = record.cells.iter().map(|cell| cell.text(text)).collect();
        let cells: Vec<&str> = texts.iter().map(|cell| &**cell).collect();
        units_in(&cells, &self.fields, form).into_iter().next()
    }
}
