//! Where a file keeps each column of a form, and which of its rows are not data.

use std::sync::Arc;

use poverka_foundation::message::file;
use poverka_foundation::source::column_letters;
use poverka_foundation::{Diagnostic, Errors, Message, Place, Source, Text, excerpt, number, on_one_line};

use crate::csv::{Dialect, MOST_COLUMNS, Record};
use crate::form::{Form, Kind};
use crate::heading::Heading;
use crate::names::Names;
use crate::stated::Stated;
use crate::{cell, message, summary};

/// The rows that show what a column of the user's own holds.
const SAMPLED_ROWS: usize = 60;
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
}

#[derive(Debug)]
pub struct Layout {
    pub dialect: Dialect,
    /// In the order of the file.
    pub fields: Vec<Field>,
    /// Each column's heading on one line.
    pub headings: Vec<String>,
    /// Of whole columns: those that are not in the form, and those with merged numbers.
    pub warnings: Vec<Diagnostic>,
    /// Where the rows begin.
    pub body: usize,
    /// A long table may have them again on each page.
    heading_rows: Vec<String>,
    /// A row of totals says so in one of this many first cells.
    labels: usize,
    /// The cell in which the file counts or dates its rows.
    counter: Option<usize>,
}

impl Layout {
    pub fn find(source: &Arc<Source>, form: &Form, errors: &mut Errors) -> Option<Self> {
        let (text, reported) = (&source.text, errors.list.len());
        let Some(mut heading) = Heading::find(text, source.is_sheet, form) else {
            let names: Vec<&str> = form.columns.iter().map(|column| column.name.as_str()).collect();
            let message = match text.trim().is_empty() {
                true => file::yaml_empty(),
                false => message::heading_not_found(&form.name, &names.join(", ")),
            };
            return errors.fail(&Place::new(source, 0..0), message);
        };
        let whole = |row: usize| Place::new(source, heading.records[row].bytes.clone());
        if heading.cells.len() > MOST_COLUMNS {
            return errors.fail(&whole(heading.rows.start), message::table_too_wide(&MOST_COLUMNS));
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
                Ok(stated) => fields.push(Field { cell: at, column: index, kind: column.kind, stated }),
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
            match inputs.find_map(|part| names.misspelt(part, lacking())) {
                Some(meant) => {
                    let message = message::column_unknown(&excerpt(&headings[at]), &form.name);
                    let hint = Text::new(
                        format!("did you mean {}? If it is a column of your own, rename it", meant.named()),
                        format!(
                            "возможно, имелось в виду {}; если это ваш собственный столбец, переименуйте его",
                            meant.named()
                        ),
                    );
                    errors.add(&place(at), Message { hint: Some(hint), ..message });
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
            let column = &form.columns[field.column];
            if let Some((row, unit)) = heading.unit_in_title(field.cell, &names, column) {
                errors.add(&whole(row), cell::about(column, message::unit_unclear(&unit)));
            }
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
        Some(Self { counter: layout.find_counter(text), ..layout })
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

    /// The warning for a row of totals or means.
    #[inline]
    pub fn totals(&self, record: &Record, text: &str) -> Option<Message> {
        record.cells.iter().take(self.labels).enumerate().find_map(|(at, cell)| {
            let label = cell.text(text);
            let is_input = || self.fields.iter().any(|field| field.cell == at && field.kind == Kind::Text);
            (summary::could_be_label(&label) && summary::is_label(&label, is_input()))
                .then(|| message::row_of_totals(&excerpt(&label)))
        })
    }

    /// The column of the user's own, before the inputs, in which most rows have a date or a number.
    fn find_counter(&self, text: &str) -> Option<usize> {
        let rows = self.dialect.records(text, self.body).take(SAMPLED_ROWS);
        let rows: Vec<Record> = rows.filter(|row| self.totals(row, text).is_none()).collect();
        (0..self.labels).filter(|&at| self.fields.iter().all(|field| field.cell != at)).find(|&at| {
            let counted = rows.iter().filter(|row| is_counted(&row.text(at, text))).count();
            counted >= 3 && counted * 10 >= rows.len() * 7
        })
    }

    /// The warning for a row that lacks the date or number of the others, as a total with an unknown label does.
    #[inline]
    pub fn uncounted(&self, record: &Record, text: &str) -> Option<Message> {
        let at = self.counter?;
        (!is_counted(&record.text(at, text))).then(|| message::row_uncounted(&excerpt(&self.headings[at])))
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

#[inline]
fn is_counted(cell: &str) -> bool {
    cell.as_bytes().first().is_some_and(u8::is_ascii_digit)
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
