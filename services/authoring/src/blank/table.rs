//! An input table with its heading and no rows.

use poverka_engine::procedure::{Input, InputKind, LevelId, Procedure};
use poverka_foundation::{Errors, Language, printable};
use rust_xlsxwriter::{DataValidation, Format, FormatAlign, FormatBorder, Workbook, XlsxError};

use crate::message;
use crate::wording::{self, inputs_on, is_required, title_and_unit};

/// Without it, Excel reads a CSV file in the system's code page.
const BYTE_ORDER_MARK: &str = "\u{feff}";
const ROWS_WITH_HINTS: u32 = 1000;
/// Excel's limit on a hint, in UTF-16 units.
const LONGEST_HINT: usize = 255;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TableFormat {
    Csv,
    Xlsx,
}

impl TableFormat {
    pub(super) fn extension(self) -> &'static str {
        match self {
            Self::Csv => "csv",
            Self::Xlsx => "xlsx",
        }
    }

    pub(super) fn empty_table(
        self,
        procedure: &Procedure,
        level: LevelId,
        file: &str,
    ) -> Result<Vec<u8>, Errors> {
        let made = match self {
            Self::Csv => csv(procedure, level).map_err(|error| error.to_string()),
            Self::Xlsx => workbook(procedure, level).map_err(|error| error.to_string()),
        };
        made.map_err(|cause| message::new_file_unwritable(file, &cause).into())
    }
}

/// It starts with the name, so no spreadsheet takes a title for a formula.
fn heading(input: &Input) -> String {
    match title_and_unit(&input.description) {
        details if details.is_empty() => input.name.clone(),
        details => printable(&format!("{} ({details})", input.name)),
    }
}

/// As a Russian Excel saves one.
fn csv(procedure: &Procedure, level: LevelId) -> Result<Vec<u8>, csv::Error> {
    let mut bytes = BYTE_ORDER_MARK.as_bytes().to_vec();
    let mut writer =
        csv::WriterBuilder::new().delimiter(b';').terminator(csv::Terminator::CRLF).from_writer(&mut bytes);
    writer.write_record(inputs_on(procedure, level).map(heading))?;
    writer.flush()?;
    drop(writer);
    Ok(bytes)
}

fn workbook(procedure: &Procedure, level: LevelId) -> Result<Vec<u8>, XlsxError> {
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet();
    sheet.set_name(procedure.levels[level].name.chars().take(31).collect::<String>())?;
    let plain = Format::new().set_text_wrap().set_align(FormatAlign::Top).set_border(FormatBorder::Thin);
    let required = plain.clone().set_bold().set_background_color(0xFF_F2_CC);
    for (column, input) in (0..).zip(inputs_on(procedure, level)) {
        let format = if is_required(input) { &required } else { &plain };
        sheet.write_string_with_format(0, column, heading(input), format)?;
        sheet.set_column_width(column, 18)?;
        match input.kind {
            // A serial number keeps its leading zeros, and a checksum such as 12E4 stays one.
            InputKind::Text { .. } | InputKind::Job(_) | InputKind::Choice(_) => {
                sheet.set_column_format(column, &Format::new().set_num_format("@"))?;
            }
            InputKind::Date => {
                sheet.set_column_format(column, &Format::new().set_num_format("dd.mm.yyyy"))?;
            }
            InputKind::Number { .. } | InputKind::Boolean => {}
        }
        sheet.add_data_validation(1, column, ROWS_WITH_HINTS, column, &hints(procedure, input)?)?;
    }
    sheet.set_row_height(0, 80)?.set_freeze_panes(1, 0)?;
    workbook.save_to_buffer()
}

/// A list to pick from and a note on the selected cell. What is valid is for the engine to say.
fn hints(procedure: &Procedure, input: &Input) -> Result<DataValidation, XlsxError> {
    let words: Vec<&str> = match &input.kind {
        InputKind::Boolean => vec!["да", "нет"],
        InputKind::Choice(choices) => {
            // A comma would split an item of the list, and what is picked must stay text.
            let fits = |title: &&str| title.starts_with(char::is_alphanumeric) && !title.contains([',', '"']);
            let unique =
                |title: &&str| choices.iter().filter(|own| own.title.as_deref() == Some(title)).count() == 1;
            let words = choices
                .iter()
                .map(|own| own.title.as_deref().filter(fits).filter(unique).unwrap_or(&own.name));
            words.filter(fits).collect()
        }
        _ => Vec::new(),
    };
    // Excel holds only a short list.
    let list = (!words.is_empty()).then(|| DataValidation::new().allow_list_strings(&words).ok()).flatten();
    let lines = wording::guidance(procedure, input, Language::Russian);
    let mut hint = lines.iter().map(|line| printable(line)).collect::<Vec<_>>().join("\n");
    while hint.encode_utf16().count() > LONGEST_HINT {
        let end = hint.trim_end_matches(" …").rfind(char::is_whitespace).unwrap_or(0);
        hint.replace_range(end.., " …");
    }
    list.unwrap_or_else(|| DataValidation::new().allow_any_value())
        .show_error_message(false)
        .set_input_message(hint)
}
