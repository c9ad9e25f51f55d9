use poverka_protocol::{compose, to_pdf};
use serde_json::json;

use crate::support::{examples, pages, run, weigh, weigh_at};

const RUNS: &str = "protocol: [{table: Таблица 7 – Измерения, each: runs, columns: [load, remark]}]";

#[test]
fn a_job_always_gives_the_same_bytes() {
    let bytes = || to_pdf(&compose(&run(&examples().join("diesel-system.yaml")))).unwrap();
    assert!(bytes() == bytes());
}

#[test]
fn a_long_table_repeats_its_headings_on_numbered_pages() {
    let runs = (1000..1120).map(|load| json!({"load": load, "error": 0.1, "remark": "есть"})).collect();
    let pages = pages(&weigh(RUNS, runs));
    assert_eq!(pages.len(), 3);
    for (index, page) in pages.iter().enumerate() {
        let caption = if index == 0 {
            "Таблица 7 – Измерения"
        } else {
            "Продолжение таблицы 7"
        };
        assert!(page.starts_with(caption) && page.contains("Заметка"), "{page}");
        assert!(page.ends_with(&format!("Стр. {} из 3", index + 1)), "{page}");
    }
    assert_eq!(pages.concat().matches("есть").count(), 120);
}

#[test]
fn a_cell_longer_than_a_page_loses_nothing() {
    let remark = "слово ".repeat(1500) + &"ъ".repeat(400);
    let text = pages(&weigh(RUNS, json!([{"load": 1, "error": 0.1, "remark": remark}]))).concat();
    assert_eq!((text.matches("слово").count(), text.matches('ъ').count()), (1500, 400));
}

#[test]
fn headings_longer_than_a_page_are_refused() {
    let form = format!(
        "protocol: [{{table: Т, each: runs, columns: [{{value: load, title: {}}}]}}]",
        "слово ".repeat(2000)
    );
    let errors = to_pdf(&compose(&weigh(&form, json!([{"load": 1, "error": 0.1}])))).unwrap_err();
    assert_eq!(&*errors.list[0].message.code, "pdf_too_tall");
}

#[test]
fn a_character_that_the_font_lacks_is_spelt_as_its_code() {
    let outcome = weigh_at("цех 中", "protocol: [{fields: [place]}]", json!([{"load": 1, "error": 0.1}]));
    assert!(pages(&outcome)[0].starts_with("Место: цех [U+4E2D]"));
}

#[test]
fn a_stamp_stands_on_every_page_of_every_annex() {
    let outcome = run(&examples().join("diesel-system.yaml"));
    let mut document = compose(&outcome);
    document.stamp("ОБРАЗЕЦ");
    let pdf = lopdf::Document::load_mem(&to_pdf(&document).unwrap()).unwrap();
    assert!(pdf.get_pages().len() > document.with_annexes().len());
    for page in pdf.get_pages().keys() {
        assert_eq!(pdf.extract_text(&[*page]).unwrap().matches("ОБРАЗЕЦ").count(), 1, "page {page}");
    }
}
