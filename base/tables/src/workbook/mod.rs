//! An XLSX workbook. The sheet that holds the table is written out as a text, a line for each row, and is
//! then read as any CSV file is.

mod format;
mod package;
mod sheet;

use std::io::Cursor;
use std::panic::{AssertUnwindSafe, catch_unwind};

use calamine::{Reader, SheetType, SheetVisible, Xlsx};
use poverka_foundation::{Message, Source, Text, excerpt};

use self::package::Package;
use self::sheet::Inputs;
use super::csv::count_lines;
use super::form::Form;
use super::heading::Heading;
use super::message;
use super::names::any_case;

const MOST_SHEETS: usize = 500;
const ZIP: &[u8] = b"PK\x03\x04";
/// The container of .xls files, and of workbooks of any age that have a password.
const COMPOUND_FILE: &[u8] = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1";

/// In megabytes.
#[derive(Clone, Copy)]
pub struct Limits {
    unpacked: usize,
    /// Of one sheet's values.
    text: usize,
}

pub const FOR_A_TABLE: Limits = Limits { unpacked: 128, text: 32 };
pub const FOR_A_BATCH: Limits = Limits { unpacked: 1024, text: 256 };

enum Refusal {
    Unreadable(String),
    TooLarge(Text),
    Said(Message),
}

impl<E: std::error::Error> From<E> for Refusal {
    fn from(error: E) -> Self {
        Self::Unreadable(error.to_string())
    }
}

fn too_large<T>(en: String, ru: String) -> Result<T, Refusal> {
    Err(Refusal::TooLarge(Text::new(en, ru)))
}

pub fn is_workbook(start: &[u8]) -> bool {
    start.starts_with(ZIP) || start.starts_with(COMPOUND_FILE)
}

/// Reporting programs save a web page or XML under the name `.xls`, since Excel opens those.
pub fn is_markup(text: &str) -> bool {
    let start = text.trim_start().chars().take(4_000).collect::<String>().to_lowercase();
    let tags = ["<html", "<!doctype", "<table", "<?xml", "<meta", "<style", "<workbook"];
    start.starts_with("mime-version:")
        || (start.starts_with('<') && tags.iter().any(|tag| start.contains(tag)))
}

/// The sheet that is `wanted`, or else the one that holds the form's table.
pub fn sheet(
    bytes: &[u8],
    name: &str,
    wanted: Option<&str>,
    form: &Form,
    limits: Limits,
) -> Result<Source, Message> {
    if bytes.starts_with(COMPOUND_FILE) {
        return Err(message::workbook_old(name));
    }
    // A damaged file must not take down a host, whatever the parser makes of it.
    let chosen = catch_unwind(AssertUnwindSafe(|| choose(bytes, name, wanted, form, limits)));
    chosen.unwrap_or_else(|_| Err(Refusal::Unreadable("XML".to_owned()))).map_err(|refusal| match refusal {
        Refusal::Unreadable(detail) => message::workbook_unreadable(name, &excerpt(&detail)),
        Refusal::TooLarge(what) => message::workbook_too_large(name, &what),
        Refusal::Said(message) => message,
    })
}

fn choose(
    bytes: &[u8],
    name: &str,
    wanted: Option<&str>,
    form: &Form,
    limits: Limits,
) -> Result<Source, Refusal> {
    let mut package = Package::open(bytes, limits)?;
    let mut workbook = Xlsx::new(Cursor::new(bytes))?;
    let sheets: Vec<_> = workbook
        .sheets_metadata()
        .iter()
        .filter(|sheet| sheet.typ == SheetType::WorkSheet)
        .cloned()
        .collect();
    let mut read = |sheet: &str| -> Result<Source, Refusal> {
        let outline = package.outline(sheet)?;
        let mut written = sheet::text(&mut workbook, sheet, &outline, &Inputs::default(), limits)?;
        // Only the heading tells which cells are inputs, so a sheet with doubtful ones is written out twice.
        if written.has_doubts
            && let Some(heading) = Heading::find(&written.text, true, form)
        {
            let inputs = Inputs {
                first_row: count_lines(&written.text[..heading.records[heading.rows.end - 1].bytes.end]) + 1,
                columns: (0..heading.cells.len()).filter(|&at| heading.cells[at].meaning.is_some()).collect(),
            };
            drop(written);
            written = sheet::text(&mut workbook, sheet, &outline, &inputs, limits)?;
        }
        Ok(Source::of_sheet(format!("{name}#{sheet}"), written.text, written.marks))
    };
    let all = || sheets.iter().map(|sheet| sheet.name.as_str());
    if let Some(wanted) = wanted {
        let unknown = || {
            message::sheet_unknown(name, &excerpt(wanted), &all().map(excerpt).collect::<Vec<_>>().join(", "))
        };
        let same = |sheet: &&str| sheet.trim().to_lowercase() == wanted.to_lowercase();
        return read(all().find(same).ok_or_else(|| Refusal::Said(unknown()))?);
    }
    let shown = || {
        sheets.iter().filter(|sheet| sheet.visible == SheetVisible::Visible).map(|sheet| sheet.name.as_str())
    };
    let is_namesake = |sheet: &&str| {
        [&form.name].into_iter().chain(&form.title).any(|own| any_case(own) == any_case(sheet))
    };
    if let [sheet] = shown().filter(is_namesake).collect::<Vec<_>>()[..] {
        return read(sheet);
    }
    // A sheet with rows comes before a blank form, and then the more columns it names the better.
    let (mut merits, mut best) = (Vec::new(), None::<((bool, usize), Source)>);
    for sheet in shown() {
        let source = read(sheet)?;
        let heading = Heading::find(&source.text, true, form);
        let merit =
            heading.map_or((false, 0), |heading| (heading.records.len() > heading.rows.end, heading.named()));
        merits.push((sheet, merit));
        if best.as_ref().is_none_or(|best| merit > best.0) {
            best = Some((merit, source));
        }
    }
    let ((_, most), source) = best.ok_or_else(|| Refusal::Unreadable("no worksheets".to_owned()))?;
    let rivals = merits.iter().filter(|(_, (has_rows, named))| *has_rows && named * 2 > most);
    match &rivals.map(|rival| excerpt(rival.0)).collect::<Vec<_>>()[..] {
        rivals @ [first, _, ..] => {
            let file = name.rsplit(['/', '\\']).next().unwrap_or(name);
            Err(Refusal::Said(message::sheet_ambiguous(name, &rivals.join(", "), &format!("{file}#{first}"))))
        }
        _ => Ok(source),
    }
}
