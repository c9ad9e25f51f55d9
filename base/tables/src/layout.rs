//! Where a file keeps each column of a form, and which of its rows are not data.

use std::sync::Arc;

use poverka_foundation::message::file;
use poverka_foundation::source::column_letters;
use poverka_foundation::{
    Diagnostic, Errors, Marks, Message, Place, Source, Text, excerpt, number, on_one_line,
};

use crate::csv::{Dialect, MOST_COLUMNS, Record};
use crate::form::{Column, Form, Kind};
use crate::heading::{self, Heading};
use crate::names::Names;
use crate::stated::Stated;
use crate::totals::Counter;
use crate::{cell, interruption, message, workbook};

/// The rows that show what a column of the user's own holds.
pub const SAMPLED_ROWS: usize = 60;
/// More lines of text than this under a table are not its signatures.
pub const MOST_NOTES: usize = 30;
/// A signature starts with one of these.
const SIGNERS: &[&str] = &[
    "оператор",
    "поверитель",
    "метролог",
    "лаборант",
    "инженер",
    "начальник",
    "исполнитель",
    "составил",
    "проверил",
    "сдал",
    "принял",
    "подпись",
];

#[derive(Clone, Copy, Debug)]
pub struct Field {
    /// Among the cells of a row.
    pub cell: usize,
    /// Among the columns of the form.
    pub column: usize,
    pub kind: Kind,
    pub stated: Stated,
    /// It is a number for which neither the heading nor the first cells state a unit.
    pub is_bare: bool,
}

#[derive(Debug)]
pub struct Layout {
    pub dialect: Dialect,
    /// In the order of the file.
    pub fields: Vec<Field>,
    /// Each column's heading on one line.
    pub headings: Vec<String>,
    /// Of whole columns: those that are not in the form, and those that a sheet shows otherwise than it holds.
    pub warnings: Vec<Diagnostic>,
    /// Where the rows begin.
    pub body: usize,
    /// A long table may have them again on each page.
    pub(crate) heading_rows: Vec<String>,
    /// A row of totals says so in one of this many first cells.
    pub(crate) labels: usize,
    pub(crate) counter: Option<Counter>,
}

/// Where the last row of data begins, and where the notes under the table do.
pub struct End {
    pub last_row: Option<usize>,
    pub notes: usize,
}

impl Layout {
    pub fn find(source: &Arc<Source>, form: &Form, errors: &mut Errors) -> Option<Self> {
        let (text, reported) = (&source.text, errors.list.len());
        let name = |column: usize| form.columns[column].name.as_str();
        let all_names = || (0..form.columns.len()).map(name).collect::<Vec<_>>().join(", ");
        if !source.is_sheet && workbook::is_markup(text) {
            return errors.fail(&Place::new(source, 0..0), message::workbook_is_markup(&source.name));
        }
        let heading = Heading::find(text, source.is_sheet, form);
        // One row of a transposed table, such as that of a choice, looks like a heading of one column.
        if heading.as_ref().is_none_or(|heading| heading.named() == 1)
            && let Some((first, columns)) = heading::transposed(text, source.is_sheet, form)
        {
            let names = columns.into_iter().map(name).collect::<Vec<_>>().join(", ");
            return errors
                .fail(&Place::new(source, first.bytes), message::table_transposed(&excerpt(&names)));
        }
        let Some(mut heading) = heading else {
            let message = match text.trim().is_empty() {
                true => file::yaml_empty(),
                false => message::heading_not_found(&form.name, &all_names()),
            };
            return errors.fail(&Place::new(source, 0..0), message);
        };
        let whole = |row: usize| Place::new(source, heading.records[row].bytes.clone());
        if heading.cells.len() > MOST_COLUMNS {
            return errors.fail(&whole(heading.rows.start), message::table_too_wide(&MOST_COLUMNS));
        }
        if interruption::has_table_above(&heading, source, form) {
            return errors.fail(&whole(heading.rows.start), message::table_under_table());
        }
        match numbers_the_columns(&heading.texts[heading.rows.end..]) {
            Some(true) => heading.rows.end += 1,
            Some(false) => {}
            None => errors.add(&whole(heading.rows.end), message::row_may_number_columns()),
        }
        let place = |at: usize| {
            let record = &heading.records[heading.cells[at].row];
            Place::new(source, record.cells.get(at).map_or(record.bytes.clone(), |cell| cell.bytes.clone()))
        };
        let headings: Vec<String> =
            heading.cells.iter().map(|cell| on_one_line(&cell.parts.join(" "))).collect();

        let mut fields: Vec<Field> = Vec::new();
        for (at, meaning) in
            heading.cells.iter().enumerate().filter_map(|(at, cell)| Some((at, cell.meaning.as_ref()?)))
        {
            let (index, column) = (meaning.columns[0], &form.columns[meaning.columns[0]]);
            let named: Vec<String> =
                meaning.columns.iter().map(|&column| form.columns[column].named()).collect();
            match meaning.unit.clone().unwrap_or(Ok(Stated::NONE)) {
                _ if named.len() > 1 => errors
                    .add(&place(at), message::column_ambiguous(&excerpt(&headings[at]), &named.join("; "))),
                _ if fields.iter().any(|field| field.column == index) => {
                    errors.add(&place(at), message::column_repeated(&column.name))
                }
                Ok(stated) => {
                    let below = heading.texts[heading.rows.end..].iter().filter_map(|row| row.get(at));
                    let mut numbers = below.filter_map(|text| cell::split_number(text)).peekable();
                    let in_cells = numbers.peek().is_some() && numbers.all(|own| !own.2.is_empty());
                    let is_bare = column.kind == Kind::Number && meaning.unit.is_none() && !in_cells;
                    fields.push(Field { cell: at, column: index, kind: column.kind, stated, is_bare })
                }
                Err(message) => errors.add(&place(at), cell::about(column, message)),
            }
        }

        let (names, calculated, mut warnings) =
            (Names::new(&form.columns), Names::new(&form.calculated), Vec::new());
        for (at, cell) in heading.cells.iter().enumerate().filter(|(_, cell)| cell.meaning.is_none()) {
            let lacking = || {
                (0..form.columns.len()).filter(|&column| fields.iter().all(|field| field.column != column))
            };
            let mut inputs = cell.parts.iter().filter(|part| calculated.read(part).is_none());
            // A misspelt `excluded` must not pass as somebody's own column of remarks.
            match inputs.find(|part| names.misspelt(part, lacking())) {
                Some(part) => {
                    let message = message::column_unknown(&excerpt(&headings[at]), &form.name);
                    let hint = Some(misspelt_hint(names.meant(part), &all_names()));
                    errors.add(&place(at), Message { hint, ..message });
                }
                None if cell.parts.is_empty() => {}
                None => warnings
                    .push(Diagnostic::at(&place(at), message::column_ignored(&excerpt(&headings[at])))),
            }
        }
        let last_line = whole(heading.rows.end - 1).line();
        for field in fields.iter().filter(|field| field.kind == Kind::Number) {
            let mut merged = source.marks.merged.iter();
            if let Some((row, _)) = merged.find(|own| own.1 == field.cell && own.0 > last_line) {
                let message = message::cell_merged(&format!("{}{row}", column_letters(field.cell)));
                warnings.push(Diagnostic::at(
                    &place(field.cell),
                    cell::about(&form.columns[field.column], message),
                ));
            }
        }
        for field in &fields {
            let Marks { hidden_columns, manual_columns, .. } = &source.marks;
            let hidden = hidden_columns.iter().any(|range| range.contains(&field.cell));
            let hidden = hidden.then(|| message::column_hidden(&column_letters(field.cell)));
            let manual = manual_columns.contains(&field.cell).then(message::column_calculated_manually);
            for message in hidden.into_iter().chain(manual) {
                let message = cell::about(&form.columns[field.column], message);
                warnings.push(Diagnostic::at(&place(field.cell), message));
            }
        }
        for (row, message) in interruption::units_around(&heading, source, &fields, form) {
            errors.add(&whole(row), message);
        }
        let labels = fields.iter().find(|field| field.kind == Kind::Number).map_or(0, |field| field.cell + 1);
        let records = &heading.records[heading.rows.clone()];
        let layout = (errors.list.len() == reported).then(|| Self {
            dialect: Dialect { width: headings.len(), ..heading.dialect },
            labels,
            counter: None,
            fields,
            headings,
            warnings,
            body: records
                .last()
                .map_or(0, |last| heading.dialect.read(text, last.bytes.start, &mut Record::default())),
            heading_rows: records.iter().map(|record| text[record.bytes.clone()].to_owned()).collect(),
        })?;
        Some(Self { counter: Counter::find(&layout, text), ..layout })
    }

    /// A cell too many or too few shifts numbers into the wrong columns.
    #[inline]
    pub fn misshapen(&self, record: &Record, text: &str) -> Option<(Option<usize>, Message)> {
        let (width, cells) = (self.dialect.width, record.cells.len());
        let beyond = || record.cells[width..].iter().any(|cell| !cell.text(text).is_empty());
        match record.stray_quote {
            Some(cell) => Some((Some(cell), message::csv_quote_unclosed())),
            None if cells == width || self.dialect.sheet => None,
            None => (cells < width || beyond()).then(|| (None, message::csv_row_width(&cells, &width))),
        }
    }

    pub fn repeats_heading(&self, record: &Record, text: &str) -> bool {
        // A lone word or `1;2` is as likely to be data.
        self.dialect.width > 3 && self.heading_rows.iter().any(|row| *row == text[record.bytes.clone()])
    }

    /// Of the rows from `start` on.
    pub fn end_of_rows(&self, text: &str, start: usize) -> End {
        let (mut notes, mut above) = (Vec::new(), None);
        for record in self.dialect.records(text, start) {
            // A file of nothing but words has bad rows, not notes.
            if notes.len() < MOST_NOTES
                && above.as_ref().is_some_and(|above| self.is_note(&record, above, text))
            {
                notes.push(record.bytes.start);
            } else if self.totals(&record, text).is_none() {
                notes.clear();
                above = Some(record);
            }
        }
        End {
            last_row: above.map(|row| row.bytes.start),
            notes: notes.first().copied().unwrap_or(text.len()),
        }
    }

    /// Whether the row is like the signatures under a table, and unlike the row of data `above` it. One
    /// that names its line or instrument and lacks its numbers is a mistake, not a note.
    pub fn is_note(&self, record: &Record, above: &Record, text: &str) -> bool {
        let numeric = || self.fields.iter().filter(|field| field.kind.is_numeric());
        let has_number = numeric().any(|field| {
            let cell = record.text(field.cell, text);
            cell::split_number(&cell).is_some() || cell::is_error(&cell)
        });
        if has_number || numeric().count() < 2 {
            return false;
        }
        let cells = record.cells.iter().map(|cell| cell.text(text)).enumerate();
        let filled: Vec<_> = cells.filter(|cell| !cell.1.is_empty()).collect();
        let Some((at, first)) = filled.first() else { return false };
        let is_words = |text: &str| text.starts_with(char::is_alphabetic) && text.chars().count() >= 4;
        let is_phrase = first.contains([':', '_']) && first.contains(' ') || first.ends_with(':');
        let is_signed = || {
            let word = first.split([' ', '.', ',']).next().unwrap_or_default().to_lowercase();
            SIGNERS.contains(&word.as_str())
        };
        is_words(first)
            && filled.len() <= (self.dialect.width / 2).max(2)
            && (is_phrase || is_signed() || !above.text(*at, text).starts_with(char::is_alphabetic))
    }

    /// The warning for a filled cell that has nothing above it.
    pub fn unheaded(&self, cell: usize) -> Option<Message> {
        self.headings
            .get(cell)
            .is_none_or(String::is_empty)
            .then(|| message::column_ignored(&column_letters(cell)))
    }
}

fn misspelt_hint(meant: Option<&Column>, names: &str) -> Text {
    match meant.map(Column::named) {
        Some(meant) => Text::new(
            format!("did you mean {meant}? If it is a column of your own, rename it"),
            format!("возможно, имелось в виду {meant}; если это ваш собственный столбец, переименуйте его"),
        ),
        None => Text::new(
            format!(
                "it is too like an input's name; if it is a column of your own, rename it. The inputs are: {names}"
            ),
            format!(
                "заголовок слишком похож на имя величины; если это ваш собственный столбец, переименуйте его. Имена величин: {names}"
            ),
        ),
    }
}

/// Whether the first of the rows is `1, 2, 3, …` under the heading; `None` if it could be that or data.
fn numbers_the_columns(rows: &[Vec<String>]) -> Option<bool> {
    let Some((first, below)) = rows.split_first() else { return Some(false) };
    let filled = || first.iter().enumerate().filter(|cell| !cell.1.is_empty());
    let numbered = |(at, text): (usize, &String)| {
        Some((at, f64::from(text.trim_matches(['(', ')']).parse::<u8>().ok()?)))
    };
    let Some(numbers) = filled().map(numbered).collect::<Option<Vec<_>>>() else { return Some(false) };
    let steps = || numbers.windows(2).map(|pair| pair[1].1 - pair[0].1);
    let counts = numbers[0].1 == 1.0 && steps().all(|step| step == 1.0);
    let rises = steps().all(|step| (1.0..=6.0).contains(&step));
    let unlike_its_column = |&(at, own): &(usize, f64)| {
        let mut cells = below.iter().filter_map(|row| row.get(at)).filter(|cell| !cell.is_empty()).peekable();
        let near =
            |cell: &String| number::parse(cell).is_some_and(|value| (own / 4.0..=own * 4.0).contains(&value));
        cells.peek().is_some() && !cells.any(near)
    };
    let unlike = numbers.iter().any(unlike_its_column);
    match numbers.len() {
        3.. if counts && unlike => Some(true),
        5.. if counts => Some(true),
        2 if counts && numbers.iter().all(unlike_its_column) => None,
        4.. if counts || (rises && unlike) => None,
        _ => Some(false),
    }
}
