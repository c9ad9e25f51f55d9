//! Tables in CSV or XLSX, as people save them.
//!
//! ```
//! use poverka_tables::{self as table, Column, Form, Kind};
//!
//! let pressure = Column::new("P", Kind::Number).titled("Давление").in_unit("МПа");
//! let form = Form::new("periods", vec![Column::new("line", Kind::Text), pressure]);
//! let table = table::read("Давление, кПа;line\n350,1;ИЛ-1\n".as_bytes(), "pasted", &form).unwrap();
//! assert_eq!((table.rows[0].number, table.rows[0].text(0), table.rows[0].text(1)), (2, Some("ИЛ-1"), Some("0.3501")));
//! ```

#[macro_use]
extern crate poverka_foundation;

pub mod bulk;
pub mod cell;
mod csv;
mod form;
mod heading;
mod interruption;
mod layout;
pub mod message;
mod names;
mod prose;
mod rows;
mod stated;
mod summary;
mod totals;
mod workbook;

use std::path::Path;
use std::sync::Arc;

use poverka_foundation::{Diagnostic, Errors, Message, Place, Source};

pub use self::form::{Column, Form, Kind};
pub use self::names::may_name;

#[derive(Debug)]
pub struct Table {
    /// For each column of the form, whether the file has it.
    pub found: Vec<bool>,
    pub rows: Vec<Row>,
    pub warnings: Vec<Diagnostic>,
}

#[derive(Debug)]
pub struct Row {
    /// The line of the file or the row of the sheet, from 1.
    pub number: usize,
    pub place: Place,
    /// One for each column of the form; `None` where it is blank or the file lacks it.
    pub cells: Vec<Option<Cell>>,
    /// The columns whose cells were reported as errors.
    pub refused: Vec<usize>,
}

#[derive(Debug)]
pub struct Cell {
    /// In the one spelling that its [`Kind`] names.
    pub text: String,
    pub place: Place,
}

impl Row {
    pub fn text(&self, column: usize) -> Option<&str> {
        Some(&self.cells.get(column)?.as_ref()?.text)
    }
}

/// Reads a file's bytes or a pasted text, and reports all that is wrong with it. The bytes, not the name,
/// tell a workbook from a text. A name such as `file.xlsx#Лист` picks a sheet.
pub fn read(bytes: &[u8], name: &str, form: &Form) -> Result<Table, Errors> {
    let mut errors = Errors::default();
    let (name, sheet) = split_sheet(name);
    let table = rows::read(&Arc::new(source(bytes, name, sheet, form)?), form, &mut errors);
    errors.or(table)
}

/// Reads the table that a job names. Rows that have errors are kept, so that their other cells are checked too.
pub fn read_named(written: &str, place: &Place, form: &Form, errors: &mut Errors) -> Option<Table> {
    let (path, sheet) = split_sheet(written);
    let source = place.source.open_neighbour(path, |name, bytes| source(bytes, name, sheet, form));
    rows::read(&source.map_err(|error| errors.add(place, error)).ok()?, form, errors)
}

fn source(bytes: &[u8], name: &str, sheet: Option<&str>, form: &Form) -> Result<Source, Message> {
    match workbook::is_workbook(bytes) {
        true => workbook::sheet(bytes, name, sheet, form, workbook::FOR_A_TABLE),
        false => Source::decoded(name, bytes),
    }
}

/// The file, and its sheet. A `#` names one only after a workbook's extension, since files may have it in their names too.
pub fn split_sheet(name: &str) -> (&str, Option<&str>) {
    let is_workbook = |file: &str| {
        let extension = Path::new(file).extension().unwrap_or_default();
        ["xlsx", "xlsm", "xls"].iter().any(|known| extension.eq_ignore_ascii_case(known))
    };
    let mark = name.match_indices('#').map(|(at, _)| at).find(|&at| is_workbook(&name[..at]));
    mark.map_or((name, None), |at| (&name[..at], Some(name[at + 1..].trim())))
}

/// The same of a path.
pub fn split_path(path: &Path) -> (&Path, Option<&str>) {
    path.to_str().map(split_sheet).map_or((path, None), |(file, sheet)| (Path::new(file), sheet))
}
