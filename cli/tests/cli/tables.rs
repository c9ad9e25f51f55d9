//! CSV and XLSX files as spreadsheets and old programs write them.

use std::io::{Cursor, Read, Write};

use encoding_rs::{IBM866, WINDOWS_1251};
use poverka_tables as table;

use crate::support::*;

const PLAIN: &str = "масса;note\n1234,5;Проба Я\n0,25;\n";

fn utf16(mark: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    format!("{mark}{PLAIN}").encode_utf16().flat_map(bytes).collect()
}

#[test]
fn every_form_gives_the_result_of_inline_rows() {
    let desk = Desk::with_limit(4);
    let rows = "[{масса: 1234.5, note: Проба Я}, {масса: 0.25}]";
    desk.write("inline.yaml", format!("procedure: test.yaml\ninputs: {{limit: 4, runs: {rows}}}"));
    let expected = desk.poverka("run inline.yaml --format json").json();
    assert_eq!(expected["values"]["total"], 1234.75);
    for (form, bytes) in [
        ("semicolons", PLAIN.into()),
        ("tabs", PLAIN.replace(';', "\t").into()),
        ("commas", PLAIN.replace(',', ".").replace(';', ",").into()),
        ("quoted", "\"масса\",note\n\"1234,5\",\"Проба Я\"\n\"0,25\",\"\"".into()),
        ("thousands", PLAIN.replace("1234", "1\u{a0}234").into()),
        ("spaces", PLAIN.replace(';', " ; ").into()),
        ("CRLF", PLAIN.replace('\n', "\r\n").into()),
        ("CR", PLAIN.replace('\n', "\r").into()),
        ("blank lines", PLAIN.replace('\n', "\n\n;\n").into()),
        ("a title", format!("sep=;\nИзмерения\n{PLAIN}").into()),
        ("BOM", format!("\u{feff}{PLAIN}").into()),
        ("UTF-16LE", utf16("\u{feff}", u16::to_le_bytes)),
        ("UTF-16BE", utf16("\u{feff}", u16::to_be_bytes)),
        ("UTF-16 without a mark", utf16("", u16::to_le_bytes)),
        ("Windows-1251", WINDOWS_1251.encode(PLAIN).0.into()),
        ("CP866", IBM866.encode(PLAIN).0.into()),
    ] {
        desk.write("runs.csv", bytes);
        assert_eq!(desk.poverka(JSON).json(), expected, "{form}");
    }
}

#[test]
fn a_file_that_is_not_text_is_refused() {
    let desk = Desk::with_limit(4);
    desk.write("runs.csv", b"%PDF\0\0\0\0\x08");
    desk.poverka(JSON).assert_refused("file_not_text");
}

#[test]
fn a_stray_byte_is_found_by_its_line() {
    let desk = Desk::with_limit(4);
    desk.write("runs.csv", [PLAIN.as_bytes(), b"1;\xff\n"].concat());
    let reply = desk.poverka(JSON);
    reply.assert_refused("file_damaged");
    assert!(reply.err.contains("line 4 of `runs.csv`"), "{}", reply.err);
}

#[test]
fn every_built_in_column_is_found_by_each_of_its_names() {
    let (engine, mut wrong) = (poverka_procedures::engine().unwrap(), Vec::new());
    for procedure in engine.procedure_ids().map(|id| engine.procedure(id).unwrap()) {
        let levels = procedure.levels.keys();
        // Only a procedure without tables has its job's inputs in columns.
        for form in levels.skip(usize::from(procedure.levels.len() > 1)).map(|level| procedure.form(level)) {
            for (index, column) in form.columns.iter().enumerate() {
                let unit = column.unit.as_ref().map_or(String::new(), |unit| format!(", {unit}"));
                let title = column.title.as_ref().unwrap_or(&column.name);
                let symbol = column.symbol.as_ref().unwrap_or(&column.name);
                for heading in [
                    column.name.clone(),
                    format!("{title}{unit}"),
                    format!("{symbol}{unit}"),
                    format!("{} ({title}{unit})", column.name),
                ] {
                    let table = table::read(format!("\"{heading}\";\n").as_bytes(), "runs", &form);
                    if !table.is_ok_and(|table| table.found[index]) {
                        wrong.push(format!("{}: {heading}", procedure.identity.id));
                    }
                }
            }
        }
    }
    assert!(wrong.is_empty(), "{wrong:#?}");
}

/// A workbook with the desk's two runs, in which one part is rewritten.
fn workbook(path: &str, alter: impl Fn(String) -> String) -> Vec<u8> {
    let mut book = rust_xlsxwriter::Workbook::new();
    book.add_worksheet()
        .set_name("Лист")
        .unwrap()
        .write(0, 0, "Масса, кг")
        .unwrap()
        .write_column(1, 0, [1500, 2500])
        .unwrap();
    let mut old = zip::ZipArchive::new(Cursor::new(book.save_to_buffer().unwrap())).unwrap();
    let (mut new, mut text) = (zip::ZipWriter::new(Cursor::new(Vec::new())), String::new());
    old.by_name(path).unwrap().read_to_string(&mut text).unwrap();
    for index in (0..old.len()).filter(|&index| old.index_for_name(path) != Some(index)).collect::<Vec<_>>() {
        new.raw_copy_file(old.by_index(index).unwrap()).unwrap();
    }
    new.start_file(path, zip::write::SimpleFileOptions::default().compression_level(Some(1))).unwrap();
    new.write_all(alter(text).as_bytes()).unwrap();
    new.finish().unwrap().into_inner()
}

const SHEET: &str = "xl/worksheets/sheet1.xml";
const STRINGS: &str = "xl/sharedStrings.xml";

fn desk_with(workbook: Vec<u8>) -> Desk {
    let desk = Desk::with_limit(4);
    desk.write("job.yaml", "procedure: test.yaml\ninputs: {limit: 4000 кг, runs: 'runs.xlsx#Лист'}");
    desk.write("runs.xlsx", workbook);
    desk
}

#[test]
fn a_workbook_gives_the_result_of_a_clean_file_and_is_not_overwritten() {
    let desk = desk_with(workbook(SHEET, |text| text));
    assert_eq!(desk.poverka(JSON).json(), Desk::with_limit(4).poverka(JSON).json());
    desk.poverka("run job.yaml -o runs.xlsx").assert_refused("output_is_input");
}

#[test]
fn a_mistake_in_a_workbook_is_named_by_sheet_and_cell() {
    let reply = desk_with(workbook(SHEET, |text| text.replace("2500", "-2500"))).poverka(JSON);
    reply.assert_refused("input_out_of_range");
    assert!(reply.err.contains("runs.xlsx#Лист!A3"), "{}", reply.err);
}

#[cfg(target_os = "linux")]
#[test]
fn a_workbook_that_swells_is_refused_under_a_memory_cap() {
    let status_and_errors = |workbook: Vec<u8>| {
        let reply = desk_with(workbook).capped("run job.yaml");
        (Some(reply.status), reply.err)
    };
    let rows =
        |rows: String| move |text: String| text.replace("</sheetData>", &format!("{rows}</sheetData>"));
    let declared = |text: String| text.replace("A1:A3", "A1:XFD1048576");
    assert_eq!(status_and_errors(workbook(SHEET, declared)), (Some(0), String::new()));

    let mut lying = workbook(SHEET, |text| text);
    let last_entry = lying.windows(4).rposition(|bytes| bytes == b"PK\x01\x02").unwrap();
    lying[last_entry + 24..][..4].copy_from_slice(&4_000_000_000_u32.to_le_bytes());
    let merged = format!(
        "<row r=\"4\"><c r=\"B4\" t=\"inlineStr\"><is><t>{}</t></is></c></row>{}</sheetData>\
         <mergeCells><mergeCell ref=\"B4:B1048576\"/></mergeCells>",
        "x".repeat(100_000),
        "<row><c><v>1</v></c></row>".repeat(10_000),
    );
    let styles = |text: String| {
        let named = text.replace("Calibri", &"x".repeat(100_000));
        named.replace("</cellXfs>", &("<xf fontId=\"0\"/>".repeat(10_000) + "</cellXfs>"))
    };
    for (case, workbook) in [
        ("a part of 4 GB", lying),
        (
            "the last cell",
            workbook(SHEET, rows("<row r=\"1048576\"><c r=\"XFD1048576\"><v>1</v></c></row>".into())),
        ),
        ("a huge string", workbook(STRINGS, |text| text.replace("Масса", &"x".repeat(2 << 20)))),
        ("a text merged down the sheet", workbook(SHEET, |text| text.replace("</sheetData>", &merged))),
        ("styles", workbook("xl/styles.xml", styles)),
    ] {
        let (status, errors) = status_and_errors(workbook);
        assert!(status == Some(2) && errors.contains("[workbook_too_large]"), "{case}: {status:?} {errors}");
    }
}
