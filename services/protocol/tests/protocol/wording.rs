//! What holds in every format.

use poverka_protocol::{compose, to_html};
use serde_json::json;

use crate::support::{in_every_format, pdf, weigh, weigh_at};

#[test]
fn a_failing_value_shows_the_digits_that_tell_it_from_its_limit() {
    for text in in_every_format(&weigh("", json!([{"load": 1, "error": 0.25004}]))) {
        assert!(text.contains("0,25004 % при норме ≤ 0,25 %, выход за предел на 0,00004 %"), "{text}");
        assert!(text.contains("измерения.") && text.contains("результат отрицательный"), "{text}");
    }
}

#[test]
fn a_procedure_without_a_form_prints_everything() {
    for text in in_every_format(&weigh("", json!([{"load": 17.5, "error": 0.1234}]))) {
        for part in
            ["Взвешивание", "17,5", "0,123", "Наибольшая погрешность", "результат положительный", "SHA-256"]
        {
            assert!(text.contains(part), "{part}: {text}");
        }
    }
}

#[test]
fn an_excluded_run_is_struck_out() {
    let outcome = |dropped: bool| {
        let form = "protocol: [{table: Т, each: runs, columns: [load, error]}]";
        weigh(form, json!([{"load": 1, "error": 0.2}, {"load": 2, "error": 0.111, "dropped": dropped}]))
    };
    let [text, html, pdf_text] = in_every_format(&outcome(true));
    assert!(text.contains("2 × │") && !text.contains("1 × │"), "{text}");
    assert!(html.contains("<s>0,111</s>") && !html.contains("<s>0,200</s>"), "{html}");
    assert!(pdf_text.contains("Зачёркнутые строки исключены"), "{pdf_text}");

    let strokes = |dropped: bool| {
        let pdf = pdf(&outcome(dropped));
        let content = pdf.get_and_decode_page_content(pdf.get_pages()[&1]).unwrap();
        content.operations.iter().filter(|operation| operation.operator == "S").count()
    };
    assert_eq!(strokes(true), strokes(false) + 2, "one line through each of its cells");
}

#[test]
fn text_from_a_job_stays_text() {
    let given = "</script><b>a_1&amp;\")Tj\\\u{1b}[2J\u{202e}";
    let form = r#"protocol:
  - title: "{header.place}"
  - fields: [place]
  - {table: "{header.place}", each: runs, columns: [load, remark]}
  - {chart: "{header.place}", dots: {x: load, y: error, title: <b>}}"#;
    let outcome = weigh_at(given, form, json!([{"load": 1, "error": 0.1, "remark": given}]));
    let [text, html, pdf] = in_every_format(&outcome);
    let shown = "</script><b>a_1&amp;\")Tj\\\u{fffd}[2J\u{fffd}";
    assert_eq!(text.matches(shown).count(), 4, "{text}");
    assert_eq!(pdf.matches(shown).count(), 6, "{pdf}");
    let escaped = "&lt;/script&gt;&lt;b&gt;a_1&amp;amp;&quot;)Tj\\\u{fffd}[2J\u{fffd}";
    assert_eq!(html.matches(escaped).count(), 6, "{html}");
    assert!(!html.contains("<b>"), "{html}");

    let whole = to_html(&compose(&outcome));
    assert_eq!(whole.matches("/script>").count(), 2, "the explanations hold it only escaped");
}
