//! Writes the sheets as an XLSX file.

use std::collections::{BTreeMap, HashMap};

use rust_xlsxwriter::{
    ConditionalFormatFormula, DataValidation, DataValidationRule, DocProperties, ExcelDateTime, Format,
    FormatAlign, FormatBorder, Workbook, Worksheet, XlsxError,
};

use super::grid::{Book, Content, Sheet, Style};

const LINE_POINTS: f64 = 14.5;
const MAX_ROW_POINTS: f64 = 409.0;

pub fn save(book: &Book) -> Result<Vec<u8>, XlsxError> {
    let mut workbook = Workbook::new();
    // The time of writing would be the only thing to differ between two files of one job.
    let created = ExcelDateTime::from_ymd(2000, 1, 1)?;
    workbook.set_properties(&DocProperties::new().set_creation_datetime(&created));
    for sheet in &book.sheets {
        write_sheet(workbook.add_worksheet(), sheet)?;
    }
    workbook.save_to_buffer()
}

fn position(row: usize, column: usize) -> Result<(u32, u16), XlsxError> {
    u32::try_from(row).ok().zip(u16::try_from(column).ok()).ok_or(XlsxError::RowColumnLimitError)
}

fn write_sheet(out: &mut Worksheet, sheet: &Sheet) -> Result<(), XlsxError> {
    out.set_name(&sheet.name)?.set_formula_result_default("");
    out.set_freeze_panes(sheet.frozen.0, sheet.frozen.1)?;
    out.set_landscape().set_paper_size(9).set_print_fit_to_pages(1, 0);
    let (mut formats, mut last, mut fixed) = (HashMap::new(), (0, 0), Vec::new());
    for (&(row, column), cell) in &sheet.cells {
        let (row, column) = position(row, column)?;
        let format = formats.entry((cell.style, cell.date)).or_insert_with(|| format(cell.style, cell.date));
        match &cell.content {
            Content::Text(text) => out.write_string_with_format(row, column, text, format),
            Content::Number(number) => out.write_number_with_format(row, column, *number, format),
            Content::Boolean(boolean) => out.write_boolean_with_format(row, column, *boolean, format),
            Content::Formula(formula) => out.write_formula_with_format(row, column, formula.as_str(), format),
        }?;
        last = (row, last.1.max(column));
        fixed.extend((cell.style == Style::Structure).then_some((column, row)));
    }
    for column in 0..=last.1 {
        out.set_column_width(column, sheet.width(usize::from(column)))?;
    }
    fit_rows(out, sheet)?;
    let faded = Format::new().set_font_color("#B0B0B0");
    let absent = ConditionalFormatFormula::new().set_rule("=ISNA(A1)").set_format(faded);
    out.add_conditional_format(0, 0, last.0, last.1, &absent)?;
    refuse_edits(out, fixed)
}

/// LibreOffice does not grow a row to its wrapped text when it opens a file.
fn fit_rows(out: &mut Worksheet, sheet: &Sheet) -> Result<(), XlsxError> {
    let mut heights: BTreeMap<usize, usize> = BTreeMap::new();
    for (&(row, column), cell) in &sheet.cells {
        if let (Content::Text(text), Style::Heading | Style::Label) = (&cell.content, cell.style) {
            // Breaking at words wastes a part of each line.
            let per_line = usize::from(sheet.width(column)) * 4 / 5;
            let lines: usize = text.lines().map(|line| line.chars().count().div_ceil(per_line)).sum();
            heights.entry(row).and_modify(|most| *most = lines.max(*most)).or_insert(lines);
        }
    }
    for (row, lines) in heights.into_iter().filter(|height| height.1 > 1) {
        out.set_row_height(position(row, 0)?.0, (lines as f64 * LINE_POINTS).min(MAX_ROW_POINTS))?;
    }
    Ok(())
}

/// A changed group or exclusion would not move the ranges of the formulas, so typing there is refused.
fn refuse_edits(out: &mut Worksheet, mut cells: Vec<(u16, u32)>) -> Result<(), XlsxError> {
    let rule = DataValidation::new()
        .allow_text_length(DataValidationRule::LessThan(0))
        .set_error_message("Эта ячейка определяет состав строк. Измените задание и получите книгу заново.")?;
    cells.sort_unstable();
    for run in cells.chunk_by(|above, below| *below == (above.0, above.1 + 1)) {
        let (first, last) = (run[0], run[run.len() - 1]);
        out.add_data_validation(first.1, first.0, last.1, last.0, &rule)?;
    }
    Ok(())
}

fn format(style: Style, date: bool) -> Format {
    let boxed =
        Format::new().set_border(FormatBorder::Thin).set_border_color("#C8C8C8").set_align(FormatAlign::Top);
    let format = match style {
        Style::Title => Format::new().set_bold().set_font_size(13),
        Style::Remark => Format::new(),
        Style::Heading => boxed.set_bold().set_text_wrap().set_background_color("#DDE5F0"),
        Style::Label => boxed.set_text_wrap(),
        Style::Input => boxed.set_background_color("#FFF8D6"),
        Style::Structure => boxed.set_background_color("#E8E8E8"),
        Style::Result => boxed,
        Style::Kernel => boxed.set_italic().set_background_color("#FCDDC4"),
    };
    if date { format.set_num_format("dd\\.mm\\.yyyy") } else { format }
}
