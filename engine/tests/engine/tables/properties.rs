//! Seeded random files.

use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::{Config, RngSeed};

use super::workbooks::{FIRST_SHEET, altered, book, sheet};
use super::*;

const PIECES: &[&str] = &[
    ";",
    ",",
    "\t",
    "\n",
    "\r",
    "\"",
    " ",
    "(",
    ")",
    "[",
    "/",
    ".",
    ":",
    "-",
    "#",
    "1",
    "2,5",
    "1e308",
    "031",
    "е",
    "№",
    "point",
    "P_pu",
    "N",
    "day",
    "note",
    "кПа",
    "°C",
    "%",
    "Давление",
    "в ПУ",
    "Итого",
    "мая",
    "sep=",
    "\u{feff}",
    "\u{a0}",
];
const XML_PIECES: &[&str] = &[
    "",
    "<",
    ">",
    "\"",
    "9999999999",
    "ZZZZZZZZ",
    "-1",
    "1e999",
    "<f/>",
    "<row>",
    "</c>",
    "&",
    " s=\"9\"",
    "&#10;",
];

fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1744), failure_persistence: None, ..Config::default() }
}

/// Either rows of finite numbers, or errors that can be shown.
fn assert_sound(table: Result<Table, Errors>) {
    match table {
        Err(errors) => assert!(errors.to_string().starts_with("error[")),
        Ok(table) => {
            for (index, _) in
                form().columns.iter().enumerate().filter(|column| column.1.kind == table::Kind::Number)
            {
                let mut numbers = table.rows.iter().filter_map(|row| row.text(index));
                assert!(numbers.all(|text| text.parse::<f64>().unwrap().is_finite()));
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn what_the_csv_crate_writes_is_read_back(
        rows in prop::collection::vec((-1e6..1e6, "[xя][xя;,\t\" ]{0,12}(\nx)?[x\"]"), 1..8),
        separator in select(&b";,\t"[..]),
        quotes in select(vec![csv::QuoteStyle::Necessary, csv::QuoteStyle::Always]),
        end in select(vec![csv::Terminator::CRLF, csv::Terminator::Any(b'\n')]),
        mark in select(&[".", ","][..]),
    ) {
        let mut writer = csv::WriterBuilder::new().delimiter(separator).quote_style(quotes).terminator(end).from_writer(Vec::new());
        writer.write_record(["note", "N"]).unwrap();
        for (number, note) in &rows {
            writer.write_record([note, &f64::to_string(number).replace('.', mark)]).unwrap();
        }
        let expected: Vec<_> = rows.iter().map(|(number, note)| format!("N={number} note={note}")).collect();
        prop_assert_eq!(cells(read(writer.into_inner().unwrap())), expected.join(" | "));
    }

    #[test]
    fn a_power_of_ten_costs_no_bit(digits in 1..999_999_999_u32, unit in select(vec![("Па", 6), ("кПа", 3), ("бар", 1)])) {
        let table = read(format!("P_pu, {}\n{},{:04}", unit.0, digits / 10_000, digits % 10_000)).unwrap();
        let expected: f64 = format!("{digits}e-{}", 4 + unit.1).parse().unwrap();
        prop_assert_eq!(table.rows[0].text(3).unwrap().parse::<f64>().unwrap(), expected);
    }

    #[test]
    fn a_damaged_sheet(changes in prop::collection::vec((any::<Index>(), 0..4_usize, select(XML_PIECES)), 1..3)) {
        static BOOK: std::sync::LazyLock<Vec<u8>> = std::sync::LazyLock::new(|| book([sheet("Лист", "point;N;note\n1;2.5;а\n2;7;б")]));
        assert_sound(read(altered(&BOOK, FIRST_SHEET, |mut text| {
            let start = text.find("<sheetData>").unwrap();
            for (at, length, piece) in &changes {
                let at = start + at.index(text.len() - start - length);
                text.replace_range(at..at + length, piece);
            }
            text
        })));
    }
}

proptest! {
    #![proptest_config(seeded(1_000))]

    #[test]
    fn any_text(heading in select(&["", "point;P_pu;day\n", "N,note\n"][..]), pieces in prop::collection::vec(select(PIECES), 0..20)) {
        assert_sound(read(heading.to_owned() + &pieces.concat()));
    }

    #[test]
    fn any_bytes(bytes in prop::collection::vec(any::<u8>(), 0..40)) {
        assert_sound(read([b"N;note\n5;", &bytes[..]].concat()));
    }
}
