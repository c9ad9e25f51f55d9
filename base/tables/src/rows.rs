//! Reads all the rows under a heading.

use std::sync::Arc;

use poverka_foundation::{Diagnostic, Errors, Message, Place, Source, excerpt};

use crate::cell::{self, Mark};
use crate::csv::{Record, count_lines};
use crate::form::{Form, Kind};
use crate::layout::{Field, Layout, MOST_NOTES};
use crate::totals::Total;
use crate::{Cell, Row, Table, message, summary};

/// A wrong file fails in every cell, and nobody reads that far.
const MOST_ERRORS: usize = 1_000;
const MOST_WARNINGS: usize = 100;
const MOST_CELLS: usize = 3_000_000;

struct Reader<'a> {
    source: &'a Arc<Source>,
    form: &'a Form,
    layout: &'a Layout,
    errors: &'a mut Errors,
    table: Table,
    sure_marks: Vec<u8>,
    doubtful: Vec<(u8, Place)>,
    /// For each column that groups rows, what a blank repeats.
    above: Vec<Above>,
    /// The cells without a heading that have been warned of.
    unheaded: Vec<usize>,
    pages: Vec<Page>,
}

/// What follows a repeated heading.
struct Page {
    row: usize,
    heading: Place,
    /// An empty row or one of totals ends the page before.
    after_break: bool,
}

#[derive(Clone, Default)]
struct Above {
    text: Option<String>,
    /// The file writes it on every row, so a row without it is no part of the group.
    repeated: bool,
}

pub fn read(source: &Arc<Source>, form: &Form, errors: &mut Errors) -> Option<Table> {
    let (text, reported) = (&source.text, errors.list.len());
    let layout = Layout::find(source, form, errors)?;
    let found =
        (0..form.columns.len()).map(|column| layout.fields.iter().any(|field| field.column == column));
    let mut reader = Reader {
        source,
        form,
        layout: &layout,
        errors,
        table: Table { found: found.collect(), rows: Vec::new(), warnings: layout.warnings.clone() },
        sure_marks: Vec::new(),
        doubtful: Vec::new(),
        above: vec![Above::default(); form.columns.len()],
        unheaded: Vec::new(),
        pages: Vec::new(),
    };
    let most_rows = form.most_rows.min(MOST_CELLS / form.columns.len());
    let (mut line, mut counted, mut notes) = (1, 0, Vec::new());
    let (mut above, last_row) = (None::<Record>, layout.end_of_rows(text, layout.body).last_row);
    for record in layout.dialect.records(text, layout.body) {
        line += count_lines(&text[counted..record.bytes.start]);
        counted = record.bytes.start;
        let place = Place::new(source, record.bytes.clone());
        if reader.table.rows.len() >= most_rows {
            return reader.errors.fail(&place, message::table_too_long(&form.name, &most_rows));
        } else if reader.errors.list.len() - reported > MOST_ERRORS {
            return None;
        } else if let Some(message) = layout.totals(&record, text) {
            reader.skip_total(&place, message);
        } else if layout.repeats_heading(&record, text) {
            let rows = &reader.table.rows;
            if reader.pages.last().is_none_or(|page| page.row != rows.len()) {
                let after_break = rows.last().is_some_and(|last| last.number + 1 < line);
                reader.pages.push(Page { row: rows.len(), heading: place, after_break });
            }
        } else if notes.len() < MOST_NOTES
            && above.as_ref().is_some_and(|above| layout.is_note(&record, above, text))
        {
            notes.push((line, record));
        } else {
            for words in notes.iter().map(|note| &note.1).chain([&record]) {
                if let Some(message) = layout.interruption(words, text, form) {
                    return reader.errors.fail(&reader.place(words, None), message);
                }
            }
            let before = ["", &text[layout.body..record.bytes.start]];
            match layout.unnamed_total(&record, text, before, last_row == Some(record.bytes.start)) {
                Some(Total::Sure(message)) => {
                    reader.skip_total(&place, message);
                    continue;
                }
                Some(Total::Possible(message)) => reader.warn(Diagnostic::at(&place, message)),
                None => {}
            }
            // Words between rows may say something of the rows below, so they are not passed over.
            notes.drain(..).for_each(|(line, record)| reader.row(line, &record));
            reader.row(line, &record);
            above = Some(record);
        }
    }
    for (_, note) in notes {
        let place = reader.place(&note, None);
        match layout.unit_in_note(&note, text, form) {
            Some(message) => reader.errors.add(&place, message),
            None => reader.warn(Diagnostic::at(&place, message::row_of_text())),
        }
    }
    reader.finish(reported)
}

impl Reader<'_> {
    fn place(&self, record: &Record, cell: Option<usize>) -> Place {
        let cell = cell.and_then(|cell| record.cells.get(cell));
        Place::new(self.source, cell.map_or(record.bytes.clone(), |cell| cell.bytes.clone()))
    }

    fn warn(&mut self, warning: Diagnostic) {
        self.table.warnings.extend((self.table.warnings.len() < MOST_WARNINGS).then_some(warning));
    }

    fn skip_total(&mut self, place: &Place, message: Message) {
        self.warn(Diagnostic::at(place, message));
        self.above.iter_mut().for_each(|above| above.text = None);
    }

    fn row(&mut self, number: usize, record: &Record) {
        let (text, layout) = (&self.source.text, self.layout);
        if let Some((cell, message)) = layout.misshapen(record, text) {
            return self.errors.add(&self.place(record, cell), message);
        }
        for (at, _) in record.cells.iter().enumerate().filter(|(_, cell)| !cell.text(text).is_empty()) {
            if !self.unheaded.contains(&at)
                && let Some(message) = layout.unheaded(at)
            {
                self.unheaded.push(at);
                self.warn(Diagnostic::at(&self.place(record, Some(at)), message));
            }
        }
        let marks = &self.source.marks;
        let hidden = marks.hidden_rows.binary_search(&number).is_ok().then(message::row_hidden);
        let struck = marks.struck_rows.binary_search(&number).is_ok().then(message::row_struck);
        for message in [hidden, struck].into_iter().flatten() {
            self.warn(Diagnostic::at(&self.place(record, None), message));
        }
        let cells = self.form.columns.iter().map(|_| None).collect();
        let mut row = Row { number, place: self.place(record, None), cells, refused: Vec::new() };
        layout.fields.iter().for_each(|field| self.cell(field, record, &mut row));
        self.table.rows.push(row);
    }

    fn cell(&mut self, field: &Field, record: &Record, row: &mut Row) {
        let (column, written) =
            (&self.form.columns[field.column], record.text(field.cell, &self.source.text));
        let place = self.place(record, Some(field.cell));
        let above = &mut self.above[field.column];
        if cell::is_blank(&written, column.kind) {
            let inherits = written.is_empty() && !above.repeated;
            row.cells[field.column] =
                above.text.clone().filter(|_| inherits).map(|text| Cell { text, place });
            return;
        }
        let stored = self.layout.dialect.sheet && !record.cells[field.cell].quoted;
        match cell::clean(&written, stored, column, field.stated) {
            Ok((text, mark)) => {
                match mark {
                    Some(Mark::Sure(mark)) if !self.sure_marks.contains(&mark) => self.sure_marks.push(mark),
                    Some(Mark::Doubtful(mark)) => self.doubtful.push((mark, place.clone())),
                    _ => {}
                }
                if column.groups {
                    above.repeated |= above.text.as_ref() == Some(&text);
                    above.text = Some(text.clone());
                }
                row.cells[field.column] = Some(Cell { text, place });
            }
            Err(message) => {
                let (input, index) = (self.form.name.clone(), self.table.rows.len());
                let about = Some(poverka_foundation::Field {
                    input,
                    row: Some(index),
                    column: Some(column.name.clone()),
                });
                self.errors.list.push(Diagnostic {
                    field: about,
                    ..Diagnostic::at(&place, cell::about(column, message))
                });
                row.refused.push(field.column);
            }
        }
    }

    /// A page that opens in the table's first group may be a second table, and is if the page before ended in another.
    fn check_pages(&mut self) {
        let (rows, columns) = (&self.table.rows, &self.form.columns);
        let same_group = |one: usize, other: usize| {
            (0..columns.len()).all(|key| !columns[key].groups || rows[one].text(key) == rows[other].text(key))
        };
        let pages = || {
            self.pages.iter().filter(|page| (1..rows.len()).contains(&page.row) && same_group(page.row, 0))
        };
        // Rows that have their own times are the same records in one table or in two.
        let is_timed = self.layout.fields.iter().any(|field| field.kind == Kind::DateTime);
        if let Some(page) = pages().find(|page| !same_group(page.row, page.row - 1)) {
            self.errors.add(&rows[page.row].place, message::table_twice());
        } else if let Some(page) = pages().find(|page| page.after_break && !is_timed) {
            self.warn(Diagnostic::at(&page.heading, message::heading_repeated()));
        }
    }

    fn finish(mut self, reported: usize) -> Option<Table> {
        self.check_pages();
        for row in summary::unlabelled(&self.table.rows, self.form).into_iter().take(MOST_ERRORS) {
            self.errors.add(&row.place, message::row_sums_up());
        }
        // `74,031` in a file that writes its fractions with points may be seventy-four thousand.
        // So may one in a file of commas: that is how an English Excel saves thousands.
        let unproved =
            |mark: &u8| self.layout.dialect.separates_with(*mark) && !self.sure_marks.contains(mark);
        let ambiguous = self
            .doubtful
            .iter()
            .filter(|(mark, _)| unproved(mark) || self.sure_marks.iter().any(|sure| sure != mark));
        for (_, place) in ambiguous.take(MOST_ERRORS) {
            self.errors.add(place, message::csv_number_ambiguous(&excerpt(cell::written(place))));
        }
        // A file whose rows were all refused is not also empty.
        (!self.table.rows.is_empty() || self.errors.list.len() == reported).then_some(self.table)
    }
}
