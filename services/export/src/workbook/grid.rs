//! Sheets and cells in memory, so that a formula can name a cell before it is filled.

use std::collections::BTreeMap;
use std::fmt;

use poverka_engine::Value;
use rust_xlsxwriter::utility::column_number_to_name;

/// Writing this many takes about 800 MB.
pub const MAX_CELLS: usize = 1_200_000;
/// A long formula or text counts as one more cell for every so many bytes.
const BYTES_A_CELL: usize = 200;
const MAX_SHEET_NAME: usize = 31;
/// The serial number of 1 January 1970 in a spreadsheet.
const UNIX_EPOCH: f64 = 25_569.0;

pub const ABSENT: &str = "NA()";
pub const FAULT: &str = "VALUE(\"ошибка\")";

#[derive(Default)]
pub struct Book {
    pub sheets: Vec<Sheet>,
    size: usize,
}

pub struct Sheet {
    pub name: String,
    pub cells: BTreeMap<(usize, usize), Cell>,
    /// The last serves all further columns.
    widths: &'static [u8],
    /// The rows and columns that stay in view.
    pub frozen: (u32, u16),
}

impl Sheet {
    pub fn width(&self, column: usize) -> u8 {
        self.widths[column.min(self.widths.len() - 1)]
    }
}

pub struct Cell {
    pub content: Content,
    pub style: Style,
    pub date: bool,
}

pub enum Content {
    /// Never read as a formula, whatever it starts with.
    Text(String),
    Number(f64),
    Boolean(bool),
    Formula(String),
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Style {
    Title,
    Heading,
    /// Runs on over the empty cells beside it.
    Remark,
    Label,
    Input,
    /// An input that decides which cells the formulas name.
    Structure,
    Result,
    Kernel,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Address {
    pub sheet: usize,
    name: String,
    pub row: usize,
    pub column: usize,
}

impl Address {
    pub fn offset(&self, rows: usize, columns: usize) -> Self {
        Self { row: self.row + rows, column: self.column + columns, ..self.clone() }
    }

    /// The range of this size that starts here.
    pub fn range(&self, rows: usize, columns: usize) -> String {
        match (rows, columns) {
            (1, 1) => self.to_string(),
            _ => format!("{self}:{}", self.offset(rows - 1, columns - 1).local()),
        }
    }

    fn local(&self) -> String {
        // A column past the last is refused when the book is saved.
        format!("{}{}", column_number_to_name(self.column.min(16_383) as u16), self.row + 1)
    }
}

impl fmt::Display for Address {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "'{}'!{}", self.name, self.local())
    }
}

impl Book {
    /// Adds a sheet and returns its first cell.
    pub fn add_sheet(&mut self, wanted: &str, widths: &'static [u8], frozen: (u32, u16)) -> Address {
        let taken = |name: &str| {
            name.eq_ignore_ascii_case("history")
                || self.sheets.iter().any(|sheet| sheet.name.to_lowercase() == name.to_lowercase())
        };
        let mut name: String = wanted.chars().take(MAX_SHEET_NAME).collect();
        if taken(&name) {
            name = name.chars().take(MAX_SHEET_NAME - 7).collect::<String>()
                + &format!("~{}", self.sheets.len());
        }
        self.sheets.push(Sheet { name: name.clone(), cells: BTreeMap::new(), widths, frozen });
        Address { sheet: self.sheets.len() - 1, name, row: 0, column: 0 }
    }

    /// The first cell under all that the sheet holds.
    pub fn free_row(&self, sheet: &Address) -> Address {
        let row = self.sheets[sheet.sheet].cells.keys().next_back().map_or(0, |last| last.0 + 1);
        Address { row, column: 0, ..sheet.clone() }
    }

    /// Once it is, nothing more is stored.
    pub fn is_full(&self) -> bool {
        self.size > MAX_CELLS
    }

    fn set(&mut self, at: &Address, content: Content, style: Style, date: bool) {
        let bytes = if let Content::Text(text) | Content::Formula(text) = &content { text.len() } else { 0 };
        self.size += 1 + bytes / BYTES_A_CELL;
        if self.is_full() {
            return;
        }
        self.sheets[at.sheet].cells.insert((at.row, at.column), Cell { content, style, date });
    }

    pub fn text(&mut self, at: &Address, text: &str, style: Style) {
        self.set(at, Content::Text(text.to_owned()), style, false);
    }

    pub fn texts(&mut self, at: &Address, texts: &[&str], style: Style) {
        texts.iter().enumerate().for_each(|(column, text)| self.text(&at.offset(0, column), text, style));
    }

    pub fn formula(&mut self, at: &Address, formula: &str, style: Style) {
        // A text with an apostrophe never stands in a formula, so only references can match.
        self.set(at, Content::Formula(formula.replace(&format!("'{}'!", at.name), "")), style, false);
    }

    pub fn value(&mut self, at: &Address, value: Option<Value<'_>>, style: Style) {
        let content = match value {
            Some(Value::Number(number)) => Content::Number(number),
            Some(Value::Boolean(boolean)) => Content::Boolean(boolean),
            Some(Value::Text(text)) => Content::Text(text.to_owned()),
            Some(Value::Date(date)) => Content::Number(poverka_engine::trace::days(date) + UNIX_EPOCH),
            None => Content::Formula(ABSENT.to_owned()),
        };
        self.set(at, content, style, false);
    }

    pub fn show_as_date(&mut self, at: &Address) {
        self.sheets[at.sheet].cells.entry((at.row, at.column)).and_modify(|cell| cell.date = true);
    }
}
