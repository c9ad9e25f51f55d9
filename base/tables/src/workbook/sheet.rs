//! Writes a sheet out as Excel in Russia would save it, but with every digit of each number.

use std::io::Cursor;

use calamine::{DataRef, ExcelDateTime, Xlsx};
use jiff::{SignedDuration, civil};
use poverka_foundation::{Marks, unit};

use super::format::Format;
use super::package::{Outline, Saved};
use super::{Limits, Refusal, too_large};
use crate::cell::{NOT_CALCULATED, RESCALED, STALE};
use crate::csv::{CELL_BREAK, LONGEST_CELL, MOST_COLUMNS};

/// As in Excel.
const MOST_ROWS: u32 = 1 << 20;
const DAY_IN_MILLISECONDS: i64 = 86_400_000;

/// The cells of a table's inputs. Others may keep a value that is in doubt, since no figure comes of them.
#[derive(Default)]
pub struct Inputs {
    /// From 0.
    pub first_row: usize,
    pub columns: Vec<usize>,
}

pub struct Written {
    pub text: String,
    pub marks: Marks,
    /// Some cell would be refused if it were an input.
    pub has_doubts: bool,
}

struct Writer {
    text: String,
    row: u32,
    cells: Vec<String>,
    row_bytes: usize,
    /// For each column, the value of a merged range and its last row.
    merged: Vec<Option<(String, u32)>>,
    limits: Limits,
}

pub fn text(
    workbook: &mut Xlsx<Cursor<&[u8]>>,
    sheet: &str,
    outline: &Outline,
    inputs: &Inputs,
    limits: Limits,
) -> Result<Written, Refusal> {
    let from_1904 = workbook.has_1904_epoch();
    let mut cells = workbook.worksheet_cells_reader(sheet)?;
    let format = |style: &calamine::Style| {
        style.number_format.as_ref().map(|format| Format::new(&format.format_code)).unwrap_or_default()
    };
    let (formats, plain): (Vec<Format>, _) = (cells.styles().iter().map(format).collect(), Format::default());
    let is_struck = |style: &calamine::Style| style.font.as_ref().is_some_and(|font| font.strikethrough);
    let struck: Vec<bool> = cells.styles().iter().map(is_struck).collect();
    let (hidden_rows, hidden_columns) = (outline.hidden_rows.clone(), outline.hidden_columns.clone());
    let (mut marks, mut has_doubts) = (Marks { hidden_rows, hidden_columns, ..Marks::default() }, false);
    let mut writer =
        Writer { text: String::new(), row: 0, cells: Vec::new(), row_bytes: 0, merged: Vec::new(), limits };
    // The range that the sheet declares is not believed: only cells that hold something take room.
    while let Some((cell, style)) = cells.next_cell_with_style_id()? {
        let (row, column) = cell.get_position();
        let format = formats.get(style).unwrap_or(&plain);
        let is_formula = outline.formulas.binary_search(&(row, column)).is_ok();
        let doubt = match cell.get_value() {
            _ if is_formula && outline.saved == Saved::Stale => Some(STALE),
            DataRef::Float(value) if format.rescales(*value) => Some(RESCALED),
            _ => None,
        };
        has_doubts |= doubt.is_some() || is_formula;
        let is_input = row as usize >= inputs.first_row && inputs.columns.contains(&(column as usize));
        if is_input && is_formula && doubt.is_none() && !marks.manual_columns.contains(&(column as usize)) {
            marks.manual_columns.push(column as usize);
        }
        let written = match cell.get_value() {
            _ if outline.not_calculated.binary_search(&(row, column)).is_ok() => NOT_CALCULATED.to_owned(),
            _ if is_input && doubt.is_some() => doubt.unwrap_or_default().to_owned(),
            DataRef::Empty => continue,
            DataRef::Int(value) => value.to_string(),
            DataRef::Float(value) => format.write(*value),
            DataRef::Bool(value) => value.to_string(),
            DataRef::DateTime(moment) => date(moment, from_1904).unwrap_or_else(|| "#####".to_owned()),
            DataRef::Error(error) => error.to_string(),
            DataRef::DateTimeIso(text) => quoted(text.replace('T', " ").trim_end_matches(" 00:00:00"))?,
            DataRef::SharedString(text) => quoted(text)?,
            DataRef::String(text) | DataRef::DurationIso(text) => quoted(text)?,
        };
        if written.is_empty() {
            continue;
        } else if row >= MOST_ROWS || column as usize >= MOST_COLUMNS {
            let (en, ru) = (
                format!("{MOST_ROWS} rows or {MOST_COLUMNS} columns"),
                format!("{MOST_ROWS} строк или {MOST_COLUMNS} столбцов"),
            );
            return too_large(format!("a sheet has over {en}"), format!("на листе больше {ru}"));
        } else if row < writer.row {
            return Err(Refusal::Unreadable("rows out of order".to_owned()));
        }
        while writer.row < row {
            writer.end_row()?;
        }
        let last = outline.merges.get(&(row, column)).copied().unwrap_or((row, column));
        if written.trim_start_matches(['"', '-']).starts_with(|letter: char| letter.is_ascii_digit()) {
            let number = row as usize + 1;
            if struck.get(style) == Some(&true) && marks.struck_rows.last() != Some(&number) {
                marks.struck_rows.push(number);
            }
            marks.merged.extend((last.0 > row).then_some((number, column as usize)));
        }
        // A title across the columns stays in the first of them; a unit is each one's own.
        let across = last.1 > column && unit::is_known(written.trim_matches('"'));
        for column in column..=if across { last.1.min(MOST_COLUMNS as u32 - 1) } else { column } {
            writer.put(column as usize, written.clone(), last.0)?;
        }
    }
    writer.end_row()?;
    Ok(Written { text: writer.text, marks, has_doubts })
}

impl Writer {
    fn put(&mut self, column: usize, written: String, last_row: u32) -> Result<(), Refusal> {
        self.row_bytes += written.len();
        self.cells.resize(self.cells.len().max(column + 1), String::new());
        if last_row > self.row {
            self.merged.resize(self.merged.len().max(column + 1), None);
            self.merged[column] = Some((written.clone(), last_row));
        }
        self.cells[column] = written;
        self.check_size()
    }

    fn check_size(&self) -> Result<(), Refusal> {
        let most = self.limits.text;
        match self.text.len() + self.row_bytes > most << 20 {
            true => too_large(
                format!("a sheet holds over {most} MB"),
                format!("на листе больше {most} МБ данных"),
            ),
            false => Ok(()),
        }
    }

    /// A value merged down several rows stands in each of them that holds anything else.
    fn end_row(&mut self) -> Result<(), Refusal> {
        for column in 0..if self.cells.is_empty() { 0 } else { self.merged.len() } {
            if let Some((written, last_row)) = &self.merged[column]
                && *last_row >= self.row
                && self.cells.get(column).is_none_or(String::is_empty)
            {
                self.put(column, written.clone(), 0)?;
            }
        }
        self.text += &self.cells.join(";");
        self.text.push('\n');
        self.cells.clear();
        (self.row, self.row_bytes) = (self.row + 1, 0);
        self.check_size()
    }
}

/// Quotes also mark a text that looks like a number, whose decimal mark is then its typist's.
fn quoted(text: &str) -> Result<String, Refusal> {
    if text.len() + text.matches(['"', '\n', '\r']).count() * 2 + 2 >= LONGEST_CELL {
        return too_large("a cell holds over 128 KB".to_owned(), "в одной ячейке больше 128 КБ".to_owned());
    }
    let text = text.trim().replace("\r\n", "\n").replace(['\n', '\r'], CELL_BREAK.encode_utf8(&mut [0; 4]));
    let plain = text.is_empty()
        || (text.starts_with(|letter: char| letter.is_alphabetic() || letter == '№')
            && !text.contains([';', '"', CELL_BREAK]));
    Ok(if plain { text } else { format!("\"{}\"", text.replace('"', "\"\"")) })
}

fn date(moment: &ExcelDateTime, from_1904: bool) -> Option<String> {
    let days = Some(moment.as_f64()).filter(|days| (0.0..3e6).contains(days))?;
    let milliseconds = (days * DAY_IN_MILLISECONDS as f64).round() as i64;
    let clock = |milliseconds: i64| {
        let (seconds, fraction) = (milliseconds / 1000, milliseconds % 1000);
        let fraction = if fraction == 0 { String::new() } else { format!(".{fraction:03}") };
        format!("{:02}:{:02}:{:02}{fraction}", seconds / 3600, seconds / 60 % 60, seconds % 60)
    };
    if moment.is_duration() || days < 1.0 {
        return Some(clock(milliseconds));
    }
    // Excel counts a 29 February in 1900, which had none.
    let epoch = if from_1904 {
        civil::date(1904, 1, 1)
    } else {
        civil::date(1899, 12, if days < 60.0 { 31 } else { 30 })
    };
    let day = epoch.checked_add(SignedDuration::from_hours(milliseconds / DAY_IN_MILLISECONDS * 24)).ok()?;
    Some(match milliseconds % DAY_IN_MILLISECONDS {
        0 => day.to_string(),
        time => format!("{day} {}", clock(time)),
    })
}
