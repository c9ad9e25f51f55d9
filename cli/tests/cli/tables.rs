//! CSV files as spreadsheets and old programs write them.

use encoding_rs::{IBM866, WINDOWS_1251};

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
