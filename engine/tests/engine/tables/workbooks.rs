//! XLSX files, written by rust_xlsxwriter and sometimes altered after.

use std::io::{Cursor, Read, Write};

use rust_xlsxwriter::{Format, Formula, Workbook, Worksheet};
use zip::write::SimpleFileOptions;

use super::*;

/// Cells that parse as numbers are stored as numbers.
pub fn sheet(name: &str, text: &str) -> Worksheet {
    let mut sheet = Worksheet::new();
    sheet.set_name(name).unwrap();
    for (row, line) in (0..).zip(text.lines()) {
        for (column, cell) in (0..).zip(line.split(';')) {
            match cell.parse::<f64>() {
                Ok(number) => sheet.write(row, column, number).unwrap(),
                Err(_) => sheet.write(row, column, cell).unwrap(),
            };
        }
    }
    sheet
}

pub fn book(sheets: impl IntoIterator<Item = Worksheet>) -> Vec<u8> {
    let mut book = Workbook::new();
    sheets.into_iter().for_each(|sheet| book.push_worksheet(sheet));
    book.save_to_buffer().unwrap()
}

pub fn altered(book: &[u8], path: &str, alter: impl Fn(String) -> String) -> Vec<u8> {
    let mut old = zip::ZipArchive::new(Cursor::new(book)).unwrap();
    let mut new = zip::ZipWriter::new(Cursor::new(Vec::new()));
    let mut text = String::new();
    old.by_name(path).unwrap().read_to_string(&mut text).unwrap();
    for index in (0..old.len()).filter(|&index| old.index_for_name(path) != Some(index)).collect::<Vec<_>>() {
        new.raw_copy_file(old.by_index(index).unwrap()).unwrap();
    }
    new.start_file(path, SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored))
        .unwrap();
    new.write_all(alter(text).as_bytes()).unwrap();
    new.finish().unwrap().into_inner()
}

pub const FIRST_SHEET: &str = "xl/worksheets/sheet1.xml";

fn formatted(heading: &str, value: f64, format: &str) -> Vec<u8> {
    let mut sheet = sheet("Лист", heading);
    sheet.write_with_format(1, 0, value, &Format::new().set_num_format(format)).unwrap();
    book([sheet])
}

#[test]
fn merged_cells_stand_for_all_that_they_cover() {
    let mut sheet = sheet("Лист", "\n\n;;;;\n;;в ПУ;в ПП\n\n1;2;3;4\n;;350.1;400\n;;360;410");
    for (top, left, bottom, right, text) in [
        (0, 0, 0, 3, "Результаты измерений"),
        (2, 0, 4, 0, "№\nточки"),
        (2, 1, 4, 1, "t_ПУ, °C"),
        (2, 2, 2, 3, "Давление"),
        (4, 2, 4, 3, "кПа"),
        (6, 0, 7, 0, "1"),
        (6, 1, 7, 1, "20,5"),
    ] {
        sheet.merge_range(top, left, bottom, right, text, &Format::new()).unwrap();
    }
    assert_eq!(
        cells(read(book([sheet]))),
        "point=1 t_pu=20.5 P_pu=0.3501 P_pp=0.4 | point=1 t_pu=20.5 P_pu=0.36 P_pp=0.41"
    );
}

#[test]
fn a_format_says_what_a_number_means() {
    for (heading, value, format, expected) in [
        ("W", 0.57 / 100.0, "0.00%", "W=0.57"),
        ("W", 0.57, "0.00\"%\"", "W=0.57"),
        ("k", 0.57, "0%", "unit_unexpected runs#Лист!A2"),
        ("P_pu", 350.0, "0\" кПа\"", "P_pu=0.35"),
        ("Q, кг/ч", 100_100.0, "0.000,\\ \"т/ч\"", "Q=100.1"),
        ("P_pu", 350_100.0, "#,##0.0,,\" МПа\"", "P_pu=0.3501"),
        ("P_pu", 3_500.0, "[>=1000]0.0,\" МПа\";0\" кПа\"", "P_pu=3.5"),
        ("P_pu", 350.0, "[>=1000]0.0,\" МПа\";0\" кПа\"", "P_pu=0.35"),
        ("P_pu", 2.0, "0\" бара\"", "P_pu=0.2"),
        ("P_pu", 2.0, "0 [$бар-419]", "P_pu=0.2"),
        ("N", 74_031.0, "#,##0.00", "N=74031"),
        ("N", 74_031.0, "0.0,\" тыс.\"", "N=74031"),
        ("N", 74_031.0, "#,##0,", "cell_rescaled runs#Лист!A2"),
        ("N", 74.0, "0\" тыс.\"", "cell_rescaled runs#Лист!A2"),
        ("N", 0.1 + 0.2, "0.0", "N=0.30000000000000004"),
        ("note", 123.0, "000000", "note=000123"),
        ("note", 4.1, "General", "note=4.1"),
        ("day", 45_808.0, "dd.mm.yy", "day=2025-05-31"),
        ("note", 45_808.0 + 14.0 / 24.0, "dd.mm.yy hh:mm", "note=2025-05-31 14:00:00"),
        ("point", 45_718.0, "d-mmm", "cell_is_date runs#Лист!A2"),
        ("time", 0.001, "mm:ss.0", "cell_is_date runs#Лист!A2"),
        ("day", 45_808.0, "General", "expected_date runs#Лист!A2"),
    ] {
        assert_eq!(refusal(read(formatted(heading, value, format))), expected, "{format}");
    }
}

#[test]
fn dates_may_count_from_1904() {
    let mac = |text: String| text.replace("<workbookPr ", "<workbookPr date1904=\"1\" ");
    let book = altered(&formatted("day", 45_808.0 - 1_462.0, "dd.mm.yy"), "xl/workbook.xml", mac);
    assert_eq!(cells(read(book)), "day=2025-05-31");
}

#[test]
fn a_stored_number_has_no_doubtful_mark() {
    assert_eq!(cells(read(book([sheet("Лист", "rho;W\n858.012;0.5 %")]))), "rho=858.012 W=0.5");
    assert_eq!(
        refusal(read(book([sheet("Лист", "N;W\n74,031;0.5 %")]))),
        "csv_number_ambiguous runs#Лист!A2"
    );
}

/// A workbook whose cell B2 is a formula, with these settings of calculation.
fn calculated(heading: &str, result: &str, settings: &str) -> Vec<u8> {
    let mut sheet = sheet("Лист", &format!("{heading}\n1"));
    sheet.write(1, 1, Formula::new("=2*3").set_result(result)).unwrap();
    altered(&book([sheet]), "xl/workbook.xml", |text| text.replace("fullCalcOnLoad=\"1\"", settings))
}

#[test]
fn a_formula_counts_by_its_saved_value() {
    let with = |result: &str| calculated("point;N", result, "");
    assert_eq!(cells(read(with("6"))), "point=1 N=6");
    assert_eq!(cells(read(with("0"))), "point=1 N=0");
    assert_eq!(refusal(read(with("#DIV/0!"))), "cell_error runs#Лист!B2");
    let unsaved = altered(&with("6"), FIRST_SHEET, |text| text.replace("<v>6</v>", "<v/>"));
    assert_eq!(refusal(read(unsaved)), "cell_not_calculated runs#Лист!B2");
    assert_eq!(
        refusal(read(calculated("point;N", "0", "fullCalcOnLoad='1'"))),
        "cell_not_calculated runs#Лист!B2"
    );
}

#[test]
fn a_saved_value_that_may_be_out_of_date_is_no_input() {
    for settings in ["fullCalcOnLoad='1'", "calcCompleted='0'", "calcMode='manual' calcOnSave='0'"] {
        assert_eq!(
            refusal(read(calculated("point;N", "5", settings))),
            "cell_stale runs#Лист!B2",
            "{settings}"
        );
        assert_eq!(cells(read(calculated("point;Своё", "5", settings))), "point=1");
    }
    let asking = |text: String| text.replace("</sheetData>", "</sheetData><sheetCalcPr fullCalcOnLoad='1'/>");
    assert_eq!(
        refusal(read(altered(&calculated("point;N", "5", ""), FIRST_SHEET, asking))),
        "cell_stale runs#Лист!B2"
    );
    assert_eq!(
        warnings(&read(calculated("point;N", "6", "calcMode='manual'"))),
        ["column_calculated_manually"]
    );
}

#[test]
fn a_hidden_column_is_read_with_a_warning() {
    let mut sheet = sheet("Лист", "point;N;k;Своё\n1;5;6;7");
    sheet.set_column_range_hidden(1, 3).unwrap();
    let hidden = book([sheet]);
    let narrow = altered(&hidden, FIRST_SHEET, |text| {
        text.replace(" hidden=\"1\"", "").replace("<col ", "<col width='0' ")
    });
    for table in [read(hidden), read(narrow)] {
        assert_eq!(warnings(&table), ["column_ignored", "column_hidden", "column_hidden"]);
        assert_eq!(cells(table), "point=1 N=5 k=6");
    }
}

#[test]
fn a_number_that_is_struck_out_or_merged_is_read_with_a_warning() {
    let mut sheet = sheet("Лист", "N;k\n;1\n;2\n7");
    sheet.merge_range(1, 0, 2, 0, "5", &Format::new()).unwrap();
    sheet.write_with_format(3, 1, 3, &Format::new().set_font_strikethrough()).unwrap();
    let table = read(book([sheet]));
    assert_eq!(warnings(&table), ["cell_merged", "row_struck"]);
    assert_eq!(cells(table), "N=5 k=1 | N=5 k=2 | N=7 k=3");
}

#[test]
fn a_hidden_row_is_read_with_a_warning() {
    let mut sheet = sheet("Лист", "N\n5\n6\n7");
    sheet.set_row_hidden(2).unwrap();
    let table = read(book([sheet]));
    assert_eq!(warnings(&table), ["row_hidden"]);
    assert_eq!(table.as_ref().unwrap().warnings[0].place.as_ref().unwrap().line(), 3);
    assert_eq!(cells(table), "N=5 | N=6 | N=7");
}

#[test]
fn the_sheet_is_found_by_its_heading_or_its_name() {
    let line = |name: &str, pulses: u8| sheet(name, &format!("point;t_pu;N\n1;20;{pulses}"));
    let pulses =
        |name: &str, book: &[u8]| refusal(table::read(book, name, form())).replace("point=1 t_pu=20 ", "");
    let others = [sheet("Титул", "Дата\n31.05.2025"), sheet("Бланк", "point;t_pu;N;Q"), line("Линия 1", 5)];
    assert_eq!(pulses("a.xlsx", &book(others)), "N=5");
    assert_eq!(pulses("a.xlsx", &book([line("Линия 1", 5), line("измерения", 6)])), "N=6");
    let two = book([line("Линия 1", 5), line("Линия #2", 6)]);
    assert_eq!(pulses("a.xlsx", &two), "sheet_ambiguous");
    assert_eq!(pulses("#1/a.xlsx#линия #2", &two), "N=6");
    assert_eq!(pulses("a.xlsx#Линия 3", &two), "sheet_unknown");
}

#[test]
fn other_kinds_of_workbook_are_named() {
    assert_eq!(refusal(read(b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1\0\0\0\0")), "workbook_old");
    assert_eq!(refusal(read(&book([sheet("Лист", "N\n5")])[..500])), "workbook_unreadable");
}
